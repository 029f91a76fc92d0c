package io.numlit.wide;

import static io.numlit.wide.Argument.INT;
import static io.numlit.wide.Argument.LONG;
import static io.numlit.wide.Argument.VALUE;
import static io.numlit.wide.Call.require;
import static io.numlit.wide.Operation.of;
import static io.numlit.wide.Types.twoTo;

import java.math.BigInteger;
import java.util.stream.Stream;

/** The table's rows for bits and comparisons. */
final class BitTwins {
  private BitTwins() {}

  static Stream<Operation> all() {
    return Stream.of(logic(VALUE), logic(LONG), shifts(VALUE), shifts(INT), bits(), comparisons())
        .flatMap(rows -> rows);
  }

  private static Stream<Operation> logic(Argument operand) {
    return Stream.of(
        of("and", x -> x.a().and(x.operand()), VALUE, operand),
        of("or", x -> x.a().or(x.operand()), VALUE, operand),
        of("xor", x -> x.a().xor(x.operand()), VALUE, operand),
        of("compareTo", x -> x.a().compareTo(x.b()), VALUE, operand));
  }

  private static Stream<Operation> shifts(Argument count) {
    return Stream.of(
        of("shiftRight", x -> x.a().shiftRight(x.count()), VALUE, count),
        of("unsignedShiftRight", x -> x.wrap(x.pattern().shiftRight(x.count())), VALUE, count),
        of(
            "signedShiftRight",
            x -> x.wrap(Types.wrap(SInt.type(x.bits()), x.a()).shiftRight(x.count())),
            VALUE,
            count));
  }

  private static Stream<Operation> bits() {
    return Stream.of(
        of("not", x -> x.wrap(x.a().not()), VALUE),
        of("andNot", x -> x.a().andNot(x.b()), VALUE, VALUE),
        of("rotateLeft", x -> rotateLeft(x, x.b()), VALUE, INT),
        of("rotateRight", x -> rotateLeft(x, x.b().negate()), VALUE, INT),
        of("reverse", x -> reverse(x, 1), VALUE),
        of("reverseBytes", x -> reverse(x, 8), VALUE),
        of("testBit", x -> x.a().testBit(x.index(x.bits())), VALUE, INT),
        of("setBit", x -> x.wrap(x.a().setBit(x.index(x.bits()))), VALUE, INT),
        of("clearBit", x -> x.wrap(x.a().clearBit(x.index(x.bits()))), VALUE, INT),
        of("flipBit", x -> x.wrap(x.a().flipBit(x.index(x.bits()))), VALUE, INT),
        of("bitCount", x -> x.pattern().bitCount(), VALUE),
        of("bitLength", x -> x.a().bitLength(), VALUE),
        of("numberOfLeadingZeros", x -> x.bits() - x.pattern().bitLength(), VALUE),
        of(
            "numberOfLeadingOnes",
            x -> x.bits() - x.a().not().mod(twoTo(x.bits())).bitLength(),
            VALUE),
        of("numberOfTrailingZeros", x -> x.a().setBit(x.bits()).getLowestSetBit(), VALUE),
        of("numberOfTrailingOnes", x -> x.pattern().not().getLowestSetBit(), VALUE),
        of(
            "byteAt",
            x -> x.a().shiftRight(8 * x.index((x.bits() + 7) / 8)).intValue() & 0xff,
            VALUE,
            INT),
        of("withByte", BitTwins::withByte, VALUE, INT, INT),
        of("limb", BitTwins::limb, VALUE, INT));
  }

  private static Stream<Operation> comparisons() {
    return Stream.of(
        of("min", x -> x.a().min(x.b()), VALUE, VALUE),
        of("max", x -> x.a().max(x.b()), VALUE, VALUE),
        of("clamp", BitTwins::clamp, VALUE, VALUE, VALUE),
        of("signum", x -> x.a().signum(), VALUE),
        of("isZero", x -> x.a().signum() == 0, VALUE),
        of("isOne", x -> x.a().equals(BigInteger.ONE), VALUE),
        of("isEven", x -> !x.a().testBit(0), VALUE),
        of("isOdd", x -> x.a().testBit(0), VALUE),
        of("isNegative", x -> x.a().signum() < 0, VALUE));
  }

  private static BigInteger rotateLeft(Call x, BigInteger distance) {
    BigInteger moved = x.pattern().shiftLeft(distance.mod(BigInteger.valueOf(x.bits())).intValue());
    return x.wrap(moved.or(moved.shiftRight(x.bits())));
  }

  private static BigInteger reverse(Call x, int unit) {
    require(x.bits() % unit == 0);
    BigInteger reversed = BigInteger.ZERO;
    for (int i = 0; i < x.bits(); i += unit) {
      reversed = reversed.shiftLeft(unit).or(x.a().shiftRight(i).mod(twoTo(unit)));
    }
    return x.wrap(reversed);
  }

  private static BigInteger withByte(Call x) {
    int value = x.c().intValue();
    require(value >= -128 && value < 256, IllegalArgumentException.class);
    int bytes = (x.bits() + 7) / 8;
    int shift = 8 * x.index(bytes);
    BigInteger cleared = x.a().andNot(BigInteger.valueOf(0xff).shiftLeft(shift));
    BigInteger changed = cleared.or(BigInteger.valueOf(value & 0xff).shiftLeft(shift));
    return x.exact(
        Types.wrap(x.type().isSigned() ? SInt.type(8 * bytes) : UInt.type(8 * bytes), changed));
  }

  private static long limb(Call x) {
    require(x.n() >= 0, IndexOutOfBoundsException.class);
    return x.a().shiftRight(64 * Math.min(x.n(), x.bits())).longValue();
  }

  private static BigInteger clamp(Call x) {
    require(x.b().compareTo(x.c()) <= 0, IllegalArgumentException.class);
    return x.a().min(x.c()).max(x.b());
  }
}
