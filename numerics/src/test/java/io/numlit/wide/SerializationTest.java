package io.numlit.wide;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The streams here are spelled out in hex, because every later version must read them. */
class SerializationTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String OBJECT = "aced0005" + "73";
  private static final String NUMBER =
      "72" + name("java.lang.Number") + "86ac951d0b94e08b02000078" + "70";
  private static final String BASE = descriptor("internal.WideNumber", "02") + NUMBER;
  private static final String U256_CLASS = descriptor("U256", "02") + BASE;
  private static final String SINT_CLASS =
      descriptor("SInt", "02") + descriptor("internal.ArrayInt", "02") + BASE;

  private static String name(String name) {
    return HEX.toHexDigits((short) name.length()) + HEX.formatHex(name.getBytes(US_ASCII));
  }

  /** A class with serialVersionUID 1 and no fields. */
  private static String descriptor(String name, String flags) {
    return "72" + name("io.numlit.wide." + name) + "0000000000000001" + flags + "0000" + "78";
  }

  private static String stream(String version, String valueClass, String content) {
    String proxy = OBJECT + descriptor("internal.Serial", "0c") + "70";
    String length = HEX.toHexDigits((byte) (content.length() / 2));
    return proxy + "7701" + version + "76" + valueClass + "77" + length + content + "78";
  }

  private static String write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return HEX.formatHex(bytes.toByteArray());
  }

  private static Object read(String hex) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(HEX.parseHex(hex))).readObject();
  }

  private static void frozen(Object value, String hex) throws Exception {
    assertEquals(hex, write(value));
    assertEquals(value, read(hex));
  }

  private static void malformed(String reason, String hex) {
    String message = assertThrows(InvalidObjectException.class, () -> read(hex)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void theFormatIsFrozen() throws Exception {
    frozen(U256.of(0x80ff), stream("01", U256_CLASS, "00000100" + "0002" + "80ff"));
    frozen(U256.ZERO, stream("01", U256_CLASS, "00000100" + "0001" + "00"));
    frozen(U256.TYPE, stream("01", U256_CLASS, "00000100" + "0000"));
    frozen(SInt.type(72).of(-129), stream("01", SINT_CLASS, "ffffffb8" + "0002" + "ff7f"));
  }

  @ParameterizedTest
  @MethodSource("io.numlit.wide.Types#all")
  void valuesAndTypesComeBack(IntType<?> type) throws Exception {
    assertEquals(type, read(write(type)));
    for (BigInteger edge : Operands.edges(type)) {
      assertEquals(type.of(edge), read(write(type.of(edge))));
    }
  }

  @Test
  void theWidestValueAndTheTypeItselfComeBack() throws Exception {
    SInt min = SInt.type(IntType.MAX_BITS).min();
    assertEquals(min, read(write(min)));
    assertSame(I8.TYPE, read(write(I8.TYPE)));
  }

  @Test
  void malformedContentIsRefused() {
    malformed("format 2", stream("02", U256_CLASS, "00000100" + "0001" + "01"));
    malformed("no integer class", stream("01", NUMBER, "00000100" + "0001" + "01"));
    malformed("TYPE", stream("01", BASE, "00000100" + "0001" + "01"));
    malformed("width or sign", stream("01", U256_CLASS, "00000080" + "0001" + "01"));
    malformed("width or sign", stream("01", U256_CLASS, "ffffff00" + "0001" + "01"));
    malformed("too many", stream("01", U256_CLASS, "00000100" + "ffff" + "01"));
    malformed("1 to 65,536 bits", stream("01", SINT_CLASS, "80000001" + "0001" + "01"));
    malformed("does not fit", stream("01", SINT_CLASS, "fffffffd" + "0001" + "04"));
  }

  @Test
  void aTruncatedStreamIsRefused() {
    String whole = stream("01", U256_CLASS, "00000100" + "0002" + "80ff");
    for (int length = 0; length < whole.length(); length += 2) {
      String part = whole.substring(0, length);
      assertThrows(IOException.class, () -> read(part));
    }
  }

  @Test
  void whatHoldsAnIntegerComesBackAndIsReadFromItsFrozenFile() throws Exception {
    List<Object> holders = FrozenHolders.values();
    assertEquals(holders, read(write(holders)));
    try (InputStream file = getClass().getResourceAsStream("/frozen/holders-1/values.ser")) {
      assertEquals(holders, new ObjectInputStream(file).readObject());
    }
  }

  @Test
  void aMalformedHolderIsRefused() throws IOException {
    Modulus<U8> seven = Modulus.of(U8.of(7));
    malformed("not positive", write(new SerialForms.OfModulus<>(I8.MIN)));
    malformed("no residue", write(new SerialForms.OfResidue<>(seven, U8.of(7))));
    malformed(
        "no residue",
        write(new SerialForms.OfResidue<>(Modulus.of(UInt.type(9).of(7)), UInt.type(10).one())));
    malformed("unknown flag", write(new SerialForms.OfTracked<>(U8.ONE, 8)));
    for (String holder : List.of("Modulus", "Residue", "Tracked")) {
      malformed("stored directly", OBJECT + descriptor(holder, "02") + "70");
    }
  }

  @Test
  void anInstanceCannotBypassTheProxy() {
    malformed("stored directly", OBJECT + U256_CLASS);
    malformed("stored directly", OBJECT + descriptor("SInt", "02") + "70");
    malformed(
        "stored directly",
        OBJECT + descriptor("UInt$Type", "02") + descriptor("IntType", "02") + "70");
    malformed("stored directly", OBJECT + descriptor("UInt$Type", "02") + "70");
  }
}
