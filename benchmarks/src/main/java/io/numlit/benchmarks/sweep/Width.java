package io.numlit.benchmarks.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;

/** What a program on BigInteger does to stay within a width. */
record Width(boolean signed, int bits, BigInteger mask, BigInteger min, BigInteger max) {
  static Width of(boolean signed, int bits) {
    BigInteger mask = ONE.shiftLeft(bits).subtract(ONE);
    BigInteger max = signed ? mask.shiftRight(1) : mask;
    return new Width(signed, bits, mask, signed ? max.not() : ZERO, max);
  }

  /** The most bits that a magnitude can have. */
  int full() {
    return signed ? bits - 1 : bits;
  }

  /** Draws a value that is not zero, of either sign if the width has one. */
  BigInteger draw(Random random, int length) {
    BigInteger magnitude = new BigInteger(length, random).max(ONE);
    return signed && random.nextBoolean() ? magnitude.negate() : magnitude;
  }

  boolean fits(BigInteger value) {
    return value.bitLength() <= full() && (signed || value.signum() >= 0);
  }

  BigInteger wrap(BigInteger value) {
    if (fits(value)) {
      return value;
    }
    return signed && value.testBit(bits - 1) ? value.or(min) : value.and(max);
  }

  /** The bits of a value, as a number that is not negative. */
  BigInteger pattern(BigInteger value) {
    return value.signum() < 0 ? value.and(mask) : value;
  }

  BigInteger exact(BigInteger value) {
    if (!fits(value)) {
      throw new ArithmeticException("overflow");
    }
    return value;
  }

  Optional<BigInteger> checked(BigInteger value) {
    return fits(value) ? Optional.of(value) : Optional.empty();
  }

  BigInteger saturate(BigInteger value) {
    return fits(value) ? value : value.signum() < 0 ? min : max;
  }

  Pair overflowing(BigInteger value) {
    return new Pair(wrap(value), !fits(value));
  }

  /** Stands for numlit's records of two results. */
  record Pair(Object first, Object second) {}
}
