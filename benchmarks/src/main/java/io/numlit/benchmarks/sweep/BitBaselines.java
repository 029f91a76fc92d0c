package io.numlit.benchmarks.sweep;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;

/** The rows for bits and comparisons. */
final class BitBaselines {
  private final Baselines rows;
  private final Width w;
  private final Width signed;
  private final Shape full;
  private final Shape byLong;
  private final Shape counted;

  BitBaselines(Baselines rows) {
    this.rows = rows;
    w = rows.width;
    signed = Width.of(true, w.bits());
    full = rows.full;
    byLong = full.withB(rows.any(63));
    counted = full.counting(1, w.bits());
  }

  void addAll() {
    logic();
    shifts();
    bits();
    comparisons();
  }

  private void logic() {
    rows.object("and(T)", full, x -> x.a.and(x.b));
    rows.object("or(T)", full, x -> x.a.or(x.b));
    rows.object("xor(T)", full, x -> x.a.xor(x.b));
    rows.object("andNot(T)", full, x -> x.a.andNot(x.b));
    rows.object("and(long)", byLong, x -> x.a.and(BigInteger.valueOf(x.small)));
    rows.object("or(long)", byLong, x -> x.a.or(BigInteger.valueOf(x.small)));
    rows.object("xor(long)", byLong, x -> x.a.xor(BigInteger.valueOf(x.small)));
    rows.object("not()", full, x -> w.signed() ? x.a.not() : x.a.xor(w.mask()));
  }

  private void shifts() {
    rows.object("shiftRight(int)", counted, x -> x.a.shiftRight(x.n));
    rows.object("shiftRight(T)", counted, x -> x.a.shiftRight(x.b.intValueExact()));
    rows.object("unsignedShiftRight(int)", counted, x -> w.pattern(x.a).shiftRight(x.n));
    rows.object(
        "unsignedShiftRight(T)", counted, x -> w.pattern(x.a).shiftRight(x.b.intValueExact()));
    rows.object("signedShiftRight(int)", counted, x -> w.wrap(signed.wrap(x.a).shiftRight(x.n)));
    rows.object(
        "signedShiftRight(T)",
        counted,
        x -> w.wrap(signed.wrap(x.a).shiftRight(x.b.intValueExact())));
    rows.object("rotateLeft(int)", counted, x -> rotateLeft(w.pattern(x.a), x.n));
    rows.object("rotateRight(int)", counted, x -> rotateLeft(w.pattern(x.a), w.bits() - x.n));
    rows.object("signExtend(int)", counted, x -> signExtend(x.a, x.n));
  }

  private BigInteger rotateLeft(BigInteger pattern, int distance) {
    return w.wrap(pattern.shiftLeft(distance).or(pattern.shiftRight(w.bits() - distance)));
  }

  private BigInteger signExtend(BigInteger a, int bits) {
    BigInteger low = w.mask().shiftRight(w.bits() - bits);
    return a.testBit(bits - 1) ? w.wrap(a.or(low.not())) : a.and(low);
  }

  private void bits() {
    Shape belowSign = full.counting(0, w.full());
    Shape bytes = full.counting(0, w.full() / 8);
    rows.test("testBit(int)", counted, x -> x.a.testBit(x.n));
    rows.object("setBit(int)", belowSign, x -> x.a.setBit(x.n));
    rows.object("clearBit(int)", belowSign, x -> x.a.clearBit(x.n));
    rows.object("flipBit(int)", belowSign, x -> x.a.flipBit(x.n));
    rows.object("reverse()", full, x -> reverse(x.a, true));
    rows.object("reverseBytes()", full, x -> reverse(x.a, false));
    rows.number(
        "bitCount()", full, x -> x.a.signum() < 0 ? w.bits() - x.a.bitCount() : x.a.bitCount());
    rows.number("bitLength()", full, x -> x.a.bitLength());
    rows.number(
        "numberOfLeadingZeros()", full, x -> x.a.signum() < 0 ? 0 : w.bits() - x.a.bitLength());
    rows.number(
        "numberOfLeadingOnes()",
        full,
        x -> (long) w.bits() - w.pattern(x.a).xor(w.mask()).bitLength());
    rows.number("numberOfTrailingZeros()", full, x -> x.a.getLowestSetBit());
    rows.number("numberOfTrailingOnes()", full, x -> x.a.not().getLowestSetBit());
    rows.number("byteAt(int)", bytes, x -> x.a.shiftRight(8 * x.n).intValue() & 0xff);
    rows.object(
        "withByte(int, int)", bytes, x -> x.a.andNot(byteAt(x.n, 0xff)).or(byteAt(x.n, x.n)));
    rows.number(
        "limb(int)", full.counting(0, w.bits() / 64), x -> x.a.shiftRight(64 * x.n).longValue());
  }

  private static BigInteger byteAt(int index, int value) {
    return BigInteger.valueOf(value).shiftLeft(8 * index);
  }

  private BigInteger reverse(BigInteger a, boolean eachBit) {
    byte[] bytes = a.toByteArray();
    byte[] reversed = new byte[w.bits() / 8];
    for (int i = 0; i < reversed.length; i++) {
      int one = i < bytes.length ? bytes[bytes.length - 1 - i] : a.signum() >> 1;
      reversed[i] = (byte) (eachBit ? Integer.reverse(one) >>> 24 : one);
    }
    return w.signed() ? new BigInteger(reversed) : new BigInteger(1, reversed);
  }

  private void comparisons() {
    rows.number("compareTo(T)", full, x -> x.a.compareTo(x.b));
    rows.number("compareTo(long)", byLong, x -> x.a.compareTo(BigInteger.valueOf(x.small)));
    rows.test("equals(Object)", full, x -> x.a.equals(x.b));
    rows.number("hashCode()", full, x -> x.a.hashCode());
    rows.object("min(T)", full, x -> x.a.min(x.b));
    rows.object("max(T)", full, x -> x.a.max(x.b));
    Shape range =
        full.withB(rows.any(w.full() - 2))
            .withC(rows.positive(w.full()).andThen(c -> c.setBit(w.full() - 2)));
    rows.object("clamp(T, T)", range, x -> clamp(x.a, x.b, x.c));
    rows.number("signum()", full, x -> x.a.signum());
    rows.test("isZero()", full, x -> x.a.signum() == 0);
    rows.test("isOne()", full, x -> x.a.equals(ONE));
    rows.test("isEven()", full, x -> !x.a.testBit(0));
    rows.test("isOdd()", full, x -> x.a.testBit(0));
    rows.test("isNegative()", full, x -> x.a.signum() < 0);
  }

  private static BigInteger clamp(BigInteger a, BigInteger min, BigInteger max) {
    if (min.compareTo(max) > 0) {
      throw new IllegalArgumentException("reversed");
    }
    return a.max(min).min(max);
  }
}
