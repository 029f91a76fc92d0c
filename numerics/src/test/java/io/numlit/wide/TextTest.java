package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @MethodSource("io.numlit.wide.Types#all")
  void everyRadixIsReadInEitherCase(IntType<?> type) {
    SplittableRandom random = new SplittableRandom(type.hashCode());
    for (int round = 0; round < 350; round++) {
      int radix = 2 + round % 35;
      BigInteger value = Operands.next(type, random);
      String text = value.toString(radix);
      assertEquals(type.of(value), type.parse(text, radix));
      assertEquals(type.of(value), type.parse(" " + text.toUpperCase(Locale.ROOT) + "\n", radix));
    }
  }

  @Test
  void everyDecimalLengthIsPrintedAndRead() {
    for (int digits = 0; digits < 400; digits++) {
      for (int offset = -1; offset <= 1; offset++) {
        BigInteger value = BigInteger.TEN.pow(digits).add(BigInteger.valueOf(offset)).negate();
        SInt number = SInt.type(value.bitLength() + 1).of(value);
        assertEquals(value.toString(), number.toString());
        assertEquals(number, number.type().parse(value.toString()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("io.numlit.wide.Types#all")
  void textJustPastTheRangeIsRefused(IntType<?> type) {
    BigInteger max = Types.max(type);
    BigInteger min = type.isSigned() ? max.not() : BigInteger.ZERO;
    // The last one has the low bits of 0, in any number of limbs that the type computes with.
    BigInteger far = Types.twoTo(Math.max(256, 64 * type.limbCount()));
    for (int radix : new int[] {10, 16, 7}) {
      assertEquals(type.max(), type.parse(max.toString(radix), radix));
      assertEquals(type.min(), type.parse(min.toString(radix), radix));
      for (BigInteger past : List.of(max.add(BigInteger.ONE), min.subtract(BigInteger.ONE), far)) {
        assertEquals(Optional.empty(), type.tryParse(past.toString(radix), radix));
      }
    }
  }

  @Test
  void theWidestValueIsPrintedAndRead() {
    UInt max = UInt.type(IntType.MAX_BITS).max();
    for (int radix : new int[] {2, 3, 10, 16, 36}) {
      String text = Types.max(max.type()).toString(radix);
      assertEquals(text, max.toString(radix));
      assertEquals(max, max.type().parse(text, radix));
    }
  }

  @Test
  void anyStrayCharacterAmongDigitsIsRefused() {
    for (char stray : "/:*?\0°İ\u0663\uff11".toCharArray()) {
      for (int index = 0; index < 43; index++) {
        StringBuilder text = new StringBuilder("7".repeat(43) + "1").insert(index, stray);
        assertThrows(NumberFormatException.class, () -> U256.parse(text), text::toString);
        assertThrows(NumberFormatException.class, () -> U256.parse(text, 10), text::toString);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "' 42 ', 42",
    "+42, 42",
    "-0, 0",
    "0XfF, 255",
    "0b101, 5",
    "0o17, 15",
    "1_000, 1000",
    "1.5e3, 1500",
    "12/4, 3",
    "0e999999999, 0",
    "42_U256, 42"
  })
  void theLiteralGrammarIsRead(String text, long expected) {
    assertEquals(U256.of(expected), U256.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " ", "-", "+", "--1", "_1", "1_", "0x", "1.5", "1/3", "1e-1", "42_U8"})
  void malformedTextIsRefused(String text) {
    assertThrows(NumberFormatException.class, () -> I256.parse(text));
    assertThrows(NumberFormatException.class, () -> I256.parse(text, 10));
  }

  @Test
  void signsZerosAndUnderscoresAreAccepted() {
    assertEquals(U8.MAX, U8.parse("+f_f", 16));
    assertEquals(U8.ZERO, U8.parse("-0", 2));
    assertEquals(U8.ONE, U8.parse("0".repeat(500) + "1"));
    assertEquals(U8.ONE, U8.parse("0".repeat(500) + "1", 7));
  }

  @Test
  void aMegabyteOfDigitsIsRefusedByItsLength() {
    String digits = "9".repeat(1 << 20);
    assertTrue(
        assertThrows(NumberFormatException.class, () -> U256.parse(digits))
            .getMessage()
            .contains("100,000 characters"));
    assertTrue(
        assertThrows(NumberFormatException.class, () -> U256.parse(digits, 16))
            .getMessage()
            .contains("100,000 characters"));
  }
}
