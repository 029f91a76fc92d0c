package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.numlit.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalMessagesTest {
  private static void refused(String message, Executable action) {
    assertEquals(message, assertThrows(RuntimeException.class, action).getMessage());
  }

  @Test
  void valueTypeAndRangeAreNamed() {
    refused("256 does not fit U8 (0..255)", () -> U8.TYPE.from(Literal.parse("256")));
    refused("0x80 does not fit I8 (-128..127)", () -> I8.parse("0x80"));
    refused("-1 does not fit U256 (0..2^256-1)", () -> U256.ONE.add(-1));
    refused("1e39 does not fit I128 (-2^127..2^127-1)", () -> I128.parse("1e39"));
    refused("8 does not fit UInt(3) (0..7)", () -> UInt.type(3).of(8));
    refused("-129 does not fit I8 (-128..127)", () -> I256.of(-129).to(I8.TYPE));
    refused("1ff in base 16 does not fit U8 (0..255)", () -> U8.parse("1ff", 16));
    refused(
        "258 does not fit U8 (0..255)",
        () -> U8.fromBytes(new byte[] {1, 2}, ByteOrder.BIG_ENDIAN));
    refused("1.5 does not fit U8 (0..255): it is not a whole number", () -> U8.parse("1.5"));
    refused("NaN does not fit U8 (0..255)", () -> U8.saturating(Double.NaN));
  }

  @Test
  void overflowShowsTheOperation() {
    refused("255 + 1 does not fit U8 (0..255)", () -> U8.MAX.addExact(1));
    refused("negate(-128) does not fit I8 (-128..127)", I8.MIN::negateExact);
    refused("lcm(16, 17) does not fit U8 (0..255)", () -> U8.of(16).lcm(U8.of(17)));
    refused(
        "6 has no inverse modulo 9: both are multiples of 3", () -> U8.of(6).modInverse(U8.of(9)));
    refused("the modulus must be positive, not 0", () -> U256.ONE.multiplyMod(U256.ONE, U256.ZERO));
  }

  @Test
  void badTextShowsThePosition() {
    refused(
        "\" 12g4\" is not a number: 'g' is not a digit in base 16 at index 3",
        () -> U64.parse(" 12g4", 16));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`\ufeff12` | <U+FEFF>12 | a digit is expected instead of U+FEFF at index 0",
        "`12\u200b` | 12<U+200B> | U+200B is not expected at index 2",
        "`12\u00a0` | 12<U+00A0> | U+00A0 is not expected at index 2",
        "`\u22125` | \u22125 | a digit is expected instead of '\u2212' (U+2212) at index 0",
        "`1e\u22125` | 1e\u22125 | '\u2212' (U+2212) is not expected at index 2",
        "`1\uff10` | 1\uff10 | '\uff10' (U+FF10) is not expected at index 1",
        "`1\ud835\udfce` | 1\ud835\udfce | '\ud835\udfce' (U+1D7CE) is not expected at index 1",
        "` 1 000` | ` 1 000` | a space (U+0020) is not expected at index 2",
        "`1 \u200b0` | 1 <U+200B>0 | U+200B is not expected at index 2",
        "`1\t0` | 1<U+0009>0 | U+0009 is not expected at index 1",
        "`- 5` | - 5 | a digit is expected instead of a space (U+0020) at index 1",
        "`   ` | `   ` | a digit is expected instead of a space (U+0020) at index 0"
      })
  void aCharacterThatMisleadsIsNamedByItsCodePoint(String text, String shown, String reason) {
    refused("\"" + shown + "\" is not a number: " + reason, () -> I256.parse(text));
  }

  @Test
  void everyParserNamesSuchCharacters() {
    refused(
        "unknown suffix in \"1\u04355\", which holds '\u0435' (U+0435); the only suffix of U64 is its name",
        () -> U64.parse("1\u04355"));
    refused(
        "\"1<U+202F>000\" is not a number: U+202F is not a digit in base 10 at index 1",
        () -> U64.parse("1\u202f000", 10));
    refused(
        "\"0\u04451\" is not a number: the prefix 0x is expected instead of '\u0445' (U+0445) at index 1",
        () -> HexQuantity.decode("0\u04451", U64.TYPE));
    refused(
        "\"0x1<U+000A>\" is not a number: a hex digit is expected instead of U+000A at index 3",
        () -> HexQuantity.decode("0x1\n", U64.TYPE));
  }

  @Test
  void aRoundingThatIsForbiddenIsNotCalledAnOverflow() {
    String reason = " / 2 leaves a remainder, and the rounding mode is UNNECESSARY";
    refused("7" + reason, () -> U8.of(7).divide(U8.of(2), RoundingMode.UNNECESSARY));
    refused(
        "7 * 1" + reason,
        () -> U8.of(7).multiplyDivide(U8.ONE, U8.of(2), RoundingMode.UNNECESSARY));
    refused(
        "multiplyDivide(7, 73, 2) does not fit U8 (0..255)",
        () -> U8.of(7).multiplyDivide(U8.of(73), U8.of(2), RoundingMode.UP));
  }

  @Test
  void hugeValuesAreNeitherBuiltNorPrinted() {
    refused("1e999999999 does not fit U8 (0..255)", () -> U8.parse("1e999999999"));
    refused("1E+999999999 does not fit U8 (0..255)", () -> U8.of(new BigDecimal("1e999999999")));
    refused(
        "1E-999999999 does not fit U8 (0..255): it is not a whole number",
        () -> U8.of(new BigDecimal("1e-999999999")));
    BigInteger huge = Types.twoTo(8_000_000);
    refused("a number of 8000001 bits does not fit U8 (0..255)", () -> U8.of(huge));
    refused(
        "a number of 8000001 bits does not fit U8 (0..255)",
        () -> U8.fromBytes(huge.toByteArray(), ByteOrder.BIG_ENDIAN));
    refused(
        "a decimal of more than 300 digits does not fit U8 (0..255)",
        () -> U8.of(new BigDecimal(huge, 5)));
    assertEquals(I256.ZERO, I256.wrapping(new BigDecimal("7e999999999")));
    assertEquals(I256.MIN, I256.saturating(new BigDecimal("-7e999999999")));
    assertEquals(I256.ZERO, I256.saturating(new BigDecimal("-7e-999999999")));
  }
}
