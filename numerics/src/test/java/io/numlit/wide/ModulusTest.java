package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Modulus, Residue and the modular part of ConstantTime, beside BigInteger. */
class ModulusTest {
  static Stream<IntType<?>> types() {
    return Stream.of(
        UInt.type(1),
        U8.TYPE,
        I8.TYPE,
        U64.TYPE,
        U128.TYPE,
        U160.TYPE,
        UInt.type(193),
        U256.TYPE,
        I256.TYPE,
        U384.TYPE,
        UInt.type(521),
        SInt.type(700));
  }

  /** For several lengths: each kind of ring, and both sides of the limits between them. */
  private static List<BigInteger> moduli(IntType<?> type, SplittableRandom random) {
    List<BigInteger> moduli = new ArrayList<>(List.of(ONE, BigInteger.TWO, Types.max(type)));
    int width = Types.max(type).bitLength();
    for (int bits : new int[] {width, width - 1, 64, 127, 130, 193, 209, 224, 255, 256}) {
      for (long gap : new long[] {0, 1, 2, 19, 0x1000003d1L, Long.MAX_VALUE}) {
        moduli.add(twoTo(bits).subtract(BigInteger.valueOf(gap)));
      }
      moduli.add(twoTo(bits).subtract(twoTo(Math.max(bits - 1, 0) / 2)).add(ONE));
      moduli.add(twoTo(bits).subtract(twoTo(63)).subtract(ONE));
    }
    for (int i = 0; i < 30; i++) {
      moduli.add(Operands.next(type, random).abs());
    }
    return moduli.stream().filter(m -> m.signum() > 0 && Types.fits(type, m)).distinct().toList();
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends FixedInt<T>> void everyOperationAgreesWithBigInteger(IntType<T> type) {
    SplittableRandom random = new SplittableRandom(type.bits());
    for (BigInteger m : moduli(type, random)) {
      Modulus<T> modulus = Modulus.of(type.of(m));
      BigInteger largest = m.subtract(ONE);
      for (int round = 0; round < 60; round++) {
        BigInteger a = round < 2 ? largest : Operands.near(type, m, random);
        BigInteger b = round % 20 == 0 ? largest : Operands.near(type, a, random);
        checkArithmetic(modulus, type.of(a), type.of(b));
        if (round % 15 == 1) {
          checkPowers(modulus, type.of(a), type.of(b));
        }
      }
    }
  }

  private static <T extends FixedInt<T>> void checkArithmetic(Modulus<T> modulus, T a, T b) {
    BigInteger x = a.toBigInteger();
    BigInteger y = b.toBigInteger();
    Residue<T> r = modulus.residue(a);
    Residue<T> s = modulus.residue(b);
    agree(modulus, x, r, modulus.reduce(a));
    agree(modulus, x.add(y), r.add(s), modulus.add(a, b));
    agree(modulus, x.subtract(y), r.subtract(s), modulus.subtract(a, b));
    agree(modulus, x.multiply(y), r.multiply(s), modulus.multiply(a, b));
    agree(modulus, x.multiply(x), r.square(), modulus.multiply(a, a));
    agree(modulus, x.negate(), r.negate(), a.negateMod(modulus.value()));
    assertEquals(r.value().isZero(), r.isZero());
    if (!a.type().isSigned()) {
      agree(modulus, x.add(y), s.add(r), ConstantTime.addMod(a, b, modulus));
      agree(modulus, y.subtract(x), s.subtract(r), ConstantTime.subtractMod(b, a, modulus));
      agree(modulus, x.multiply(y), s.multiply(r), ConstantTime.multiplyMod(a, b, modulus));
    }
  }

  private static <T extends FixedInt<T>> void checkPowers(Modulus<T> modulus, T a, T exponent) {
    BigInteger m = modulus.value().toBigInteger();
    BigInteger x = a.toBigInteger();
    Residue<T> r = modulus.residue(a);
    Object power = attempt(() -> x.modPow(exponent.toBigInteger(), m));
    assertEquals(power, attempt(() -> modulus.pow(a, exponent).toBigInteger()));
    assertEquals(power, attempt(() -> r.pow(exponent).value().toBigInteger()));
    if (!a.type().isSigned() && (m.testBit(0) || a.type().bits() <= 256)) {
      assertEquals(power, ConstantTime.modPow(a, exponent, modulus).toBigInteger());
    }
    for (long small : new long[] {0, 1, -1, exponent.longValue()}) {
      assertEquals(
          attempt(() -> x.modPow(BigInteger.valueOf(small), m)),
          attempt(() -> r.pow(small).value().toBigInteger()));
    }
    assertEquals(
        attempt(() -> exponent.toBigInteger().multiply(x.modInverse(m)).mod(m)),
        attempt(() -> modulus.residue(exponent).divide(r).value().toBigInteger()));
  }

  private static Object attempt(Supplier<BigInteger> operation) {
    try {
      return operation.get();
    } catch (ArithmeticException noInverse) {
      return "no inverse";
    }
  }

  private static <T extends FixedInt<T>> void agree(
      Modulus<T> modulus, BigInteger exact, Residue<T> residue, T plain) {
    BigInteger expected = exact.mod(modulus.value().toBigInteger());
    assertEquals(expected, Types.valueOf(plain), modulus::toString);
    assertEquals(expected, Types.valueOf(residue.value()), modulus::toString);
    assertEquals(modulus.residue(plain), residue, "one value has one element");
  }

  @Test
  void anyWholeNumberHasAResidue() {
    Modulus<U8> modulus = Modulus.of(U8.of(97));
    assertEquals(U8.of(96), modulus.residue(-1).value());
    assertEquals(U8.of(30), modulus.parse("1000").value());
    assertEquals(U8.ONE, modulus.parse("1e96").value());
    assertThrows(NumberFormatException.class, () -> modulus.parse("0.5"));
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    assertThrows(ArithmeticException.class, () -> Modulus.of(U256.ZERO));
    assertThrows(ArithmeticException.class, () -> Modulus.of(I256.of(-7)));
    Residue<U8> a = Modulus.of(U8.of(7)).one();
    Residue<U8> b = Modulus.of(U8.of(11)).one();
    assertNotEquals(a, b);
    assertEquals(
        "cannot mix U8 modulo 7 and U8 modulo 11; convert one of them with residue",
        assertThrows(IllegalArgumentException.class, () -> a.divide(b)).getMessage());
    Modulus<UInt> narrow = Modulus.of(UInt.type(9).of(7));
    UInt wide = UInt.type(10).of(3);
    assertThrows(IllegalArgumentException.class, () -> narrow.residue(wide));
    assertThrows(IllegalArgumentException.class, () -> ConstantTime.addMod(wide, wide, narrow));
    assertThrows(
        IllegalArgumentException.class,
        () -> ConstantTime.addMod(I8.ONE, I8.ONE, Modulus.of(I8.MAX)));
  }
}
