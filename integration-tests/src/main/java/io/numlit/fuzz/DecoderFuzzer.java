package io.numlit.fuzz;

import static io.numlit.fuzz.Oracle.agree;
import static io.numlit.fuzz.Oracle.attempt;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The decoders of the wide integers: any input is refused, or read as the value it encodes. */
public final class DecoderFuzzer {
  private DecoderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (IntType<?> type : Oracle.TYPES) {
      checkBytes(type, input);
      for (int radix : List.of(2, 10, 16, 36)) {
        checkDigits(type, new String(input, ISO_8859_1), radix);
      }
    }
  }

  private static <T extends FixedInt<T>> void checkBytes(IntType<T> type, byte[] input) {
    BigInteger value =
        type.isSigned() && input.length > 0 ? new BigInteger(input) : new BigInteger(1, input);
    agree(
        Optional.of(value).filter(v -> Oracle.fits(v, type)),
        attempt(ArithmeticException.class, () -> type.fromBytes(input, BIG_ENDIAN))
            .map(FixedInt::toBigInteger),
        type);
  }

  private static <T extends FixedInt<T>> void checkDigits(IntType<T> type, String text, int radix) {
    Optional<BigInteger> ours =
        attempt(NumberFormatException.class, () -> type.parse(text, radix))
            .map(FixedInt::toBigInteger);
    attempt(NumberFormatException.class, () -> new BigInteger(text, radix))
        .ifPresent(v -> agree(Optional.of(v).filter(x -> Oracle.fits(x, type)), ours, type));
  }
}
