package io.numlit;

/**
 * The markers. Inside {@code lit(...)} every literal is a {@code T}, exactly as written, and every
 * operator is {@code T}'s:
 *
 * <pre>{@code
 * return lit(val(x) * val(x) * (3 - 2 * val(x)));
 * }</pre>
 *
 * <p>Markers are allowed where {@link NumericLiterals} applies. The build replaces each of them, so
 * one that is actually called throws a {@link LiteralException}.
 */
@SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"})
public final class Literals {
  private Literals() {}

  /** Returns the value of {@code expression}, computed in {@code T}. */
  public static <T> T lit(int expression) {
    throw notRewritten("lit");
  }

  /** Returns the value of {@code expression}, computed in {@code T}. */
  public static <T> T lit(long expression) {
    throw notRewritten("lit");
  }

  /** Returns the value of {@code expression}, computed in {@code T}. */
  public static <T> T lit(float expression) {
    throw notRewritten("lit");
  }

  /** Returns the value of {@code expression}, computed in {@code T}. */
  public static <T> T lit(double expression) {
    throw notRewritten("lit");
  }

  /** Returns the value of {@code expression}, computed in {@code T}. */
  public static <T> T lit(char expression) {
    throw notRewritten("lit");
  }

  /** Returns the {@code T} that {@code text} spells, in the grammar of {@link Literal}. */
  public static <T> T lit(String text) {
    throw notRewritten("lit");
  }

  /** Makes the {@code T} value an operand. */
  public static double val(Object value) {
    throw notRewritten("val");
  }

  /** Makes a text literal, such as {@code "1/3"}, an operand. */
  public static double val(String text) {
    throw notRewritten("val");
  }

  /** Makes the result of plain Java arithmetic an operand, converted to {@code T}. */
  public static double val(long value) {
    throw notRewritten("val");
  }

  /** Makes the result of plain Java arithmetic an operand, converted to {@code T}. */
  public static double val(double value) {
    throw notRewritten("val");
  }

  /** Makes the {@code T} value an operand of bit operators and shifts. */
  public static long bits(Object value) {
    throw notRewritten("bits");
  }

  /** Makes a text literal an operand of bit operators and shifts. */
  public static long bits(String text) {
    throw notRewritten("bits");
  }

  /** Makes the result of plain Java arithmetic an operand of bit operators and shifts. */
  public static long bits(long value) {
    throw notRewritten("bits");
  }

  /** Returns the array that a call of an {@link AnyNumber} method makes in {@code T}. */
  public static <T> T[] lits(double[] call) {
    throw notRewritten("lits");
  }

  /** Returns the array of arrays that a call of an {@link AnyNumber} method makes in {@code T}. */
  public static <T> T[][] lits(double[][] call) {
    throw notRewritten("lits");
  }

  /** The same for a method in which {@code long} stands for {@code T}. */
  public static <T> T[] lits(long[] call) {
    throw notRewritten("lits");
  }

  /** The same for an array of arrays. */
  public static <T> T[][] lits(long[][] call) {
    throw notRewritten("lits");
  }

  /** Passes an array of {@code T} itself, and no copy, to an {@link AnyNumber} method. */
  public static double[] vals(Object[] values) {
    throw notRewritten("vals");
  }

  /** Passes an array of arrays of {@code T} to an {@link AnyNumber} method. */
  public static double[][] vals(Object[][] values) {
    throw notRewritten("vals");
  }

  /** Passes an array of {@code T} to a method in which {@code long} stands for {@code T}. */
  public static long[] bits(Object[] values) {
    throw notRewritten("bits");
  }

  /** Passes an array of arrays of {@code T} to such a method. */
  public static long[][] bits(Object[][] values) {
    throw notRewritten("bits");
  }

  private static LiteralException notRewritten(String marker) {
    StackTraceElement[] stack = new Throwable().getStackTrace();
    String place =
        stack.length > 2 ? stack[2].getFileName() + ":" + stack[2].getLineNumber() + ": " : "";
    return new LiteralException(
        place
            + marker
            + "(...) was called, so this class was not processed by numlit; mark the method with"
            + " @NumericLiterals and build with numlit-maven-plugin (goals rewrite and"
            + " test-rewrite), or run with the numlit java agent");
  }
}
