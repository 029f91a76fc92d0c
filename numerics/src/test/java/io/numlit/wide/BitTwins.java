package io.numlit.wide;

import static io.numlit.wide.Argument.INT;
import static io.numlit.wide.Argument.LONG;
import static io.numlit.wide.Argument.VALUE;
import static io.numlit.wide.Call.require;
import static io.numlit.wide.Operation.row;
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
        row("and", x -> x.a().and(x.operand()), VALUE, operand),
        row("or", x -> x.a().or(x.operand()), VALUE, operand),
        row("xor", x -> x.a().xor(x.operand()), VALUE, operand),
        row("compareTo", x -> x.a().compareTo(x.b()), VALUE, operand));
  }

  private static Stream<Operation> shifts(Argument count) {
    return Stream.of(
        row("shiftRight", x -> x.a().shiftRight(x.count()), VALUE, count),
        row("unsignedShiftRight", x -> x.wrap(x.pattern().shiftRight(x.count())), VALUE, count),
        row(
            "signedShiftRight",
            x -> x.wrap(Types.wrap(SInt.type(x.bits()), x.a()).shiftRight(x.count())),
            VALUE,
            count));
  }

  private static Stream<Operation> bits() {
    return Stream.of(
        row("not", x -> x.wrap(x.a().not()), VALUE),
        row("andNot", x -> x.a().andNot(x.b()), VALUE, VALUE),
        row("rotateLeft", x -> rotateLeft(x, x.b()), VALUE, INT),
        row("rotateRight", x -> rotateLeft(x, x.b().negate()), VALUE, INT),
        row("signExtend", BitTwins::signExtend, VALUE, INT),
        row("reverse", x -> reverse(x, 1), VALUE),
        row("reverseBytes", x -> reverse(x, 8), VALUE),
        row("testBit", x -> x.a().testBit(x.index(x.bits())), VALUE, INT),
        row("setBit", x -> x.wrap(x.a().setBit(x.index(x.bits()))), VALUE, INT),
        row("clearBit", x -> x.wrap(x.a().clearBit(x.index(x.bits()))), VALUE, INT),
        row("flipBit", x -> x.wrap(x.a().flipBit(x.index(x.bits()))), VALUE, INT),
        row("bitCount", x -> x.pattern().bitCount(), VALUE),
        row("bitLength", x -> x.a().bitLength(), VALUE),
        row("numberOfLeadingZeros", x -> x.bits() - x.pattern().bitLength(), VALUE),
        row(
            "numberOfLeadingOnes",
            x -> x.bits() - x.a().not().mod(twoTo(x.bits())).bitLength(),
            VALUE),
        row("numberOfTrailingZeros", x -> x.a().setBit(x.bits()).getLowestSetBit(), VALUE),
        row("numberOfTrailingOnes", x -> x.pattern().not().getLowestSetBit(), VALUE),
        row(
            "byteAt",
            x -> x.a().shiftRight(8 * x.index((x.bits() + 7) / 8)).intValue() & 0xff,
            VALUE,
            INT),
        row("withByte", BitTwins::withByte, VALUE, INT, INT),
        row("limb", BitTwins::limb, VALUE, INT));
  }

  private static Stream<Operation> comparisons() {
    return Stream.of(
        row("min", x -> x.a().min(x.b()), VALUE, VALUE),
        row("max", x -> x.a().max(x.b()), VALUE, VALUE),
        row("clamp", BitTwins::clamp, VALUE, VALUE, VALUE),
        row("signum", x -> x.a().signum(), VALUE),
        row("isZero", x -> x.a().signum() == 0, VALUE),
        row("isOne", x -> x.a().equals(BigInteger.ONE), VALUE),
        row("isEven", x -> !x.a().testBit(0), VALUE),
        row("isOdd", x -> x.a().testBit(0), VALUE),
        row("isNegative", x -> x.a().signum() < 0, VALUE));
  }

  private static BigInteger rotateLeft(Call x, BigInteger distance) {
    BigInteger moved = x.pattern().shiftLeft(distance.mod(BigInteger.valueOf(x.bits())).intValue());
    return x.wrap(moved.or(moved.shiftRight(x.bits())));
  }

  private static BigInteger signExtend(Call x) {
    require(x.n() > 0, IllegalArgumentException.class);
    return x.wrap(Types.wrap(SInt.type(Math.min(x.n(), x.bits())), x.a()));
  }

  private static BigInteger reverse(Call x, int unit) {
    require(x.bits() % unit == 0);
    BigInteger value = x.a();
    byte[] reversed = new byte[(x.bits() + 7) / 8];
    for (int from = 0; from < x.bits(); from++) {
      int to = x.bits() - unit - from / unit * unit + from % unit;
      if (value.testBit(from)) {
        reversed[reversed.length - 1 - to / 8] |= (byte) (1 << (to % 8));
      }
    }
    return x.wrap(new BigInteger(1, reversed));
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
