package io.numlit.core.resolve;

import io.numlit.core.classes.GenericType;

/** A value that a call site could use as its witness. */
record WitnessCandidate(Origin origin, String name, GenericType type, AccessPath access) {
  /** Where it is declared, in order of preference. */
  enum Origin {
    PARAMETER,
    LAMBDA_PARAMETER,
    CAPTURED,
    FIELD,
    THIS,
    HANDED_OVER,
    OUTER_FIELD,
    STATIC_FIELD;

    boolean isParameter() {
      return compareTo(CAPTURED) <= 0;
    }
  }
}
