package io.numlit.wide;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of argument in the operation table, and how to choose each. */
enum Argument {
  /** A value of the type under test, held as a BigInteger. */
  VALUE(FixedInt.class),
  LONG(long.class),
  /** A count, index, exponent, degree or radix. */
  INT(int.class),
  BOOLEAN(boolean.class),
  OTHER_VALUE(FixedInt.class),
  OTHER_TYPE(IntType.class),
  ORDER(ByteOrder.class),
  ROUNDING(RoundingMode.class),
  BIG(BigInteger.class),
  DECIMAL(BigDecimal.class),
  DOUBLE(double.class),
  BYTES(byte[].class),
  LIMBS(long[].class),
  /** Decimal digits, which in a greater radix read as a greater number. */
  TEXT(CharSequence.class),
  STRING(String.class);

  private static final List<IntType<?>> OTHERS =
      List.of(
          U8.TYPE,
          I8.TYPE,
          U64.TYPE,
          I64.TYPE,
          I160.TYPE,
          U256.TYPE,
          I256.TYPE,
          SInt.type(1),
          UInt.type(1100));

  private static final List<RoundingMode> MODES = List.of(RoundingMode.values());

  final Class<?> parameter;

  Argument(Class<?> parameter) {
    this.parameter = parameter;
  }

  /** The values that are always tried; for some kinds there are none, and all are random. */
  List<?> edges(IntType<?> type) {
    int bits = type.bits();
    return switch (this) {
      case VALUE -> Operands.edges(type);
      case LONG ->
          List.of(
              0L,
              1L,
              -1L,
              2L,
              127L,
              128L,
              -128L,
              -129L,
              255L,
              256L,
              Long.MIN_VALUE,
              Long.MAX_VALUE);
      case INT ->
          IntStream.concat(
                  IntStream.rangeClosed(-1, 10),
                  IntStream.of(
                      36,
                      37,
                      63,
                      64,
                      65,
                      bits - 1,
                      bits,
                      bits + 1,
                      Integer.MAX_VALUE,
                      Integer.MIN_VALUE))
              .distinct()
              .boxed()
              .toList();
      case OTHER_TYPE -> OTHERS;
      case BIG -> limits(type);
      case TEXT, STRING -> limits(type).stream().map(BigInteger::toString).toList();
      case DECIMAL ->
          limits(type).stream()
              .map(BigDecimal::new)
              .flatMap(
                  limit -> Stream.of(limit, limit.setScale(3), limit.add(new BigDecimal("0.5"))))
              .toList();
      case DOUBLE ->
          List.of(
              0.0,
              -0.0,
              0.5,
              -0.5,
              1e22,
              0x1p63,
              -0x1p63,
              0x1p64,
              Math.scalb(1.0, bits),
              Math.scalb(-1.0, bits - 1),
              Double.MIN_VALUE,
              Double.MAX_VALUE,
              Double.NaN,
              Double.POSITIVE_INFINITY,
              Double.NEGATIVE_INFINITY);
      default -> List.of();
    };
  }

  private static List<BigInteger> limits(IntType<?> type) {
    return Stream.of(Types.min(type), BigInteger.ZERO, Types.max(type))
        .flatMap(
            limit -> Stream.of(limit.subtract(BigInteger.ONE), limit, limit.add(BigInteger.ONE)))
        .toList();
  }

  /** Chooses a value to go with the first argument, {@code first}. */
  Object next(IntType<?> type, Object first, SplittableRandom random) {
    return switch (this) {
      case VALUE ->
          first instanceof BigInteger other
              ? Operands.near(type, other, random)
              : random.nextInt(5) == 0
                  ? Operands.nearPower(type, random)
                  : Operands.next(type, random);
      case LONG -> Operands.next(I64.TYPE, random).longValue();
      case INT -> random.nextInt(-1, random.nextBoolean() ? 38 : Math.max(type.bits() + 70, 260));
      case BOOLEAN -> random.nextBoolean();
      case OTHER_VALUE -> {
        IntType<?> other = otherType(type, random);
        yield other.of(Operands.next(other, random));
      }
      case OTHER_TYPE -> otherType(type, random);
      case ORDER -> random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      case BIG -> anySize(type, random);
      case ROUNDING -> MODES.get(random.nextInt(MODES.size()));
      case TEXT, STRING -> anySize(type, random).toString();
      case DECIMAL -> new BigDecimal(anySize(type, random), random.nextInt(-20, 4) / 2);
      case DOUBLE -> anySize(type, random).doubleValue() / (1 << random.nextInt(3));
      case BYTES -> anySize(type, random).toByteArray();
      case LIMBS ->
          IntStream.range(0, random.nextInt(type.limbCount() + 3))
              .mapToLong(i -> random.nextBoolean() ? Operands.pattern(random) : -random.nextInt(2))
              .toArray();
    };
  }

  private static IntType<?> otherType(IntType<?> type, SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> SInt.type(type.bits());
      case 1 -> UInt.type(type.bits());
      default -> OTHERS.get(random.nextInt(OTHERS.size()));
    };
  }

  private static BigInteger anySize(IntType<?> type, SplittableRandom random) {
    return random.nextBoolean()
        ? Operands.next(type, random)
        : Operands.next(SInt.type(type.bits()), random).shiftLeft(random.nextInt(80));
  }
}
