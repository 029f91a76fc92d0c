package io.numlit.core.witness;

import io.numlit.runtime.site.WitnessKind;
import java.util.List;

/**
 * A value in reach of a call site that tells its type at run time.
 *
 * @param fallbacks other values to take in turn, where it is null
 */
public record Witness(
    WitnessKind kind, String name, AccessPath access, List<AccessPath> fallbacks) {}
