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

  private static final Set<String> FACTORIES = Set.of("of", "wrapping", "saturating");

  private ScalarMethods() {}

  /** Whether it is the name of an arithmetic, bitwise or comparing method. */
  public static boolean includes(String methodName) {
    return NAMES.contains(methodName);
  }

  /** Whether wide integers have a method of this name that makes one of a {@code double}. */
  public static boolean isFactory(String methodName) {
    return FACTORIES.contains(methodName);
  }

  /** Whether a call of such a method is a site, whatever class declares it. */
  public static boolean isSite(String methodName, String descriptor, boolean isStatic) {
    return isFactory(methodName)
        ? descriptor.startsWith("(D)")
        : !isStatic
            && includes(methodName)
            && descriptor.startsWith(")", 2)
            && "IJFD".indexOf(descriptor.charAt(1)) >= 0;
  }
}
