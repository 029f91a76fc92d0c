package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final IntType<UInt> WIDEST = UInt.type(IntType.MAX_BITS);

  @Test
  void everyPublicRlpVectorHolds() throws IOException {
    for (String[] row : IntVectors.rows("rlp-int.tsv")) {
      for (IntType<?> type : Types.ofWidth(1024)) {
        if (row[0].equals("INVALID")) {
          refused("malformed RLP", () -> Rlp.decode(HEX.parseHex(row[1]), type));
        } else {
          assertEquals(row[0], Rlp.decode(HEX.parseHex(row[1]), type).toString());
          assertEquals(row[1], HEX.formatHex(Rlp.encode(type.parse(row[0]))));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"7, 8180", "432, b701", "440, b83801", "2032, b8ff01", "2040, b9010001"})
  void rlpChangesItsPrefixWithTheLength(int exponent, String start) {
    assertTrue(HEX.formatHex(Rlp.encode(WIDEST.of(Types.twoTo(exponent)))).startsWith(start));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 00",
    "1, 04",
    "42, a8",
    "63, fc",
    "64, 0101",
    "69, 1501",
    "16383, fdff",
    "16384, 02000100",
    "65535, feff0300",
    "1073741823, feffffff",
    "1073741824, 0300000040",
    "100000000000000, 0b00407a10f35a",
    "18446744073709551615, 13ffffffffffffffff"
  })
  void scaleUsesTheShortestMode(String value, String hex) {
    assertEquals(hex, HEX.formatHex(ScaleCompact.encode(U64.parse(value))));
    assertEquals(I128.parse(value), ScaleCompact.decode(HEX.parseHex(hex), I128.TYPE));
  }

  @Test
  void everyLengthComesBackAndNoOtherLengthIsAccepted() {
    for (int bits = 0; bits <= 2100; bits++) {
      for (int less = 0; less <= 1; less++) {
        UInt value = WIDEST.of(Types.twoTo(bits).subtract(BigInteger.valueOf(less)));
        roundTrip(value, Rlp::encode, Rlp::decode);
        if (value.bitLength() <= 536) {
          roundTrip(value, ScaleCompact::encode, ScaleCompact::decode);
        }
      }
    }
    roundTrip(WIDEST.max(), Rlp::encode, Rlp::decode);
  }

  private static void roundTrip(
      UInt value, Function<UInt, byte[]> encode, BiFunction<byte[], IntType<UInt>, UInt> decode) {
    byte[] bytes = encode.apply(value);
    assertEquals(value, decode.apply(bytes, WIDEST));
    refused("input ends", () -> decode.apply(Arrays.copyOf(bytes, bytes.length - 1), WIDEST));
    refused("goes on", () -> decode.apply(Arrays.copyOf(bytes, bytes.length + 1), WIDEST));
    if (value.bitLength() > 1) {
      refused("does not fit", () -> decode.apply(bytes, UInt.type(value.bitLength() - 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0100", "fd00", "02000000", "feff0000", "03ffffff3f", "07ffffffff00"})
  void scaleRefusesALongerFormThanNeeded(String hex) {
    refused("not canonical", () -> ScaleCompact.decode(HEX.parseHex(hex), U256.TYPE));
  }

  @Test
  void whatAFormatCannotHoldIsRefused() {
    refused("no negative", () -> Rlp.encode(I8.of(-1)));
    refused("no negative", () -> ScaleCompact.encode(I8.of(-1)));
    refused("no negative", () -> HexQuantity.encode(I8.of(-1)));
    refused("at most 536", () -> ScaleCompact.encode(WIDEST.of(Types.twoTo(536))));
    refused("128 does not fit I8", () -> Rlp.decode(HEX.parseHex("8180"), I8.TYPE));
    refused("a list", () -> Rlp.decode(HEX.parseHex("c0"), U8.TYPE));
    refused("input ends", () -> Rlp.decode(HEX.parseHex("bb7fffffff01"), WIDEST));
    refused("more than any", () -> Rlp.decode(HEX.parseHex("bfffffffffffffffff"), WIDEST));
  }

  @Test
  void aBufferMovesOnlyPastWhatWasRead() {
    ByteBuffer buffer = ByteBuffer.wrap(HEX.parseHex("8204001501" + "0300000001"));
    refused("does not fit", () -> Rlp.decode(buffer, U8.TYPE));
    assertEquals(U16.of(1024), Rlp.decode(buffer, U16.TYPE));
    assertEquals(U8.of(69), ScaleCompact.decode(buffer, U8.TYPE));
    refused("at byte 5", () -> ScaleCompact.decode(buffer, U64.TYPE));
    assertEquals(5, buffer.position());
  }

  @Test
  void hexQuantitiesAreWrittenShortAndReadWithLeadingZeros() {
    assertEquals(
        "0x0 0x400", HexQuantity.encode(U256.ZERO) + " " + HexQuantity.encode(I16.of(1024)));
    assertEquals(U8.MAX, HexQuantity.decode("0X0000fF", U8.TYPE));
    assertEquals(U256.MAX, HexQuantity.decode("0x" + "f".repeat(64), U256.TYPE));
    refused("at most 100,000", () -> HexQuantity.decode("0x" + "0".repeat(1 << 20), U8.TYPE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0x", "ff", "0x-1", "-0x1", "0x1_0", " 0x1", "0x1 ", "0x80", "0x１"})
  void anythingElseIsNoHexQuantityOfI8(String text) {
    assertThrows(NumberFormatException.class, () -> HexQuantity.decode(text, I8.TYPE));
  }

  private static void refused(String reason, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
