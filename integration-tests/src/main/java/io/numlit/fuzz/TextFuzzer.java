package io.numlit.fuzz;

import static io.numlit.fuzz.Oracle.agree;
import static io.numlit.fuzz.Oracle.attempt;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.wide.IntType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The literal grammar: any text is read or refused, and where the JDK reads it too, alike. */
public final class TextFuzzer {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d{1,3})?");
  private static final Pattern HEX_FLOAT =
      Pattern.compile("[+-]?0x\\p{XDigit}+(\\.\\p{XDigit}+)?p[+-]?\\d{1,4}");

  /** Exact values of such exponents are allowed, but take too long to build this often. */
  private static final Pattern COSTLY = Pattern.compile("[eEpP][+-]?[0_]*(\\d_*){5,7}(?![\\d_])");

  private static final List<NumericType<?>> OTHER_TYPES =
      List.of(
          NumericType.of(Byte.class),
          NumericType.of(Long.class),
          NumericType.of(BigInteger.class),
          NumericType.decimal(MathContext.DECIMAL64));

  private TextFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    if (COSTLY.matcher(text).find()) {
      return;
    }
    attempt(NumberFormatException.class, () -> Literal.parse(text))
        .ifPresent(literal -> agree(literal, Literal.parse(literal.text()), text));
    OTHER_TYPES.forEach(type -> read(type, text));
    checkFloatingPoint(text);
    checkExact(text);
  }

  private static void checkFloatingPoint(String text) {
    Optional<Double> asDouble = read(NumericType.of(Double.class), text);
    Optional<Float> asFloat = read(NumericType.of(Float.class), text);
    if (DECIMAL.matcher(text).matches() || HEX_FLOAT.matcher(text).matches()) {
      agree(Optional.of(Double.valueOf(text)).filter(Double::isFinite), asDouble, text);
      agree(Optional.of(Float.valueOf(text)).filter(Float::isFinite), asFloat, text);
    }
  }

  private static void checkExact(String text) {
    Optional<BigDecimal> exact = read(NumericType.of(BigDecimal.class), text);
    if (DECIMAL.matcher(text).matches()) {
      agree(Optional.of(new BigDecimal(text)), exact, text);
    }
    Optional<BigInteger> whole =
        exact.flatMap(value -> attempt(ArithmeticException.class, value::toBigIntegerExact));
    for (IntType<?> type : Oracle.TYPES) {
      Optional<BigInteger> wide = read(type, text).map(value -> value.toBigInteger());
      if (exact.isPresent() && Literal.parse(text).suffix().isEmpty()) {
        agree(whole.filter(value -> Oracle.fits(value, type)), wide, type + " " + text);
      }
    }
  }

  private static <T> Optional<T> read(NumericType<T> type, String text) {
    return attempt(NumberFormatException.class, () -> type.parse(text));
  }
}
