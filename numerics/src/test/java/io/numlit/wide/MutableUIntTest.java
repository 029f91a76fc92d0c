package io.numlit.wide;

import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutableUIntTest {
  private record Flagged(
      BiPredicate<MutableUInt, MutableUInt> ours, BinaryOperator<BigInteger> twin) {}

  private record Plain(
      BiConsumer<MutableUInt, MutableUInt> ours, BinaryOperator<BigInteger> twin) {}

  private static final List<Flagged> FLAGGED =
      List.of(
          new Flagged(MutableUInt::add, BigInteger::add),
          new Flagged(MutableUInt::subtract, BigInteger::subtract),
          new Flagged(MutableUInt::multiply, BigInteger::multiply),
          new Flagged((a, b) -> a.add(word(b)), (a, b) -> a.add(word(b))),
          new Flagged((a, b) -> a.subtract(word(b)), (a, b) -> a.subtract(word(b))),
          new Flagged((a, b) -> a.multiply(word(b)), (a, b) -> a.multiply(word(b))));

  private static final List<Plain> PLAIN =
      List.of(
          new Plain(MutableUInt::set, (a, b) -> b),
          new Plain((a, b) -> a.set(word(b)), (a, b) -> word(b)),
          new Plain(MutableUInt::divide, BigInteger::divide),
          new Plain(MutableUInt::remainder, BigInteger::mod),
          new Plain((a, b) -> a.divide(word(b)), (a, b) -> a.divide(word(b))),
          new Plain((a, b) -> a.set(a.divide(word(b))), (a, b) -> a.mod(word(b))),
          new Plain(MutableUInt::and, BigInteger::and),
          new Plain(MutableUInt::or, BigInteger::or),
          new Plain(MutableUInt::xor, BigInteger::xor),
          new Plain((a, b) -> a.not(), (a, b) -> a.not()),
          new Plain((a, b) -> a.negate(), (a, b) -> a.negate()),
          new Plain((a, b) -> a.shiftLeft(b.bitLength()), (a, b) -> a.shiftLeft(b.bitLength())),
          new Plain((a, b) -> a.shiftRight(b.bitLength()), (a, b) -> a.shiftRight(b.bitLength())),
          new Plain((a, b) -> a.setBit(b.bitLength() - 1), (a, b) -> a.setBit(b.bitLength() - 1)),
          new Plain(
              (a, b) -> a.clearBit(b.bitLength() - 1), (a, b) -> a.clearBit(b.bitLength() - 1)));

  /** A positive long made of the low bits. */
  private static long word(MutableUInt value) {
    return (value.limb(0) & Long.MAX_VALUE) | 1;
  }

  private static BigInteger word(BigInteger value) {
    return value.mod(Types.twoTo(63)).setBit(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 63, 64, 65, 127, 128, 129, 256, 521, 1337})
  void everyOperationAgreesWithBigInteger(int bits) {
    IntType<UInt> type = UInt.type(bits);
    SplittableRandom random = new SplittableRandom(bits);
    MutableUInt a = MutableUInt.ofWidth(bits);
    for (int round = 0; round < 1000; round++) {
      BigInteger x = Operands.next(type, random);
      boolean itself = round % 10 == 0 && x.signum() > 0;
      BigInteger y = itself ? x : Operands.near(type, x, random).max(BigInteger.ONE);
      MutableUInt b = itself ? a : MutableUInt.copyOf(type.of(y));
      for (Flagged row : FLAGGED) {
        a.set(type.of(x));
        BigInteger exact = row.twin().apply(x, y);
        assertEquals(!Types.fits(type, exact), row.ours().test(a, b), () -> x + ", " + y);
        assertEquals(Types.wrap(type, exact), valueOf(a));
      }
      for (Plain row : PLAIN) {
        a.set(type.of(x));
        row.ours().accept(a, b);
        assertEquals(Types.wrap(type, row.twin().apply(x, y)), valueOf(a), () -> x + ", " + y);
      }
      a.set(type.of(x));
      assertEquals(x.compareTo(y), Integer.signum(a.compareTo(b)));
      assertEquals(x.testBit(round % bits), a.testBit(round % bits));
      assertEquals(x.equals(ZERO), a.isZero());
      assertEquals(y, valueOf(b));
    }
  }

  /** From the limbs as they are, so that stray bits past the width show. */
  private static BigInteger valueOf(MutableUInt value) {
    return Types.valueOf(UInt.type(64 * value.limbs.length).fromLimbs(value.limbs));
  }

  @Test
  void nothingIsAllocated() {
    MutableUInt a = MutableUInt.ofWidth(521);
    MutableUInt b = MutableUInt.copyOf(UInt.type(521).max().shiftRight(300));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int rounds = 1000;
    runAll(a, b);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < rounds; i++) {
      runAll(a, b);
    }
    // The JVM's own linking may allocate once; any object in an operation would take 16 each time.
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 8L * rounds);
  }

  private static void runAll(MutableUInt a, MutableUInt b) {
    for (int i = 0; i < FLAGGED.size() + PLAIN.size(); i++) {
      a.set(0);
      a.not();
      if (i < PLAIN.size()) {
        PLAIN.get(i).ours().accept(a, b);
      } else if (FLAGGED.get(i - PLAIN.size()).ours().test(a, b)) {
        a.wipe();
      }
    }
  }

  @Test
  void wipeLeavesNothingInAnyArray() throws ReflectiveOperationException {
    MutableUInt secret = MutableUInt.copyOf(U256.MAX);
    secret.divide(1_000_003);
    secret.wipe();
    for (Field field : MutableUInt.class.getDeclaredFields()) {
      field.setAccessible(true);
      if (field.get(secret) instanceof long[] array) {
        assertArrayEquals(new long[array.length], array, field.getName());
      }
    }
  }

  @Test
  void aRefusedOperationChangesNothing() {
    MutableUInt value = MutableUInt.copyOf(U8.of(200));
    assertThrows(ArithmeticException.class, () -> value.divide(0));
    assertThrows(ArithmeticException.class, () -> value.add(256));
    assertThrows(ArithmeticException.class, () -> value.multiply(-1));
    assertThrows(ArithmeticException.class, () -> value.set(I8.of(-1)));
    assertThrows(ArithmeticException.class, () -> value.shiftLeft(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> value.setBit(8));
    assertThrows(IllegalArgumentException.class, () -> value.add(MutableUInt.ofWidth(9)));
    assertEquals(UInt.type(8).of(200), value.toUInt());
  }
}
