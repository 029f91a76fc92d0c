package io.numlit.wide;

import static io.numlit.wide.Argument.BIG;
import static io.numlit.wide.Argument.BYTES;
import static io.numlit.wide.Argument.DECIMAL;
import static io.numlit.wide.Argument.DOUBLE;
import static io.numlit.wide.Argument.INT;
import static io.numlit.wide.Argument.LIMBS;
import static io.numlit.wide.Argument.LONG;
import static io.numlit.wide.Argument.ORDER;
import static io.numlit.wide.Argument.OTHER_TYPE;
import static io.numlit.wide.Argument.OTHER_VALUE;
import static io.numlit.wide.Argument.STRING;
import static io.numlit.wide.Argument.TEXT;
import static io.numlit.wide.Argument.VALUE;
import static io.numlit.wide.Call.require;
import static io.numlit.wide.Operation.row;
import static io.numlit.wide.Operation.typed;
import static io.numlit.wide.Types.twoTo;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table's rows for factories, widths and output. */
final class ConversionTwins {
  private ConversionTwins() {}

  static Stream<Operation> all() {
    Stream<Operation> numbers =
        Stream.of(LONG, BIG, DECIMAL, DOUBLE).flatMap(ConversionTwins::fromNumber);
    return Stream.of(numbers, factories(), widths(), output()).flatMap(rows -> rows);
  }

  private static Stream<Operation> fromNumber(Argument kind) {
    return Stream.of(
        row("of", x -> x.exact(decimal(x).toBigIntegerExact()), kind),
        row("wrapping", x -> x.wrap(decimal(x).toBigInteger()), kind),
        row("saturating", ConversionTwins::saturating, kind));
  }

  private static Stream<Operation> factories() {
    return Stream.of(
        row("zero", x -> BigInteger.ZERO),
        row("one", x -> x.exact(BigInteger.ONE)),
        row("min", x -> Types.min(x.type())),
        row("max", x -> Types.max(x.type())),
        row("ofUnsigned", x -> x.exact(x.a().mod(twoTo(64))), LONG),
        row("parse", x -> parse(x, 10), TEXT),
        row("parse", x -> parse(x, x.n()), TEXT, INT),
        row("valueOf", x -> parse(x, 10), STRING),
        row("tryParse", x -> tryParse(x, 10), TEXT),
        row("tryParse", x -> tryParse(x, x.n()), TEXT, INT),
        row("ofBinaryValue", x -> x.exact(decimal(x).toBigIntegerExact()), DOUBLE),
        row("fromBytes", ConversionTwins::fromBytes, BYTES, ORDER),
        row("fromLimbs", ConversionTwins::fromLimbs, LIMBS));
  }

  private static Stream<Operation> widths() {
    return Stream.of(
        row("asSigned", x -> typed(true, x.bits(), Types.wrap(SInt.type(x.bits()), x.a())), VALUE),
        row("asUnsigned", x -> typed(false, x.bits(), x.pattern()), VALUE),
        row(
            "to",
            x -> convert(x, (type, value) -> new Call(type, x.arguments()).exact(value)),
            VALUE,
            OTHER_TYPE),
        row(
            "checkedTo",
            x -> Optional.of(x.a()).filter(a -> Types.fits(x.get(1, IntType.class), a)),
            VALUE,
            OTHER_TYPE),
        row("wrapTo", x -> convert(x, Types::wrap), VALUE, OTHER_TYPE),
        row("saturateTo", x -> convert(x, Types::saturate), VALUE, OTHER_TYPE),
        row("concat", ConversionTwins::concat, VALUE, OTHER_VALUE),
        row("low", x -> typed(false, half(x), x.a().mod(twoTo(half(x)))), VALUE),
        row(
            "high",
            x -> typed(x.type().isSigned(), x.bits() - half(x), x.a().shiftRight(half(x))),
            VALUE));
  }

  private static Stream<Operation> output() {
    return Stream.of(
        row("toBigInteger", Call::a, VALUE),
        row("toBigDecimal", x -> new BigDecimal(x.a()), VALUE),
        row("intValue", x -> x.a().intValue(), VALUE),
        row("longValue", x -> x.a().longValue(), VALUE),
        row("intValueExact", x -> x.a().intValueExact(), VALUE),
        row("longValueExact", x -> x.a().longValueExact(), VALUE),
        row("floatValue", x -> x.a().floatValue(), VALUE),
        row("doubleValue", x -> x.a().doubleValue(), VALUE),
        row("toBytes", ConversionTwins::toBytes, VALUE, ORDER),
        row(
            "toLimbs",
            x ->
                IntStream.range(0, (x.bits() + 63) / 64)
                    .mapToObj(i -> x.a().shiftRight(64 * i).longValue())
                    .toList(),
            VALUE),
        row("toString", x -> x.a().toString(radix(x.n())), VALUE, INT),
        row(
            "toPaddedHexString",
            x -> String.format("%0" + (x.bits() + 3) / 4 + "x", x.pattern()),
            VALUE),
        row("toHexString", x -> x.pattern().toString(16), VALUE));
  }

  private static BigDecimal decimal(Call x) {
    Object number = x.arguments().get(0);
    if (number instanceof Double value) {
      require(Double.isFinite(value));
      return new BigDecimal(value);
    }
    return number instanceof BigDecimal value ? value : new BigDecimal(x.a());
  }

  private static BigInteger saturating(Call x) {
    if (x.arguments().get(0) instanceof Double value && value.isInfinite()) {
      return value < 0 ? Types.min(x.type()) : Types.max(x.type());
    }
    return Types.saturate(x.type(), decimal(x).toBigInteger());
  }

  private static BigInteger parse(Call x, int radix) {
    try {
      return x.exact(new BigInteger(x.get(0, String.class), radix));
    } catch (NumberFormatException | Call.Refusal refused) {
      throw new Call.Refusal(NumberFormatException.class);
    }
  }

  private static Optional<BigInteger> tryParse(Call x, int radix) {
    require(radix >= 2 && radix <= 36, NumberFormatException.class);
    return Call.checked(() -> parse(x, radix));
  }

  private static int radix(int radix) {
    require(radix >= 2 && radix <= 36, IllegalArgumentException.class);
    return radix;
  }

  private static BigInteger fromBytes(Call x) {
    byte[] bytes = x.get(0, byte[].class);
    boolean bigEndian = x.get(1, ByteOrder.class) == ByteOrder.BIG_ENDIAN;
    byte[] ordered = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      ordered[i] = bytes[bigEndian ? i : bytes.length - 1 - i];
    }
    return x.exact(x.type().isSigned() ? new BigInteger(ordered) : new BigInteger(1, ordered));
  }

  private static BigInteger fromLimbs(Call x) {
    long[] limbs = x.get(0, long[].class);
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < limbs.length; i++) {
      BigInteger limb = BigInteger.valueOf(limbs[i]);
      boolean hasSign = x.type().isSigned() && i == limbs.length - 1;
      value = value.add((hasSign ? limb : limb.mod(twoTo(64))).shiftLeft(64 * i));
    }
    return x.exact(value);
  }

  private static String toBytes(Call x) {
    byte[] bytes = new byte[(x.bits() + 7) / 8];
    boolean bigEndian = x.get(1, ByteOrder.class) == ByteOrder.BIG_ENDIAN;
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = x.a().shiftRight(8 * (bigEndian ? bytes.length - 1 - i : i)).byteValue();
    }
    return HexFormat.of().formatHex(bytes);
  }

  private static Object convert(Call x, BiFunction<IntType<?>, BigInteger, BigInteger> conversion) {
    IntType<?> target = (IntType<?>) x.arguments().get(1);
    return typed(target.isSigned(), target.bits(), conversion.apply(target, x.a()));
  }

  private static Object concat(Call x) {
    int lowBits = ((FixedInt<?>) x.arguments().get(1)).type().bits();
    require(x.bits() + lowBits <= 65_536, IllegalArgumentException.class);
    BigInteger joined = x.a().shiftLeft(lowBits).or(x.b().mod(twoTo(lowBits)));
    return typed(x.type().isSigned(), x.bits() + lowBits, joined);
  }

  private static int half(Call x) {
    require(x.bits() > 1);
    return x.bits() / 2;
  }
}
