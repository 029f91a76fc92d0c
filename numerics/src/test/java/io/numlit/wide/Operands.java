package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes values of a type that reach the carries and corrections which even random bits miss. */
final class Operands {
  private static final long[] PATTERNS = {
    0, 1, 2, -1, -2, Long.MIN_VALUE, Long.MIN_VALUE + 1, Long.MAX_VALUE, 1L << 32, 0xffffffffL
  };

  private Operands() {}

  /** Every value up to 8 bits, and the values at the edges beyond. */
  static List<BigInteger> edges(IntType<?> type) {
    int bits = type.bits();
    Stream<BigInteger> values =
        bits <= 8
            ? IntStream.range(0, 1 << bits).mapToObj(BigInteger::valueOf)
            : IntStream.of(0, 1, 63, 64, bits / 2, bits - 1)
                .mapToObj(Types::twoTo)
                .flatMap(power -> Stream.of(power, power.subtract(ONE), power.negate()));
    return values.map(value -> Types.wrap(type, value)).distinct().toList();
  }

  /** A value of any length and sign, whose limbs are mostly patterns. */
  static BigInteger next(IntType<?> type, SplittableRandom random) {
    int limbs = random.nextInt(3) == 0 ? type.limbCount() : random.nextInt(type.limbCount()) + 1;
    int patternsInFour = random.nextInt(5);
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * limbs);
    for (int i = 0; i < limbs; i++) {
      bytes.putLong(random.nextInt(4) < patternsInFour ? pattern(random) : random.nextLong());
    }
    BigInteger value = new BigInteger(1, bytes.array());
    if (random.nextInt(3) == 0) {
      value =
          Types.lowBits(value, type.bits()).shiftRight(random.nextInt(Math.min(type.bits(), 64)));
    }
    return Types.wrap(type, type.isSigned() && random.nextInt(3) == 0 ? value.negate() : value);
  }

  /**
   * Mostly {@link #next}, and sometimes a value close to a factor, power or multiple of {@code
   * other}.
   */
  static BigInteger near(IntType<?> type, BigInteger other, SplittableRandom random) {
    BigInteger related =
        switch (random.nextInt(12)) {
          case 0 -> other;
          case 1 -> other.shiftRight(64 * random.nextInt(type.limbCount()));
          case 2 -> other.divide(BigInteger.valueOf(pattern(random)).mod(twoTo(64)).max(ONE));
          case 3 -> Types.max(type).divide(other.abs().max(ONE));
          case 4 -> BigInteger.valueOf(random.nextInt(type.bits() + 2));
          default -> null;
        };
    return related == null
        ? next(type, random)
        : Types.wrap(type, related.add(BigInteger.valueOf(random.nextInt(-1, 2))));
  }

  /** A value at or next to a perfect power. */
  static BigInteger nearPower(IntType<?> type, SplittableRandom random) {
    int degree = random.nextInt(2, 6);
    BigInteger power =
        random.nextInt(4) == 0
            ? BigInteger.TEN.pow(random.nextInt(type.bits() * 3 / 10 + 1))
            : next(type, random).shiftRight(type.bits() - type.bits() / degree).pow(degree);
    return Types.wrap(type, power.add(BigInteger.valueOf(random.nextInt(-1, 2))));
  }

  static long pattern(SplittableRandom random) {
    return PATTERNS[random.nextInt(PATTERNS.length)];
  }
}
