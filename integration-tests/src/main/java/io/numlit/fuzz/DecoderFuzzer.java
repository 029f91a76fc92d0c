package io.numlit.fuzz;

import static io.numlit.fuzz.Oracle.agree;
import static io.numlit.fuzz.Oracle.attempt;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.numlit.wide.FixedInt;
import io.numlit.wide.HexQuantity;
import io.numlit.wide.IntType;
import io.numlit.wide.Rlp;
import io.numlit.wide.ScaleCompact;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The decoders of the wide integers: any input is refused, or read as the value it encodes. */
public final class DecoderFuzzer {
  private static final Pattern HEX_QUANTITY = Pattern.compile("0[xX]\\p{XDigit}+");

  private DecoderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (IntType<?> type : Oracle.TYPES) {
      checkBytes(type, input);
      checkCanonical(input, buffer -> Rlp.decode(buffer, type), Rlp::encode);
      checkCanonical(input, buffer -> ScaleCompact.decode(buffer, type), ScaleCompact::encode);
      checkHexQuantity(type, new String(input, ISO_8859_1));
      for (int radix : List.of(2, 10, 16, 36)) {
        checkDigits(type, new String(input, ISO_8859_1), radix);
      }
    }
  }

  /** What is accepted is the one encoding of its value, and what is refused is not consumed. */
  private static void checkCanonical(
      byte[] input,
      Function<ByteBuffer, FixedInt<?>> decode,
      Function<FixedInt<?>, byte[]> encode) {
    ByteBuffer buffer = ByteBuffer.wrap(input);
    byte[] expected =
        attempt(IllegalArgumentException.class, () -> decode.apply(buffer))
            .map(encode)
            .orElse(new byte[0]);
    agree(ByteBuffer.wrap(expected), buffer.flip(), "the bytes read");
  }

  private static <T extends FixedInt<T>> void checkHexQuantity(IntType<T> type, String text) {
    agree(
        Optional.of(text)
            .filter(HEX_QUANTITY.asMatchPredicate())
            .map(quantity -> new BigInteger(quantity.substring(2), 16))
            .filter(value -> Oracle.fits(value, type)),
        attempt(NumberFormatException.class, () -> HexQuantity.decode(text, type))
            .map(FixedInt::toBigInteger),
        type);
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
