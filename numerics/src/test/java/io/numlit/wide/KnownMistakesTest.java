package io.numlit.wide;

import static io.numlit.wide.Types.twoTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults that other libraries have shipped, each tried at every width that can show it. */
class KnownMistakesTest {
  private static final String ALL = "io.numlit.wide.Types#all";

  static Stream<IntType<?>> over64Bits() {
    return Types.all().filter(type -> type.bits() > 64);
  }

  static Stream<IntType<?>> holding256Bits() {
    return Types.all().filter(type -> Types.max(type).bitLength() >= 256);
  }

  static Stream<IntType<?>> from64Bits() {
    return Types.all().filter(type -> type.bits() >= 64);
  }

  static Stream<IntType<?>> signed() {
    return Types.all().filter(IntType::isSigned);
  }

  @ParameterizedTest
  @MethodSource("holding256Bits")
  <T extends FixedInt<T>> void longDivisionCorrectsItsEstimate(IntType<T> type) {
    T dividend = type.of(twoTo(255).add(twoTo(225)));
    T divisor = type.of(twoTo(192).add(twoTo(161)).subtract(twoTo(128)));
    assertEquals("9223372041149743102", dividend.divide(divisor).toString());
  }

  /** The top limbs divide exactly and only the lowest shows that the estimate is one too large. */
  @ParameterizedTest
  @MethodSource("holding256Bits")
  <T extends FixedInt<T>> void longDivisionAddsBack(IntType<T> type) {
    for (int top = 128; top + 3 < type.bits(); top += 21) {
      T divisor = type.of(twoTo(top).add(BigInteger.ONE));
      T dividend = type.of(twoTo(top + 2));
      assertEquals(type.of(3), dividend.divide(divisor));
      assertEquals(type.of(twoTo(top)).subtract(3), dividend.remainder(divisor));
    }
  }

  @ParameterizedTest
  @MethodSource("from64Bits")
  <T extends FixedInt<T>> void remainderOfCloseOperands(IntType<T> type) {
    assertEquals(type.of(91520), type.of(104608886616216589L).remainder(104608886616125069L));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T extends FixedInt<T>> void remainderOfSmallerDividend(IntType<T> type) {
    assertEquals(type.of(12), type.of(12).remainder(13));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T extends FixedInt<T>> void addModKeepsTheCarry(IntType<T> type) {
    assertEquals(type.zero(), type.max().addMod(type.max(), type.max()));
  }

  @ParameterizedTest
  @MethodSource("over64Bits")
  <T extends FixedInt<T>> void shiftCountIsNotTruncated(IntType<T> type) {
    assertEquals(type.zero(), type.one().shiftLeft(type.of(twoTo(64))));
    assertEquals(type.zero(), type.one().shiftLeft(type.of(twoTo(32))));
  }

  @ParameterizedTest
  @MethodSource("signed")
  <T extends FixedInt<T>> void minOverMinusOneWraps(IntType<T> type) {
    assertEquals(type.min(), type.min().divide(-1));
    assertThrows(ArithmeticException.class, () -> type.min().divideExact(-1));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T extends FixedInt<T>> void byteHasASignOnlyInASignedType(IntType<T> type) {
    T value = type.fromBytes(new byte[] {(byte) 0xE4}, ByteOrder.BIG_ENDIAN);
    assertEquals(type.isSigned() ? -28 : 228, value.intValue());
  }

  @ParameterizedTest
  @MethodSource("over64Bits")
  <T extends FixedInt<T>> void floatingPointIsRoundedOnce(IntType<T> type) {
    for (int top = 64; top < Types.max(type).bitLength(); top++) {
      T justOverHalf = type.one().setBit(top);
      assertEquals(Math.scalb(1 + 0x1p-52, top), justOverHalf.setBit(top - 53).doubleValue());
      assertEquals(Math.scalb(1 + 0x1p-23f, top), justOverHalf.setBit(top - 24).floatValue());
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T extends FixedInt<T>> void textIsDecimalByDefault(IntType<T> type) {
    assertEquals(27, type.parse("27").intValue());
    assertEquals(27, type.parse("027").intValue());
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void textJustOutOfRangeIsRefused(IntType<?> type) {
    String above = Types.max(type).add(BigInteger.ONE).toString();
    String below = Types.min(type).subtract(BigInteger.ONE).toString();
    assertThrows(NumberFormatException.class, () -> type.parse(above));
    assertThrows(NumberFormatException.class, () -> type.parse(below));
  }

  @ParameterizedTest
  @MethodSource("holding256Bits")
  void exponentIsExact(IntType<?> type) {
    assertEquals(BigInteger.TEN.pow(25), type.parse("1e+25").toBigInteger());
  }
}
