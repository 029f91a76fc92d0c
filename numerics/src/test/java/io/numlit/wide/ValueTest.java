package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the operation table leaves out: identity, constants, buffers and random values. */
class ValueTest {
  private static final String ALL = "io.numlit.wide.Types#all";

  private final SplittableRandom random = new SplittableRandom(7);

  @ParameterizedTest
  @MethodSource(ALL)
  <T extends FixedInt<T>> void equalityAndHashFollowEveryBit(IntType<T> type) {
    T value = type.random(random);
    T copy = type.of(value.toBigInteger());
    assertEquals(value, copy);
    assertEquals(Arrays.hashCode(value.toLimbs()), copy.hashCode());
    for (int bit = 0; bit < type.bits(); bit++) {
      assertNotEquals(value, value.flipBit(bit));
    }
  }

  @Test
  void valuesOfDifferentTypesDiffer() {
    List<Object> ones =
        List.of(
            U256.ONE,
            I256.ONE,
            U128.ONE,
            UInt.type(256).one(),
            UInt.type(255).one(),
            BigInteger.ONE);
    ones.forEach(one -> assertEquals(1, ones.stream().filter(one::equals).count()));
    assertEquals(UInt.type(9), UInt.type(9));
    assertEquals(UInt.type(9).hashCode(), UInt.type(9).hashCode());
  }

  @ParameterizedTest
  @FieldSource("io.numlit.wide.Types#SHIPPED")
  void constantsMatchTheName(IntType<?> type) throws ReflectiveOperationException {
    Class<?> owner = type.valueClass();
    assertEquals(owner.getSimpleName(), (type.isSigned() ? "I" : "U") + type.bits());
    assertEquals(type.bits(), owner.getField("BITS").get(null));
    assertEquals(type.of(0), owner.getField("ZERO").get(null));
    assertEquals(type.of(1), owner.getField("ONE").get(null));
    assertEquals(type.of(Types.min(type)), owner.getField("MIN").get(null));
    assertEquals(type.of(Types.max(type)), owner.getField("MAX").get(null));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void limbArraysAreNeverShared(IntType<?> type) {
    long[] limbs = type.one().toLimbs();
    FixedInt<?> value = type.fromLimbs(limbs);
    limbs[0] = 2;
    value.toLimbs()[0] = 3;
    assertEquals(type.one(), value);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void noBytesAreZero(IntType<?> type) {
    assertEquals(type.zero(), type.fromBytes(new byte[0], ByteOrder.BIG_ENDIAN));
  }

  @Test
  void halvesAndSignsHaveTheirOwnClasses() {
    I256 value = I256.random(random).setBit(255).setBit(127);
    I128 high = value.high();
    U128 low = value.low();
    assertEquals(value, high.concat(low));
    assertEquals(value.asUnsigned(), high.asUnsigned().concat(low));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void buffersAreUsedInTheirOwnOrder(IntType<?> type) {
    FixedInt<?> value = type.random(random);
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer buffer = ByteBuffer.allocate(type.byteCount()).order(order);
      value.write(buffer);
      assertArrayEquals(value.toBytes(order), buffer.array());
      assertEquals(value, type.read(buffer.flip()));
      assertEquals(0, buffer.remaining());
    }
  }

  @Test
  void aFailedReadOrWriteKeepsThePosition() {
    ByteBuffer buffer = ByteBuffer.wrap(new byte[] {-1, -1, -1});
    assertThrows(BufferUnderflowException.class, () -> U32.read(buffer));
    assertThrows(BufferOverflowException.class, () -> U32.ONE.write(buffer));
    assertThrows(ArithmeticException.class, () -> UInt.type(9).read(buffer));
    assertEquals(0, buffer.position());
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T extends FixedInt<T>> void randomValuesUseEveryBit(IntType<T> type) {
    T ones = type.zero();
    T zeros = type.zero();
    for (int i = 0; i < 40; i++) {
      T value = type.random(random);
      ones = ones.or(value);
      zeros = zeros.or(value.not());
    }
    assertEquals(type.bits(), ones.and(zeros).bitCount());
  }

  /**
   * With a bound of three quarters of the range, a remainder would favour the first third twofold.
   */
  @ParameterizedTest
  @MethodSource(ALL)
  <T extends FixedInt<T>> void boundedValuesAreUnbiased(IntType<T> type) {
    T third = type.max().shiftRight(2).add(1);
    int[] counts = new int[3];
    for (int i = 0; i < 3000; i++) {
      counts[type.random(random, third.multiply(3)).divide(third).intValueExact()]++;
    }
    assertTrue(
        Arrays.stream(counts).allMatch(count -> Math.abs(count - 1000) < 120),
        Arrays.toString(counts));
    assertEquals(type.zero(), type.random(random, type.one()));
    assertThrows(IllegalArgumentException.class, () -> type.random(random, type.zero()));
  }
}
