package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Operations that work from an estimate or on many digits at once, where that is closest to wrong.
 */
class ShortcutsTest {
  private static final int ROUNDS = 5 * Integer.getInteger("numlit.rounds", 200);
  private static final List<RoundingMode> MODES =
      List.copyOf(EnumSet.complementOf(EnumSet.of(RoundingMode.UNNECESSARY)));

  static Stream<IntType<?>> types() {
    return Stream.of(
        U64.TYPE, U128.TYPE, I128.TYPE, U160.TYPE, U256.TYPE, I256.TYPE, UInt.type(1100));
  }

  /** Runs Euclid's algorithm backward, so that runs of ones and huge quotients both occur. */
  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void chosenQuotientsLeadToTheDivisorAndTheInverse(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      BigInteger divisor =
          round % 2 == 0 ? ONE : Operands.next(type, random).abs().shiftRight(1).max(ONE);
      BigInteger larger = divisor;
      BigInteger smaller = ZERO;
      while (true) {
        BigInteger quotient =
            random.nextInt(1 + round % 40) > 0
                ? ONE
                : twoTo(random.nextInt(70)).add(BigInteger.valueOf(random.nextInt(-1, 2))).max(ONE);
        BigInteger next = larger.multiply(quotient).add(smaller);
        if (!Types.fits(type, next)) {
          break;
        }
        smaller = larger;
        larger = next;
      }
      assertEquals(type.of(divisor), type.of(smaller).gcd(type.of(larger)));
      assertEquals(
          divisor.equals(ONE) ? Optional.of(type.of(smaller.modInverse(larger))) : Optional.empty(),
          type.of(smaller).checkedModInverse(type.of(larger)));
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void sumsBesideAMultipleAreReduced(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < 5 * ROUNDS; round++) {
      BigInteger m = Operands.next(type, random).max(ONE);
      BigInteger a = Operands.next(type, random);
      BigInteger roughB = Operands.next(type, random);
      BigInteger step =
          twoTo(random.nextInt(type.bits())).multiply(BigInteger.valueOf(random.nextInt(-1, 2)));
      BigInteger b = Types.wrap(type, roughB.subtract(a.add(roughB).mod(m)).add(step));
      assertEquals(type.of(a.add(b).mod(m)), type.of(a).addMod(type.of(b), type.of(m)));
    }
  }

  /** Chooses limb 3 of the product near 0, where the lower limbs decide its carry. */
  @Test
  void theLowestLimbsCarryIntoTheHighHalf() {
    SplittableRandom random = new SplittableRandom(256);
    for (int round = 0; round < 10 * ROUNDS; round++) {
      BigInteger a = Operands.next(U256.TYPE, random).setBit(0);
      BigInteger low =
          U256.random(random)
              .shiftRight(64)
              .toBigInteger()
              .add(BigInteger.valueOf(random.nextInt(-3, 8)).shiftLeft(192));
      BigInteger b = low.multiply(a.modInverse(twoTo(256))).mod(twoTo(256));
      assertEquals(U256.of(a.multiply(b).shiftRight(256)), U256.of(a).multiplyHigh(U256.of(b)));
    }
  }

  /** Chooses the divisor so that the quotient is near the end of the range, on either side. */
  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void scaledQuotientsEndWithTheRange(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    BigInteger max = Types.max(type);
    for (int round = 0; round < 5 * ROUNDS; round++) {
      BigInteger a = Operands.next(type, random);
      BigInteger divisor = Operands.next(type, random).abs().min(a.abs()).min(max).max(ONE);
      BigInteger near = max.multiply(divisor).divide(a.abs().max(ONE));
      BigInteger b = near.add(BigInteger.valueOf(random.nextInt(3))).min(max);
      RoundingMode mode = MODES.get(round % MODES.size());
      BigInteger quotient =
          new BigDecimal(a.multiply(b)).divide(new BigDecimal(divisor), 0, mode).toBigInteger();
      assertEquals(
          Types.fits(type, quotient) ? Optional.of(type.of(quotient)) : Optional.empty(),
          type.of(a).checkedMultiplyDivide(type.of(b), type.of(divisor), mode));
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void rootsStepAtEachPower(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < 3 * ROUNDS; round++) {
      int degree = Math.max(2, round % 9);
      BigInteger greatest = twoTo(Types.max(type).bitLength() / degree).subtract(ONE);
      BigInteger root = Operands.next(type, random).mod(greatest).shiftRight(round % 10).add(ONE);
      T power = type.of(root.pow(degree));
      assertEquals(type.of(root), power.root(degree));
      assertEquals(type.of(root.subtract(ONE)), power.subtract(1).root(degree));
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void logarithmsStepAtEachPower(IntType<T> type) {
    for (long base : new long[] {2, 3, 10, 255, 1_000_003, Long.MAX_VALUE}) {
      BigInteger factor = BigInteger.valueOf(base);
      for (int exponent = 1; Types.fits(type, factor.pow(exponent)); exponent++) {
        T power = type.of(factor.pow(exponent));
        if (base == 10) {
          assertEquals(exponent, power.log10());
          assertEquals(exponent - 1, power.subtract(1).log10());
          assertEquals(exponent - 1, power.subtract(power.shiftRight(52).add(1)).log10());
        }
        assertEquals(exponent, power.log(base));
        assertEquals(exponent - 1, power.subtract(1).log(base));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void everyRadixIsPrintedAndReadInEitherCase(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      int radix = round % 2 == 0 ? 16 : 2 + round % 35;
      BigInteger value = Operands.next(type, random);
      String text = value.toString(radix);
      assertEquals(text, type.of(value).toString(radix));
      assertEquals(type.of(value), type.parse(text, radix));
      assertEquals(type.of(value), type.parse(text.toUpperCase(Locale.ROOT), radix));
    }
  }

  /** Characters past Latin-1 are included, since their low byte may be a digit's. */
  @Test
  void onlyDigitsAreReadAtAnyPlace() {
    for (int radix : new int[] {16, 35}) {
      for (int place = 1; place < 20; place++) {
        for (char symbol = 0; symbol < 0x180; symbol++) {
          String text = "1".repeat(place) + symbol + "f".repeat(20 - place);
          boolean valid = symbol == '_' || (symbol < 128 && Character.digit(symbol, radix) >= 0);
          assertEquals(
              valid
                  ? Optional.of(U256.of(new BigInteger(text.replace("_", ""), radix)))
                  : Optional.empty(),
              U256.tryParse(text, radix));
        }
      }
    }
  }

  /** The bit that breaks a tie may lie anywhere below the bits that are kept. */
  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void tiesAreRoundedOnce(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      int kept = round % 2 == 0 ? 53 : 24;
      int shift = random.nextInt(1, type.bits() - kept - 1);
      BigInteger tie =
          BigInteger.valueOf(random.nextLong(1L << kept, 2L << kept) | 1).shiftLeft(shift);
      BigInteger near =
          tie.add(BigInteger.valueOf(random.nextInt(-1, 2)).shiftLeft(random.nextInt(shift)));
      BigInteger value = type.isSigned() && random.nextBoolean() ? near.negate() : near;
      assertEquals(value.doubleValue(), type.of(value).doubleValue());
      assertEquals(value.floatValue(), type.of(value).floatValue());
    }
  }
}
