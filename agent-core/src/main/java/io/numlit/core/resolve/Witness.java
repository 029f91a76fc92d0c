package io.numlit.core.resolve;

import io.numlit.runtime.site.WitnessKind;

/** A value in reach of a call site that tells its type at run time. */
public record Witness(WitnessKind kind, String name, AccessPath access) {}
