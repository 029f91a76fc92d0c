package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.numlit.wide.IntFormat.Alignment;
import io.numlit.wide.IntFormat.Sign;
import java.util.IllegalFormatPrecisionException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntFormatTest {
  private static final IntFormat HEX = IntFormat.ofRadix(16).withPrefix("0x");

  @ParameterizedTest
  @CsvSource({"LEFT, -0xff***", "RIGHT, ***-0xff", "CENTER, *-0xff**", "AFTER_PREFIX, -0x***ff"})
  void fillGoesWhereTheAlignmentSays(Alignment alignment, String expected) {
    assertEquals(
        expected, HEX.withWidth(8).withFill('*').withAlignment(alignment).format(I256.of(-255)));
  }

  @Test
  void groupingAndSignsMatchTheJdk() {
    IntFormat grouped = IntFormat.decimal().withGrouping(3, ',').withWidth(9);
    for (long value = 1; value != 0; value *= -6) {
      I64 number = I64.of(value);
      assertEquals(String.format(Locale.ROOT, "%,9d", value), grouped.format(number));
      assertEquals(
          String.format(Locale.ROOT, "%+,9d", value), grouped.withSign(Sign.ALWAYS).format(number));
      assertEquals(
          String.format(Locale.ROOT, "% ,9d", value), grouped.withSign(Sign.SPACE).format(number));
    }
  }

  @Test
  void upperCaseLeavesThePrefix() {
    assertEquals("0xA_BCDE", HEX.withUpperCase().withGrouping(4, '_').format(U32.of(0xabcde)));
  }

  @Test
  void fillMayBeAnyCodePoint() {
    assertEquals("😀😀7", IntFormat.decimal().withFill(0x1F600).withWidth(3).format(U8.of(7)));
  }

  @Test
  @SuppressWarnings("FormatString") // The checker does not know that Formattable takes "#".
  void formatterHonoursWidthAndFlags() {
    U256 value = U256.of(255);
    assertEquals(
        "255|  255|255  |0xff|0XFF|255", String.format("%s|%<5s|%<-5s|%<#s|%<#S|%<1s", value));
    assertThrows(IllegalFormatPrecisionException.class, () -> String.format("%.2s", value));
  }

  @Test
  void badSettingsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> IntFormat.ofRadix(37));
    assertThrows(IllegalArgumentException.class, () -> HEX.withGrouping(0, '_'));
    assertThrows(IllegalArgumentException.class, () -> HEX.withWidth(-1));
    assertThrows(IllegalArgumentException.class, () -> HEX.withWidth(Integer.MAX_VALUE));
    assertThrows(IllegalArgumentException.class, () -> HEX.withFill(-1));
  }
}
