package io.numlit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A number exactly as written. Immutable; equal when the texts are equal.
 *
 * <p>The grammar: an optional sign; digits, decimal or after {@code 0x}, {@code 0o} or {@code 0b},
 * with {@code _} between them; then a fraction and an exponent ({@code e} for decimal, else {@code
 * p}), or a whole denominator ({@code 35/384}); then an optional suffix, joined by nothing, {@code
 * _} or a space, which may have an argument in brackets ({@code 9.8_si[m/s^2]}). After hex digits a
 * suffix needs {@code _} or a space, and a space if it could be read as hex digits. White space
 * around the text is ignored.
 *
 * <p>Text is limited to 100,000 characters, and exact results to 1,000,000 digits. The conversions
 * ignore the suffix, and throw {@link ArithmeticException} when they have no result.
 */
public final class Literal {
  private final String text;
  private final int numberEnd;
  private final ScaledRatio value;
  private final String suffix;
  private final String suffixArgument;

  Literal(String text, int numberEnd, ScaledRatio value, String suffix, String suffixArgument) {
    this.text = text;
    this.numberEnd = numberEnd;
    this.value = value;
    this.suffix = suffix;
    this.suffixArgument = suffixArgument;
  }

  /**
   * Reads a literal.
   *
   * @throws NumberFormatException with the position and the reason, if the text is malformed
   */
  public static Literal parse(CharSequence text) {
    return new LiteralParser(text).parse();
  }

  /** Returns the whole text, suffix included. */
  public String text() {
    return text;
  }

  /** Returns the suffix without its separator and argument, or an empty string. */
  public String suffix() {
    return suffix;
  }

  /** Returns what stands in brackets after the suffix, or an empty string. */
  public String suffixArgument() {
    return suffixArgument;
  }

  /** Returns the number alone. */
  public Literal withoutSuffix() {
    return suffix.isEmpty()
        ? this
        : new Literal(text.substring(0, numberEnd), numberEnd, value, "", "");
  }

  /**
   * Returns whether the value is whole, however it is spelled: {@code 1.5e3} and {@code 6/3} are.
   */
  public boolean isInteger() {
    return value.isWhole();
  }

  /**
   * Returns true only if the magnitude is certainly {@code 2^bits} or more. It takes no time, so a
   * bounded type can refuse {@code 1e999999} without building it.
   */
  public boolean isWiderThan(int bits) {
    return value.roughLog2() > bits + 2.0;
  }

  /** Returns the numerator of the value in lowest terms, with its sign. */
  public BigInteger numerator() {
    return value.lowestTerms(this)[0];
  }

  /** Returns the denominator of the value in lowest terms, which is positive. */
  public BigInteger denominator() {
    return value.lowestTerms(this)[1];
  }

  /** Returns the exact value, with the digits and scale written. A ratio must terminate. */
  public BigDecimal toBigDecimal() {
    return value.toBigDecimal(this);
  }

  /** Returns the value rounded once to {@code context}. */
  public BigDecimal toBigDecimal(MathContext context) {
    return context.getPrecision() == 0 ? toBigDecimal() : value.round(this, context);
  }

  /** Returns the value, which must be whole. */
  public BigInteger toBigIntegerExact() {
    return value.toBigInteger(this);
  }

  /** Returns the value, which must be whole and fit a {@code long}. */
  public long toLongExact() {
    if (!isWiderThan(Long.SIZE)) {
      BigInteger whole = toBigIntegerExact();
      if (whole.bitLength() < Long.SIZE) {
        return whole.longValue();
      }
    }
    throw new ArithmeticException(this + " does not fit a long");
  }

  /** Returns the value rounded once, to nearest even. It may underflow to zero but not overflow. */
  public double toDouble() {
    return finite(value.toBinary(53, Double.MIN_EXPONENT), Double.MAX_VALUE, "Double");
  }

  /** Returns the value rounded once, to nearest even. It may underflow to zero but not overflow. */
  public float toFloat() {
    return (float) finite(value.toBinary(24, Float.MIN_EXPONENT), Float.MAX_VALUE, "Float");
  }

  private double finite(double rounded, double largest, String type) {
    if (Math.abs(rounded) > largest) {
      throw new ArithmeticException(
          this + " does not fit " + type + ", where it would be infinite");
    }
    return rounded;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal literal && text.equals(literal.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the text for use in a message: a long one has its middle left out. */
  @Override
  public String toString() {
    return LiteralParser.abbreviate(text);
  }
}
