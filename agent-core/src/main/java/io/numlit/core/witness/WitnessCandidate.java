package io.numlit.core.witness;

import io.numlit.core.classes.GenericType;

/**
 * A value in scope at a call site, which may be able to serve as its witness.
 *
 * @param group equal for values declared side by side, of which neither is nearer to the site
 */
record WitnessCandidate(
    Origin origin, String name, GenericType type, AccessPath access, Object group) {
  /**
   * Where a value is declared, in order of preference. A {@code NumericType} is not chosen by this
   * order, but by nearness to the site.
   */
  enum Origin {
    PARAMETER,
    LAMBDA_PARAMETER,
    /** A variable around a local class, which the class mentions. */
    CAPTURED,
    FIELD,
    THIS,
    /** A parameter around a local class, which is one of its {@link ReleasedFields}. */
    OUTER_PARAMETER,
    OUTER_FIELD,
    /** A private field of a superclass: its name is not in scope, but {@code super} reaches it. */
    NOT_INHERITED,
    /** Any other parameter or field in scope. */
    DISTANT,
    LOCAL,
    STATIC_FIELD;

    boolean isUpTo(Origin last) {
      return compareTo(last) <= 0;
    }
  }

  WitnessCandidate reached(Origin otherOrigin, AccessPath otherAccess) {
    return new WitnessCandidate(otherOrigin, name, type, otherAccess, group);
  }
}
