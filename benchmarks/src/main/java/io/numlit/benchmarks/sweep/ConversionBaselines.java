package io.numlit.benchmarks.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The rows for factories, widths and output. */
final class ConversionBaselines {
  private final Baselines rows;
  private final Width w;
  private final Shape full;

  ConversionBaselines(Baselines rows) {
    this.rows = rows;
    w = rows.width;
    full = rows.full.converting();
  }

  void addAll() {
    factories();
    bigNumbers();
    text();
    bytes();
    widths();
    primitives();
  }

  private void factories() {
    Shape byLong = full.withB(rows.any(63));
    rows.object("TYPE.zero()", full, x -> ZERO);
    rows.object("TYPE.one()", full, x -> ONE);
    rows.object("TYPE.min()", full, x -> w.min());
    rows.object("TYPE.max()", full, x -> w.max());
    rows.object("TYPE.of(long)", byLong, x -> w.exact(BigInteger.valueOf(x.small)));
    rows.object("TYPE.wrapping(long)", byLong, x -> w.wrap(BigInteger.valueOf(x.small)));
    rows.object("TYPE.saturating(long)", byLong, x -> w.saturate(BigInteger.valueOf(x.small)));
    rows.object(
        "TYPE.ofUnsigned(long)",
        full,
        x ->
            x.small < 0
                ? BigInteger.valueOf(x.small & Long.MAX_VALUE).setBit(63)
                : BigInteger.valueOf(x.small));
    rows.object(
        "TYPE.of(double)", full, x -> w.exact(new BigDecimal(x.forms.rough).toBigIntegerExact()));
    rows.object(
        "TYPE.ofBinaryValue(double)",
        full,
        x -> w.exact(new BigDecimal(x.forms.rough).toBigIntegerExact()));
    rows.object(
        "TYPE.wrapping(double)", full, x -> w.wrap(new BigDecimal(x.forms.rough).toBigInteger()));
    rows.object(
        "TYPE.saturating(double)",
        full,
        x -> w.saturate(new BigDecimal(x.forms.rough).toBigInteger()));
    rows.object("TYPE.random(RandomGenerator)", full, x -> new BigInteger(w.bits(), Calls.RANDOM));
    rows.object(
        "TYPE.random(RandomGenerator, T)", full.withB(rows.positive(w.full())), x -> below(x.b));
  }

  private static BigInteger below(BigInteger bound) {
    BigInteger value;
    do {
      value = new BigInteger(bound.bitLength(), Calls.RANDOM);
    } while (value.compareTo(bound) >= 0);
    return value;
  }

  /** A program on BigInteger has nothing to do here. The baseline is the way in or out by bytes. */
  private void bigNumbers() {
    for (String name : new String[] {"of", "wrapping", "saturating"}) {
      rows.object("TYPE." + name + "(BigInteger)", full, x -> x.a.toByteArray());
      rows.object(
          "TYPE." + name + "(BigDecimal)", full, x -> x.forms.decimal.toBigInteger().toByteArray());
    }
    rows.object("TYPE.from(Literal)", full, x -> x.forms.literal.toBigIntegerExact().toByteArray());
    rows.object("toBigInteger()", full, x -> fromBytes(x.forms.bytes));
    rows.object("toBigDecimal()", full, x -> new BigDecimal(fromBytes(x.forms.bytes)));
  }

  private void text() {
    rows.object("TYPE.parse(CharSequence)", full, x -> w.exact(new BigInteger(x.forms.text)));
    rows.object("TYPE.valueOf(String)", full, x -> w.exact(new BigInteger(x.forms.text)));
    rows.object("TYPE.tryParse(CharSequence)", full, x -> w.checked(new BigInteger(x.forms.text)));
    rows.object(
        "TYPE.tryParse(CharSequence, int)",
        full.withN(16),
        x -> w.checked(new BigInteger(x.forms.text, x.n)));
    for (int radix : new int[] {2, 16, 36}) {
      rows.object(
          "TYPE.parse(CharSequence, int) in radix " + radix,
          full.withN(radix),
          x -> w.exact(new BigInteger(x.forms.text, x.n)));
      rows.object("toString(int) in radix " + radix, full.withN(radix), x -> x.a.toString(x.n));
    }
    rows.object("toString()", full, x -> x.a.toString());
    rows.object("toHexString()", full, x -> w.pattern(x.a).toString(16));
    rows.object("toPaddedHexString()", full, x -> padded(w.pattern(x.a).toString(16)));
    rows.object(
        "formatTo(Formatter, int, int, int)", full, x -> Calls.formatter().format("%s", x.a));
  }

  private String padded(String digits) {
    return "0".repeat(w.bits() / 4 - digits.length()).concat(digits);
  }

  private void bytes() {
    rows.object("TYPE.fromBytes(byte[], ByteOrder)", full, x -> fromBytes(x.forms.bytes));
    rows.object("toBytes(ByteOrder)", full, x -> x.a.toByteArray());
    rows.object("TYPE.fromLimbs(long[])", full, x -> fromLimbs(x.forms.limbs));
    rows.object("toLimbs()", full, x -> toLimbs(x.a));
    rows.object("TYPE.read(ByteBuffer)", full, x -> read(x.forms.buffer()));
    rows.object("write(ByteBuffer)", full, x -> x.forms.buffer().put(allBytes(x.a)));
  }

  private BigInteger fromBytes(byte[] bytes) {
    return w.signed() ? new BigInteger(bytes) : new BigInteger(1, bytes);
  }

  private BigInteger read(ByteBuffer buffer) {
    byte[] bytes = new byte[w.bits() / 8];
    buffer.get(bytes);
    return fromBytes(bytes);
  }

  private byte[] allBytes(BigInteger a) {
    byte[] least = a.toByteArray();
    byte[] all = new byte[w.bits() / 8];
    int count = Math.min(least.length, all.length);
    Arrays.fill(all, 0, all.length - count, (byte) (a.signum() >> 1));
    System.arraycopy(least, least.length - count, all, all.length - count, count);
    return all;
  }

  private BigInteger fromLimbs(long[] limbs) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * limbs.length);
    for (int i = limbs.length - 1; i >= 0; i--) {
      bytes.putLong(limbs[i]);
    }
    return fromBytes(bytes.array());
  }

  private long[] toLimbs(BigInteger a) {
    ByteBuffer bytes = ByteBuffer.wrap(allBytes(a));
    long[] limbs = new long[w.bits() / 64];
    for (int i = limbs.length - 1; i >= 0; i--) {
      limbs[i] = bytes.getLong();
    }
    return limbs;
  }

  private void widths() {
    Width signed = Width.of(true, w.bits());
    Width other = Width.of(!w.signed(), w.bits());
    Shape common = rows.full.withA(rows.positive(w.bits() - 1));
    BigInteger lowHalf = w.mask().shiftRight(w.bits() / 2);
    rows.object("asSigned()", rows.full, x -> signed.wrap(x.a));
    rows.object("asUnsigned()", rows.full, x -> w.pattern(x.a));
    rows.object("to(IntType)", common, x -> other.exact(x.a));
    rows.object("checkedTo(IntType)", rows.full, x -> other.checked(x.a));
    rows.object("wrapTo(IntType)", rows.full, x -> other.wrap(x.a));
    rows.object("saturateTo(IntType)", rows.full, x -> other.saturate(x.a));
    rows.object("concat(T)", rows.full, x -> x.a.shiftLeft(w.bits()).or(w.pattern(x.b)));
    rows.object("low()", rows.full, x -> x.a.and(lowHalf));
    rows.object("high()", rows.full, x -> x.a.shiftRight(w.bits() / 2));
  }

  private void primitives() {
    rows.number("intValue()", rows.full, x -> x.a.intValue());
    rows.number("longValue()", rows.full, x -> x.a.longValue());
    rows.number("intValueExact()", rows.full.withA(rows.any(31)), x -> x.a.intValueExact());
    rows.number("longValueExact()", rows.full.withA(rows.any(63)), x -> x.a.longValueExact());
    rows.floating("floatValue()", rows.full.withA(rows.any(127)), x -> x.a.floatValue());
    rows.floating("doubleValue()", rows.full, x -> x.a.doubleValue());
  }
}
