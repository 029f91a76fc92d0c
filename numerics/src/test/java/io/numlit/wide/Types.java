package io.numlit.wide;

import io.numlit.odd.I1337;
import io.numlit.odd.I255;
import io.numlit.odd.I521;
import io.numlit.odd.I7;
import io.numlit.odd.I72;
import io.numlit.odd.U1;
import io.numlit.odd.U129;
import io.numlit.odd.U1337;
import io.numlit.odd.U257;
import io.numlit.odd.U63;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/** The types under test, and their ranges worked out independently. */
final class Types {
  static final List<IntType<?>> SHIPPED =
      List.of(
          U8.TYPE,
          U16.TYPE,
          U32.TYPE,
          U64.TYPE,
          U128.TYPE,
          U160.TYPE,
          U256.TYPE,
          U384.TYPE,
          U512.TYPE,
          U1024.TYPE,
          I8.TYPE,
          I16.TYPE,
          I32.TYPE,
          I64.TYPE,
          I128.TYPE,
          I160.TYPE,
          I256.TYPE,
          I384.TYPE,
          I512.TYPE,
          I1024.TYPE);

  /** Written by the build, as the plugin's generate goal writes a user's. */
  static final List<IntType<?>> GENERATED =
      List.of(
          U1.TYPE,
          I7.TYPE,
          U63.TYPE,
          I72.TYPE,
          U129.TYPE,
          I255.TYPE,
          U257.TYPE,
          I521.TYPE,
          U1337.TYPE,
          I1337.TYPE);

  private Types() {}

  static List<IntType<?>> ofWidth(int bits) {
    return List.of(UInt.type(bits), SInt.type(bits));
  }

  /** Both signs at the widths where a limb begins or ends, and far from them. */
  static Stream<IntType<?>> runTimeWidths() {
    return Stream.of(1, 7, 63, 64, 65, 127, 129, 521, 1337, 4096)
        .flatMap(bits -> ofWidth(bits).stream());
  }

  /** The shipped types and a few of run-time width, for {@code @MethodSource}. */
  static Stream<IntType<?>> all() {
    return Stream.concat(
        SHIPPED.stream(), Stream.of(UInt.type(65), SInt.type(72), UInt.type(1337)));
  }

  static BigInteger twoTo(int exponent) {
    return BigInteger.ONE.shiftLeft(exponent);
  }

  static BigInteger lowBits(BigInteger value, int bits) {
    return value.and(twoTo(bits).subtract(BigInteger.ONE));
  }

  static BigInteger min(IntType<?> type) {
    return type.isSigned() ? twoTo(type.bits() - 1).negate() : BigInteger.ZERO;
  }

  static BigInteger max(IntType<?> type) {
    return twoTo(type.bits() - (type.isSigned() ? 1 : 0)).subtract(BigInteger.ONE);
  }

  static boolean fits(IntType<?> type, BigInteger value) {
    return type.isSigned()
        ? value.bitLength() < type.bits()
        : value.signum() >= 0 && value.bitLength() <= type.bits();
  }

  static BigInteger wrap(IntType<?> type, BigInteger value) {
    return fits(type, value)
        ? value
        : lowBits(value.subtract(min(type)), type.bits()).add(min(type));
  }

  static BigInteger saturate(IntType<?> type, BigInteger value) {
    return value.max(min(type)).min(max(type));
  }

  /** Reads a value through its limbs alone, so that stray bits past the width show. */
  static BigInteger valueOf(FixedInt<?> value) {
    long[] limbs = value.toLimbs();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * limbs.length);
    for (int i = limbs.length - 1; i >= 0; i--) {
      bytes.putLong(limbs[i]);
    }
    return value.type().isSigned()
        ? new BigInteger(bytes.array())
        : new BigInteger(1, bytes.array());
  }
}
