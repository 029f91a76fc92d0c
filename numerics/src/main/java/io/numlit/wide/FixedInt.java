package io.numlit.wide;

import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.LimbBytes;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Formattable;
import java.util.Formatter;
import java.util.Objects;
import java.util.Optional;

/**
 * An immutable two's-complement integer of a fixed width. Write an algorithm once for {@code <T
 * extends FixedInt<T>>} and it runs at every width. Only numlit and its generated classes implement
 * this interface, and all of them extend {@link Number}.
 *
 * <ul>
 *   <li>Arithmetic wraps, as on {@code long}. Each operation that can overflow also has forms that
 *       throw ({@code addExact}), return nothing ({@code checkedAdd}), clamp ({@code
 *       saturatingAdd}) or report it ({@code overflowingAdd}).
 *   <li>Where a method says that something "must" hold, it throws {@link ArithmeticException}
 *       otherwise. So do a zero divisor, a negative shift count and a negative exponent.
 *   <li>Shift counts are not reduced: the width or more shifts every bit out.
 *   <li>A bit or byte index outside the width throws {@link IndexOutOfBoundsException}.
 *   <li>Operands of two run-time widths throw {@link IllegalArgumentException}.
 * </ul>
 *
 * @param <T> the implementing class
 */
public interface FixedInt<T extends FixedInt<T>> extends Comparable<T>, Formattable, Serializable {
  /** Returns the type, which has the width and the factories. */
  IntType<T> type();

  // Arithmetic

  /** Returns {@code this + other}, wrapped. */
  T add(T other);

  /** Returns {@code this + other}, wrapped. The operand must fit this type. */
  default T add(long other) {
    return add(type().of(other));
  }

  /** Returns {@code this - other}, wrapped. */
  T subtract(T other);

  /** Returns {@code this - other}, wrapped. The operand must fit this type. */
  default T subtract(long other) {
    return subtract(type().of(other));
  }

  /** Returns {@code this * other}, wrapped. */
  T multiply(T other);

  /** Returns {@code this * other}, wrapped. The operand must fit this type. */
  default T multiply(long other) {
    return multiply(type().of(other));
  }

  /**
   * Returns {@code this / divisor}, rounded toward zero. Signed {@code MIN / -1} wraps to {@code
   * MIN}.
   */
  default T divide(T divisor) {
    return Divisor.of(type().require(divisor)).divide(self());
  }

  /** Returns {@code this / divisor}, rounded toward zero. The operand must fit this type. */
  default T divide(long divisor) {
    return divide(type().of(divisor));
  }

  /**
   * Returns {@code this / divisor}, rounded as {@link BigDecimal} rounds. With {@code UNNECESSARY}
   * there must be no remainder. Signed {@code MIN / -1} wraps to {@code MIN}.
   */
  default T divide(T divisor, RoundingMode mode) {
    return Quotients.rounded(self(), divisor, mode);
  }

  /** Returns {@code this % divisor}, which has the sign of this value. */
  default T remainder(T divisor) {
    return Divisor.of(type().require(divisor)).remainder(self());
  }

  /** Returns {@code this % divisor}. The operand must fit this type. */
  default T remainder(long divisor) {
    return remainder(type().of(divisor));
  }

  /** Returns {@code this % divisor}, or nothing if the divisor is zero. */
  default Optional<T> checkedRemainder(T divisor) {
    return type().require(divisor).isZero() ? Optional.empty() : Optional.of(remainder(divisor));
  }

  /** As {@link #checkedRemainder(FixedInt)}. The operand must fit this type. */
  default Optional<T> checkedRemainder(long divisor) {
    return checkedRemainder(type().of(divisor));
  }

  /** Returns {@code -this}, wrapped. */
  T negate();

  /** Returns the absolute value. Signed {@code MIN} wraps to itself. */
  default T abs() {
    return isNegative() ? negate() : self();
  }

  /** Returns {@code this * this}, wrapped. */
  default T square() {
    return multiply(self());
  }

  /** Returns this to a power that is not negative, wrapped. 0^0 is 1. */
  default T pow(int exponent) {
    return Powers.wrapping(self(), exponent);
  }

  /** Returns this to a power that is not negative, wrapped. 0^0 is 1. */
  default T pow(T exponent) {
    return Powers.wrapping(self(), exponent);
  }

  // Overflow forms

  /** Returns {@code this + other}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingAdd(T other) {
    return Overflows.add(self(), other, false);
  }

  /** As {@link #overflowingAdd(FixedInt)}. The operand must fit this type. */
  default Overflowing<T> overflowingAdd(long other) {
    return overflowingAdd(type().of(other));
  }

  /** Returns {@code this + other}, or throws {@link ArithmeticException} if it does not fit. */
  default T addExact(T other) {
    return overflowingAdd(other).exact(self(), "+", other);
  }

  /**
   * Returns {@code this + other}, or throws {@link ArithmeticException} if it or the operand does
   * not fit.
   */
  default T addExact(long other) {
    return addExact(type().of(other));
  }

  /** Returns {@code this + other}, or nothing if it does not fit. */
  default Optional<T> checkedAdd(T other) {
    return overflowingAdd(other).checked();
  }

  /** As {@link #checkedAdd(FixedInt)}. The operand must fit this type. */
  default Optional<T> checkedAdd(long other) {
    return checkedAdd(type().of(other));
  }

  /** Returns the value in range nearest to {@code this + other}. */
  default T saturatingAdd(T other) {
    return overflowingAdd(other).saturated(other.isNegative());
  }

  /** As {@link #saturatingAdd(FixedInt)}. The operand must fit this type. */
  default T saturatingAdd(long other) {
    return saturatingAdd(type().of(other));
  }

  /** Returns {@code this - other}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingSubtract(T other) {
    return Overflows.subtract(self(), other, false);
  }

  /** As {@link #overflowingSubtract(FixedInt)}. The operand must fit this type. */
  default Overflowing<T> overflowingSubtract(long other) {
    return overflowingSubtract(type().of(other));
  }

  /** Returns {@code this - other}, or throws {@link ArithmeticException} if it does not fit. */
  default T subtractExact(T other) {
    return overflowingSubtract(other).exact(self(), "-", other);
  }

  /**
   * Returns {@code this - other}, or throws {@link ArithmeticException} if it or the operand does
   * not fit.
   */
  default T subtractExact(long other) {
    return subtractExact(type().of(other));
  }

  /** Returns {@code this - other}, or nothing if it does not fit. */
  default Optional<T> checkedSubtract(T other) {
    return overflowingSubtract(other).checked();
  }

  /** As {@link #checkedSubtract(FixedInt)}. The operand must fit this type. */
  default Optional<T> checkedSubtract(long other) {
    return checkedSubtract(type().of(other));
  }

  /** Returns the value in range nearest to {@code this - other}. */
  default T saturatingSubtract(T other) {
    return overflowingSubtract(other).saturated(!other.isNegative());
  }

  /** As {@link #saturatingSubtract(FixedInt)}. The operand must fit this type. */
  default T saturatingSubtract(long other) {
    return saturatingSubtract(type().of(other));
  }

  /** Returns {@code this * other}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingMultiply(T other) {
    return Overflows.multiply(self(), other);
  }

  /** As {@link #overflowingMultiply(FixedInt)}. The operand must fit this type. */
  default Overflowing<T> overflowingMultiply(long other) {
    return overflowingMultiply(type().of(other));
  }

  /** Returns {@code this * other}, or throws {@link ArithmeticException} if it does not fit. */
  default T multiplyExact(T other) {
    return overflowingMultiply(other).exact(self(), "*", other);
  }

  /**
   * Returns {@code this * other}, or throws {@link ArithmeticException} if it or the operand does
   * not fit.
   */
  default T multiplyExact(long other) {
    return multiplyExact(type().of(other));
  }

  /** Returns {@code this * other}, or nothing if it does not fit. */
  default Optional<T> checkedMultiply(T other) {
    return overflowingMultiply(other).checked();
  }

  /** As {@link #checkedMultiply(FixedInt)}. The operand must fit this type. */
  default Optional<T> checkedMultiply(long other) {
    return checkedMultiply(type().of(other));
  }

  /** Returns the value in range nearest to {@code this * other}. */
  default T saturatingMultiply(T other) {
    boolean negative = isNegative() != type().require(other).isNegative();
    return Overflows.isTooLong(self(), other)
        ? type().limit(negative)
        : overflowingMultiply(other).saturated(negative);
  }

  /** As {@link #saturatingMultiply(FixedInt)}. The operand must fit this type. */
  default T saturatingMultiply(long other) {
    return saturatingMultiply(type().of(other));
  }

  /** Returns {@code this / divisor}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingDivide(T divisor) {
    return Overflows.divide(self(), divisor);
  }

  /** As {@link #overflowingDivide(FixedInt)}. The operand must fit this type. */
  default Overflowing<T> overflowingDivide(long divisor) {
    return overflowingDivide(type().of(divisor));
  }

  /** Returns {@code this / divisor}, or throws {@link ArithmeticException} if it does not fit. */
  default T divideExact(T divisor) {
    return overflowingDivide(divisor).exact(self(), "/", divisor);
  }

  /**
   * Returns {@code this / divisor}, or throws {@link ArithmeticException} if it or the operand does
   * not fit.
   */
  default T divideExact(long divisor) {
    return divideExact(type().of(divisor));
  }

  /** Returns {@code this / divisor}, or nothing if it does not fit or the divisor is zero. */
  default Optional<T> checkedDivide(T divisor) {
    return type().require(divisor).isZero()
        ? Optional.empty()
        : overflowingDivide(divisor).checked();
  }

  /** As {@link #checkedDivide(FixedInt)}. The operand must fit this type. */
  default Optional<T> checkedDivide(long divisor) {
    return checkedDivide(type().of(divisor));
  }

  /** Returns the value in range nearest to {@code this / divisor}. */
  default T saturatingDivide(T divisor) {
    return overflowingDivide(divisor).saturated(false);
  }

  /** As {@link #saturatingDivide(FixedInt)}. The operand must fit this type. */
  default T saturatingDivide(long divisor) {
    return saturatingDivide(type().of(divisor));
  }

  /** Returns {@code -this}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingNegate() {
    return Overflows.negate(self());
  }

  /** Returns {@code -this}, or throws {@link ArithmeticException} if it does not fit. */
  default T negateExact() {
    return overflowingNegate().exact("negate", self());
  }

  /** Returns {@code -this}, or nothing if it does not fit. */
  default Optional<T> checkedNegate() {
    return overflowingNegate().checked();
  }

  /** Returns the value in range nearest to {@code -this}. */
  default T saturatingNegate() {
    return type().isSigned() ? overflowingNegate().saturated(!isNegative()) : type().zero();
  }

  /** Returns the absolute value, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingAbs() {
    return Overflows.abs(self());
  }

  /** Returns the absolute value, or throws {@link ArithmeticException} if it does not fit. */
  default T absExact() {
    return overflowingAbs().exact("abs", self());
  }

  /** Returns the absolute value, or nothing if it does not fit. */
  default Optional<T> checkedAbs() {
    return overflowingAbs().checked();
  }

  /** Returns the value in range nearest to the absolute value. */
  default T saturatingAbs() {
    return overflowingAbs().saturated(false);
  }

  /** Returns this to the power, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingPow(int exponent) {
    return Powers.overflowing(self(), exponent);
  }

  /** Returns this to the power, or throws {@link ArithmeticException} if it does not fit. */
  default T powExact(int exponent) {
    return overflowingPow(exponent).exact(self(), "to the power", exponent);
  }

  /** Returns this to the power, or nothing if it does not fit. */
  default Optional<T> checkedPow(int exponent) {
    return overflowingPow(exponent).checked();
  }

  /** Returns the value in range nearest to this to the power. */
  default T saturatingPow(int exponent) {
    return overflowingPow(exponent).saturated(isNegative() && exponent % 2 == 1);
  }

  /** Returns this to the power, or throws {@link ArithmeticException} if it does not fit. */
  default T powExact(T exponent) {
    return overflowingPow(exponent).exact(self(), "to the power", exponent);
  }

  /** Returns this to the power, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingPow(T exponent) {
    return Powers.overflowing(self(), exponent);
  }

  /** Returns this to the power, or nothing if it does not fit. */
  default Optional<T> checkedPow(T exponent) {
    return overflowingPow(exponent).checked();
  }

  /** Returns the value in range nearest to this to the power. */
  default T saturatingPow(T exponent) {
    return overflowingPow(exponent).saturated(isNegative() && exponent.isOdd());
  }

  /** Returns {@code this * 2^count}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingShiftLeft(int count) {
    return Overflows.shiftLeft(self(), count);
  }

  /** Returns {@code this * 2^count}, or throws {@link ArithmeticException} if it does not fit. */
  default T shiftLeftExact(int count) {
    return overflowingShiftLeft(count).exact(self(), "<<", count);
  }

  /** Returns {@code this * 2^count}, or nothing if it does not fit. */
  default Optional<T> checkedShiftLeft(int count) {
    return overflowingShiftLeft(count).checked();
  }

  /** Returns the value in range nearest to {@code this * 2^count}. */
  default T saturatingShiftLeft(int count) {
    return overflowingShiftLeft(count).saturated(isNegative());
  }

  /** Returns {@code this * 2^count}, or throws {@link ArithmeticException} if it does not fit. */
  default T shiftLeftExact(T count) {
    return overflowingShiftLeft(Bits.count(type(), count)).exact(self(), "<<", count);
  }

  /** Returns {@code this + delta}, wrapped. The operand may have any width and signedness. */
  default T addSigned(FixedInt<?> delta) {
    return add(delta.wrapTo(type()));
  }

  /** Returns {@code this + delta}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingAddSigned(FixedInt<?> delta) {
    return Overflows.offset(self(), delta, false);
  }

  /** Returns {@code this + delta}, or throws {@link ArithmeticException} if it does not fit. */
  default T addSignedExact(FixedInt<?> delta) {
    return overflowingAddSigned(delta).exact(self(), "+", delta);
  }

  /** Returns {@code this + delta}, or nothing if it does not fit. */
  default Optional<T> checkedAddSigned(FixedInt<?> delta) {
    return overflowingAddSigned(delta).checked();
  }

  /** Returns the value in range nearest to {@code this + delta}. */
  default T saturatingAddSigned(FixedInt<?> delta) {
    return overflowingAddSigned(delta).saturated(delta.isNegative());
  }

  /** Returns {@code this - delta}, wrapped. The operand may have any width and signedness. */
  default T subtractSigned(FixedInt<?> delta) {
    return subtract(delta.wrapTo(type()));
  }

  /** Returns {@code this - delta}, wrapped, and whether it overflowed. */
  default Overflowing<T> overflowingSubtractSigned(FixedInt<?> delta) {
    return Overflows.offset(self(), delta, true);
  }

  /** Returns {@code this - delta}, or throws {@link ArithmeticException} if it does not fit. */
  default T subtractSignedExact(FixedInt<?> delta) {
    return overflowingSubtractSigned(delta).exact(self(), "-", delta);
  }

  /** Returns {@code this - delta}, or nothing if it does not fit. */
  default Optional<T> checkedSubtractSigned(FixedInt<?> delta) {
    return overflowingSubtractSigned(delta).checked();
  }

  /** Returns the value in range nearest to {@code this - delta}. */
  default T saturatingSubtractSigned(FixedInt<?> delta) {
    return overflowingSubtractSigned(delta).saturated(!delta.isNegative());
  }

  // Chained

  /** Returns {@code this + other + carry} and the carry out, or for a signed type the overflow. */
  default Overflowing<T> carryingAdd(T other, boolean carry) {
    return Overflows.add(self(), other, carry);
  }

  /**
   * Returns {@code this - other - borrow} and the borrow out, or for a signed type the overflow.
   */
  default Overflowing<T> borrowingSubtract(T other, boolean borrow) {
    return Overflows.subtract(self(), other, borrow);
  }

  /** Returns both halves of {@code this * other}. */
  default Product<T> wideningMultiply(T other) {
    return FullProducts.multiply(self(), other);
  }

  /** Returns both halves of {@code this * other + carry}, which always fits them. */
  default Product<T> carryingMultiply(T other, T carry) {
    return FullProducts.multiplyAdd(self(), other, carry);
  }

  /** Returns the high half of {@code this * other}. */
  default T multiplyHigh(T other) {
    return FullProducts.high(self(), other);
  }

  /**
   * Returns {@code this * factor / divisor} from the full product, rounded toward zero. Throws
   * {@link ArithmeticException} if the quotient does not fit.
   */
  default T multiplyDivide(T factor, T divisor) {
    return multiplyDivide(factor, divisor, RoundingMode.DOWN);
  }

  /**
   * Returns {@code this * factor / divisor} from the full product, rounded once. The rounded
   * quotient must fit, and with {@code UNNECESSARY} there must be no remainder.
   */
  default T multiplyDivide(T factor, T divisor, RoundingMode mode) {
    return ScaledQuotients.multiplyDivide(self(), factor, divisor, mode);
  }

  /**
   * Returns {@code this * factor / divisor}, rounded toward zero, or nothing if it does not fit or
   * the divisor is zero.
   */
  default Optional<T> checkedMultiplyDivide(T factor, T divisor) {
    return checkedMultiplyDivide(factor, divisor, RoundingMode.DOWN);
  }

  /**
   * Returns {@code this * factor / divisor}, rounded once, or nothing if it does not fit, the
   * divisor is zero, or {@code UNNECESSARY} meets a remainder.
   */
  default Optional<T> checkedMultiplyDivide(T factor, T divisor, RoundingMode mode) {
    type().require(factor);
    return type().require(divisor).isZero()
        ? Optional.empty()
        : Optional.ofNullable(ScaledQuotients.quotientOrNull(self(), factor, divisor, mode));
  }

  // Division

  /** Returns the results of {@link #divide} and {@link #remainder}. */
  default QuotientAndRemainder<T> divideAndRemainder(T divisor) {
    return Quotients.truncated(self(), divisor);
  }

  /** Returns the quotient rounded toward negative infinity. Signed {@code MIN / -1} wraps. */
  default T floorDiv(T divisor) {
    return Quotients.rounded(self(), divisor, false);
  }

  /** Returns the remainder of {@link #floorDiv}, which has the sign of the divisor. */
  default T floorMod(T divisor) {
    return Quotients.floorMod(self(), divisor);
  }

  /** Returns the quotient rounded toward positive infinity. Signed {@code MIN / -1} wraps. */
  default T ceilDiv(T divisor) {
    return Quotients.rounded(self(), divisor, true);
  }

  /** Returns the quotient that leaves {@link #euclidMod}. Signed {@code MIN / -1} wraps. */
  default T euclidDiv(T divisor) {
    return Quotients.rounded(self(), divisor, divisor.isNegative());
  }

  /** Returns the remainder that is never negative. */
  default T euclidMod(T divisor) {
    return Quotients.euclidMod(self(), divisor);
  }

  /** Returns whether this is a multiple of {@code other}. Only zero is a multiple of zero. */
  default boolean isMultipleOf(T other) {
    return type().require(other).isZero() ? isZero() : remainder(other).isZero();
  }

  /** Returns the least multiple of {@code divisor} that is at least this. It must fit. */
  default T nextMultipleOf(T divisor) {
    return Quotients.nextMultiple(self(), divisor);
  }

  // Number theory

  /** Returns the greatest common divisor, never negative, and 0 for two zeros. It must fit. */
  default T gcd(T other) {
    return NumberTheory.gcd(self(), other);
  }

  /** Returns the least common multiple, never negative, and 0 if either is zero. It must fit. */
  default T lcm(T other) {
    return NumberTheory.lcm(self(), other);
  }

  /** Returns the square root, rounded down. This value must not be negative. */
  default T sqrt() {
    return Powers.sqrt(self());
  }

  /** Returns the square root. This value must be a perfect square. */
  default T sqrtExact() {
    T root = sqrt();
    if (!root.square().equals(this)) {
      throw new ArithmeticException(Refusals.describe(this) + " is not a perfect square");
    }
    return root;
  }

  /**
   * Returns the root of a positive degree, rounded toward zero. A negative value needs an odd
   * degree.
   */
  default T root(int degree) {
    return Powers.root(self(), degree);
  }

  /** Returns the binary logarithm, rounded down. This value must be positive. */
  default int log2() {
    return Logarithms.binary(this);
  }

  /** Returns the decimal logarithm, rounded down. This value must be positive. */
  default int log10() {
    return Logarithms.decimal(self());
  }

  /** Returns the logarithm to a base of at least 2, rounded down. This value must be positive. */
  default int log(T base) {
    return Logarithms.toBase(self(), base);
  }

  /** Returns the logarithm to a base of at least 2, rounded down. This value must be positive. */
  default int log(long base) {
    return Logarithms.toBase(self(), base);
  }

  /**
   * Returns the distance to {@code other}. It must fit, which for an unsigned type it always does.
   */
  default T absDiff(T other) {
    return NumberTheory.absDiff(self(), other);
  }

  /** Returns {@code (this + other) / 2} without overflow, rounded toward zero. */
  default T midpoint(T other) {
    return NumberTheory.midpoint(self(), other);
  }

  /** Returns whether this is 1, 2, 4 and so on. */
  default boolean isPowerOfTwo() {
    return Long.bitCount(limb(0)) <= 1 && !isNegative() && bitCount() == 1;
  }

  /** Returns the least power of two that is at least this. It must fit. */
  default T nextPowerOfTwo() {
    return NumberTheory.nextPowerOfTwo(self());
  }

  /**
   * Returns whether this is prime, which no value below 2 is. A composite passes with a probability
   * below 2^-100, as for {@link BigInteger#isProbablePrime}.
   */
  default boolean isProbablePrime() {
    return Primality.isProbablePrime(self());
  }

  // Modular

  /**
   * Returns {@code this + other} modulo a positive modulus, from 0 up, with no overflow on the way.
   */
  default T addMod(T other, T modulus) {
    return ModularArithmetic.add(self(), other, modulus);
  }

  /**
   * Returns {@code this - other} modulo a positive modulus, from 0 up, with no overflow on the way.
   */
  default T subtractMod(T other, T modulus) {
    return ModularArithmetic.subtract(self(), other, modulus);
  }

  /**
   * Returns {@code this * other} modulo a positive modulus, from 0 up, with no overflow on the way.
   */
  default T multiplyMod(T other, T modulus) {
    return ModularArithmetic.multiply(self(), other, modulus);
  }

  /** Returns {@code -this} modulo a positive modulus, from 0 up. */
  default T negateMod(T modulus) {
    return type().zero().subtractMod(self(), modulus);
  }

  /** Returns this to the power modulo a positive modulus. A negative exponent needs an inverse. */
  default T modPow(T exponent, T modulus) {
    return Modulus.of(modulus).pow(self(), type().require(exponent));
  }

  /**
   * Returns the inverse modulo a positive modulus, or throws {@link ArithmeticException} if there
   * is none.
   */
  default T modInverse(T modulus) {
    return ModularArithmetic.inverse(self(), modulus);
  }

  /** Returns the inverse, or nothing if there is none or the modulus is not positive. */
  default Optional<T> checkedModInverse(T modulus) {
    return type().require(modulus).signum() <= 0
        ? Optional.empty()
        : Optional.ofNullable(ModularArithmetic.inverseOrNull(self(), modulus));
  }

  // Bits

  /** Returns {@code this & other}. */
  T and(T other);

  /** Returns {@code this & other}. The operand must fit this type. */
  default T and(long other) {
    return and(type().of(other));
  }

  /** Returns {@code this | other}. */
  T or(T other);

  /** Returns {@code this | other}. The operand must fit this type. */
  default T or(long other) {
    return or(type().of(other));
  }

  /** Returns {@code this ^ other}. */
  T xor(T other);

  /** Returns {@code this ^ other}. The operand must fit this type. */
  default T xor(long other) {
    return xor(type().of(other));
  }

  /** Returns {@code ~this}. */
  T not();

  /** Returns {@code this & ~other}. */
  default T andNot(T other) {
    return and(other.not());
  }

  /** Shifts left. A count of the width or more gives 0. */
  T shiftLeft(int count);

  /** Shifts left. A count of the width or more gives 0. */
  default T shiftLeft(T count) {
    return shiftLeft(Bits.count(type(), count));
  }

  /** Shifts right, filling with the sign: division by 2^count, rounded down. */
  T shiftRight(int count);

  /** Shifts right, filling with the sign: division by 2^count, rounded down. */
  default T shiftRight(T count) {
    return shiftRight(Bits.count(type(), count));
  }

  /** Shifts right, filling with zeros even in a signed type. */
  default T unsignedShiftRight(int count) {
    return Bits.shiftRight(self(), count, false);
  }

  /** Shifts right, filling with zeros even in a signed type. */
  default T unsignedShiftRight(T count) {
    return unsignedShiftRight(Bits.count(type(), count));
  }

  /** Shifts right, filling with the top bit even in an unsigned type. */
  default T signedShiftRight(int count) {
    return Bits.shiftRight(self(), count, testBit(type().bits() - 1));
  }

  /** Shifts right, filling with the top bit even in an unsigned type. */
  default T signedShiftRight(T count) {
    return signedShiftRight(Bits.count(type(), count));
  }

  /**
   * Reads the low {@code bits} bits as a signed number: copies the highest of them into every bit
   * above, even in an unsigned type. The width or more changes nothing.
   *
   * @throws IllegalArgumentException if {@code bits} is less than 1
   */
  default T signExtend(int bits) {
    return Bits.signExtend(self(), bits);
  }

  /** Rotates left by any distance, taken modulo the width. */
  default T rotateLeft(int distance) {
    return Bits.rotateLeft(self(), distance);
  }

  /** Rotates right by any distance, taken modulo the width. */
  default T rotateRight(int distance) {
    return Bits.rotateLeft(self(), -(long) distance);
  }

  /** Reverses the order of the bits. */
  default T reverse() {
    return Bits.reverse(self(), false);
  }

  /** Reverses the order of the bytes. The width must be a multiple of 8. */
  default T reverseBytes() {
    return Bits.reverse(self(), true);
  }

  /** Returns whether a bit is set. */
  default boolean testBit(int index) {
    return (limb(Objects.checkIndex(index, type().bits()) >>> 6) >>> index & 1) != 0;
  }

  /** Returns this with a bit set. */
  default T setBit(int index) {
    return or(Bits.mask(type(), index));
  }

  /** Returns this with a bit cleared. */
  default T clearBit(int index) {
    return andNot(Bits.mask(type(), index));
  }

  /** Returns this with a bit flipped. */
  default T flipBit(int index) {
    return xor(Bits.mask(type(), index));
  }

  /** Returns the number of one bits within the width, as {@link Long#bitCount} does. */
  default int bitCount() {
    return Bits.bitCount(this);
  }

  /** Returns the length without leading sign bits, as {@link BigInteger#bitLength} does. */
  default int bitLength() {
    return Bits.bitLength(this);
  }

  /** Returns the number of zero bits above the highest one bit; the width for zero. */
  default int numberOfLeadingZeros() {
    return isNegative() ? 0 : type().bits() - bitLength();
  }

  /** Returns the number of zero bits below the lowest one bit; the width for zero. */
  default int numberOfTrailingZeros() {
    return Bits.trailingZeros(this);
  }

  /** Returns the number of one bits above the highest zero bit. */
  default int numberOfLeadingOnes() {
    return not().numberOfLeadingZeros();
  }

  /** Returns the number of one bits below the lowest zero bit. */
  default int numberOfTrailingOnes() {
    return not().numberOfTrailingZeros();
  }

  /** Returns a byte of {@link #toBytes} as 0 to 255. Index 0 is the least significant. */
  default int byteAt(int index) {
    return (int) (limb(Objects.checkIndex(index, type().byteCount()) >>> 3) >>> (8 * index)) & 0xff;
  }

  /** Returns this with a byte replaced by a value from -128 to 255. The result must fit. */
  default T withByte(int index, int value) {
    return Bits.withByte(self(), index, value);
  }

  /**
   * Returns 64 bits of the value, from bit {@code 64 * index} up. Bits past the width repeat the
   * sign.
   */
  long limb(int index);

  // Compare

  /** Compares by value. */
  @Override
  int compareTo(T other);

  /** Compares by value. The operand need not fit this type. */
  default int compareTo(long other) {
    if (bitLength() < Long.SIZE) {
      return Long.compare(limb(0), other);
    }
    return isNegative() ? -1 : 1;
  }

  /** Returns the lesser value. */
  default T min(T other) {
    return compareTo(other) <= 0 ? self() : other;
  }

  /** Returns the greater value. */
  default T max(T other) {
    return compareTo(other) >= 0 ? self() : other;
  }

  /**
   * Returns the nearest value from {@code min} to {@code max}, or throws {@link
   * IllegalArgumentException} if they are reversed.
   */
  default T clamp(T min, T max) {
    if (min.compareTo(max) > 0) {
      throw new IllegalArgumentException("min " + min + " is above max " + max);
    }
    return max(min).min(max);
  }

  /** Returns -1, 0 or 1 as this is negative, zero or positive. */
  default int signum() {
    return isZero() ? 0 : isNegative() ? -1 : 1;
  }

  /** Returns whether this is 0. */
  boolean isZero();

  /** Returns whether this is 1. */
  default boolean isOne() {
    return limb(0) == 1 && bitLength() == 1;
  }

  /** Returns whether this is even. */
  default boolean isEven() {
    return !isOdd();
  }

  /** Returns whether this is odd. */
  default boolean isOdd() {
    return (limb(0) & 1) != 0;
  }

  /** Returns whether this is below zero, which an unsigned value never is. */
  boolean isNegative();

  // Widths

  /**
   * Returns the same bits as a signed value: of the matching class if there is one, else an {@link
   * SInt}.
   */
  default FixedInt<?> asSigned() {
    return type().isSigned() ? this : wrapTo(SInt.type(type().bits()));
  }

  /**
   * Returns the same bits as an unsigned value: of the matching class if there is one, else a
   * {@link UInt}.
   */
  default FixedInt<?> asUnsigned() {
    return type().isSigned() ? wrapTo(UInt.type(type().bits())) : this;
  }

  /** Returns the same value in another type. It must fit. */
  default <R extends FixedInt<R>> R to(IntType<R> target) {
    if (!Widths.fits(this, target)) {
      throw target.refusal(Refusals.describe(toLimbs(), isNegative()));
    }
    return wrapTo(target);
  }

  /** Returns the same value in another type, or nothing if it does not fit. */
  default <R extends FixedInt<R>> Optional<R> checkedTo(IntType<R> target) {
    return Widths.fits(this, target) ? Optional.of(wrapTo(target)) : Optional.empty();
  }

  /** Returns the low bits in another type, extended with this value's sign if that is wider. */
  default <R extends FixedInt<R>> R wrapTo(IntType<R> target) {
    return target instanceof SmallType<R> small
        ? small.wrappingLimbs(limb(0), limb(1), limb(2), limb(3))
        : target.wrap(toLimbs(), isNegative());
  }

  /** Returns the nearest value in another type. */
  default <R extends FixedInt<R>> R saturateTo(IntType<R> target) {
    return Widths.fits(this, target) ? wrapTo(target) : target.limit(isNegative());
  }

  /**
   * Returns these bits above those of {@code low}, as a {@link UInt}, or an {@link SInt} if this is
   * signed. Classes whose double has a class overload this to return it.
   */
  default FixedInt<?> concat(FixedInt<?> low) {
    return Widths.concat(this, low);
  }

  /** Returns the low half, unsigned. Of an odd width it is the shorter half. */
  default FixedInt<?> low() {
    return Widths.low(this);
  }

  /** Returns the high half, signed if this type is. */
  default FixedInt<?> high() {
    return Widths.high(this);
  }

  // Out

  /** Returns the value. */
  default BigInteger toBigInteger() {
    if (bitLength() < Long.SIZE) {
      return BigInteger.valueOf(limb(0));
    }
    byte[] bytes = toBytes(ByteOrder.BIG_ENDIAN);
    return isNegative() ? new BigInteger(bytes) : new BigInteger(1, bytes);
  }

  /** Returns the value, with scale 0. */
  default BigDecimal toBigDecimal() {
    return new BigDecimal(toBigInteger());
  }

  /** Returns the low 32 bits of the value. */
  int intValue();

  /** Returns the low 64 bits of the value. */
  long longValue();

  /** Returns the value, which must fit an {@code int}. */
  default int intValueExact() {
    if (bitLength() >= Integer.SIZE) {
      throw new ArithmeticException(Refusals.describe(this) + " does not fit an int");
    }
    return intValue();
  }

  /** Returns the value, which must fit a {@code long}. */
  default long longValueExact() {
    if (bitLength() >= Long.SIZE) {
      throw new ArithmeticException(Refusals.describe(this) + " does not fit a long");
    }
    return longValue();
  }

  /** Returns the value rounded once, to nearest even. Past the range it is infinite. */
  float floatValue();

  /** Returns the value rounded once, to nearest even. Past the range it is infinite. */
  double doubleValue();

  /** Returns {@link IntType#byteCount} bytes of two's complement. */
  default byte[] toBytes(ByteOrder order) {
    return LimbBytes.toBytes(toLimbs(), type().byteCount(), order);
  }

  /** Returns a new array of {@link IntType#limbCount} limbs, least significant first. */
  long[] toLimbs();

  /** Writes {@link #toBytes} in the buffer's order, or nothing if they do not fit. */
  default void write(ByteBuffer buffer) {
    if (Buffers.holdsWholeLimbs(buffer, type())) {
      Buffers.write(buffer, this);
    } else {
      buffer.put(toBytes(buffer.order()));
    }
  }

  /** Returns lower-case digits in a radix from 2 to 36, after a minus if this is negative. */
  default String toString(int radix) {
    return IntPrinter.print(this, radix);
  }

  /**
   * Returns the bits in lower-case hex with no prefix or leading zeros, as {@link Long#toHexString}
   * does.
   */
  default String toHexString() {
    return IntPrinter.hex(this, 1);
  }

  /** As {@link #toHexString}, with leading zeros: one digit for every four bits of the width. */
  default String toPaddedHexString() {
    return IntPrinter.hex(this, (type().bits() + 3) / 4);
  }

  /**
   * Prints for {@code %s} and {@code %S}, with a width and the {@code -} flag. The {@code #} flag
   * gives hex after {@code 0x}. A precision would cut digits off, and is refused.
   */
  @Override
  default void formatTo(Formatter formatter, int flags, int width, int precision) {
    IntFormat.formatTo(this, formatter, flags, width, precision);
  }

  @SuppressWarnings("unchecked") // Every implementation is its own T.
  private T self() {
    return (T) this;
  }
}
