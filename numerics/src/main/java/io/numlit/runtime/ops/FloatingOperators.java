package io.numlit.runtime.ops;

/** Java's operators and conversions for {@code float} and {@code double}, as methods. */
public final class FloatingOperators {
  private FloatingOperators() {}

  public static double toDouble(long value) {
    return (double) value;
  }

  public static double toDouble(float value) {
    return value;
  }

  public static float toFloat(long value) {
    return (float) value;
  }

  public static float toFloat(double value) {
    return (float) value;
  }

  /** Returns a negative number, zero or a positive number, and {@code unordered} for NaN. */
  public static int compare(double a, double b, int unordered) {
    return a < b ? -1 : a > b ? 1 : a == b ? 0 : unordered;
  }

  public static double add(double a, double b) {
    return a + b;
  }

  public static float add(float a, float b) {
    return a + b;
  }

  public static double subtract(double a, double b) {
    return a - b;
  }

  public static float subtract(float a, float b) {
    return a - b;
  }

  public static double multiply(double a, double b) {
    return a * b;
  }

  public static float multiply(float a, float b) {
    return a * b;
  }

  public static double divide(double a, double b) {
    return a / b;
  }

  public static float divide(float a, float b) {
    return a / b;
  }

  public static double remainder(double a, double b) {
    return a % b;
  }

  public static double negate(double a) {
    return -a;
  }

  /** Nothing calls this, so it is gone if a shrinker has been at the class. */
  public static void kept() {}
}
