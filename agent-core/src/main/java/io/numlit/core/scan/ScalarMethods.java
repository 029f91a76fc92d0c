package io.numlit.core.scan;

import java.util.Set;

/**
 * The methods whose bare literal argument means {@code lit(literal)}. Those that take a count or an
 * exponent are not among them.
 */
public final class ScalarMethods {
  private static final Set<String> NAMES =
      Set.of(
          """
          add subtract multiply divide remainder mod plus minus times multipliedBy dividedBy
          addExact subtractExact multiplyExact divideExact remainderExact
          checkedAdd checkedSubtract checkedMultiply checkedDivide checkedRemainder
          saturatingAdd saturatingSubtract saturatingMultiply saturatingDivide
          overflowingAdd overflowingSubtract overflowingMultiply overflowingDivide
          divideAndRemainder floorDiv floorMod ceilDiv euclidDiv euclidMod
          isMultipleOf nextMultipleOf absDiff midpoint gcd lcm
          and or xor andNot compareTo min max"""
              .split("\\s"));

  private ScalarMethods() {}

  public static boolean includes(String methodName) {
    return NAMES.contains(methodName);
  }
}
