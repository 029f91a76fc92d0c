package io.numlit.core.witness;

import io.numlit.runtime.site.WitnessKind;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value in reach of a call site that tells its type at run time.
 *
 * @param fallbacks other values to take in turn, where it is null
 */
public record Witness(
    WitnessKind kind, String name, AccessPath access, List<AccessPath> fallbacks) {
  /** The ways to it and to each fallback, in order. */
  public List<AccessPath> paths() {
    return Stream.concat(Stream.of(access), fallbacks.stream()).toList();
  }
}
