package io.numlit.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.numlit.wide.FixedInt;
import io.numlit.wide.I1024;
import io.numlit.wide.I256;
import io.numlit.wide.I8;
import io.numlit.wide.IntType;
import io.numlit.wide.SInt;
import io.numlit.wide.U160;
import io.numlit.wide.U256;
import io.numlit.wide.U64;
import io.numlit.wide.U8;
import io.numlit.wide.UInt;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumlitModuleTest {
  static final List<IntType<?>> TYPES =
      List.of(U8.TYPE, I8.TYPE, U64.TYPE, U160.TYPE, U256.TYPE, I256.TYPE, I1024.TYPE);

  private static final ObjectMapper DECIMAL = new ObjectMapper().findAndRegisterModules();
  private static final ObjectMapper HEX =
      new ObjectMapper().findAndRegisterModules().registerModule(NumlitModule.withHexQuantities());

  record Formats(
      U256 plain,
      @JsonFormat(pattern = "hex") Map<U8, I256> hex,
      @JsonFormat(pattern = "decimal") U256 decimal,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) U256 number) {}

  record Misspelt(@JsonFormat(pattern = "hexa") U256 value) {}

  record Register(@Width(12) UInt word, @Width(5) Map<UInt, List<SInt>> taps) {}

  record NoWidth(UInt word) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Transfer.class, name = "transfer"))
  interface Event {}

  record Transfer(U256 amount) implements Event {}

  @ParameterizedTest
  @FieldSource("TYPES")
  void extremesComeBackAsValuesAndKeysAndOneMoreIsRefused(IntType<?> type) throws IOException {
    Class<?> target = type.valueClass();
    var mapType = DECIMAL.getTypeFactory().constructMapType(Map.class, target, target);
    for (FixedInt<?> value : List.<FixedInt<?>>of(type.min(), type.max())) {
      BigInteger exact = value.toBigInteger();
      assertEquals("\"" + exact + "\"", DECIMAL.writeValueAsString(value));
      assertEquals(value, DECIMAL.readValue(exact.toString(), target));
      for (ObjectMapper writer : List.of(DECIMAL, HEX)) {
        String json = writer.writeValueAsString(Map.of(value, value));
        assertEquals(Map.of(value, value), DECIMAL.readValue(json, mapType));
      }
      BigInteger beyond = exact.add(BigInteger.valueOf(exact.signum() > 0 ? 1 : -1));
      refused("does not fit " + type, () -> DECIMAL.readValue(beyond.toString(), target));
      refused("does not fit " + type, () -> DECIMAL.readValue("\"" + beyond + "\"", target));
      refused("does not fit " + type, () -> DECIMAL.readValue("{\"" + beyond + "\":0}", mapType));
    }
  }

  @Test
  void aPropertyChoosesItsNotation() throws IOException {
    U256 k = U256.of(1024);
    Formats formats = new Formats(k, Map.of(U8.MAX, I256.of(-1)), k, k);
    String rest = ",\"hex\":{\"0xff\":\"-0x1\"},\"decimal\":\"1024\",\"number\":1024}";
    assertEquals("{\"plain\":\"1024\"" + rest, DECIMAL.writeValueAsString(formats));
    assertEquals("{\"plain\":\"0x400\"" + rest, HEX.writeValueAsString(formats));
    assertEquals(formats, DECIMAL.readValue(HEX.writeValueAsString(formats), Formats.class));
    refused("no pattern \"hexa\"", () -> DECIMAL.writeValueAsString(new Misspelt(k)));
  }

  @Test
  void aClassMayHaveANotationOfItsOwn() throws IOException {
    ObjectMapper mapper = new ObjectMapper().registerModule(new NumlitModule());
    mapper.configOverride(U160.class).setFormat(JsonFormat.Value.forPattern("hex"));
    assertEquals("[\"0xff\",\"255\"]", mapper.writeValueAsString(List.of(U160.of(255), U8.MAX)));
  }

  @Test
  void onlyAStrictModuleRefusesARatio() throws IOException {
    assertEquals(U256.of(3), DECIMAL.readValue("\"12/04\"", U256.class));
    ObjectMapper strict = HEX.copy().registerModule(NumlitModule.strictWithHexQuantities());
    refused("not a plain number", () -> strict.readValue("\"12/04\"", U256.class));
    assertEquals("\"0xff\"", strict.writeValueAsString(U8.MAX));
  }

  @Test
  void yamlDecidesTheRadixOfItsNumbers() throws IOException {
    ObjectMapper yaml = new YAMLMapper().registerModule(new NumlitModule());
    assertEquals(U64.of(493), yaml.readValue("0755", U64.class));
  }

  @Test
  void numbersAreReadFromTheirText() throws IOException {
    assertEquals(BigInteger.TEN.pow(25), DECIMAL.readValue("1e+25", U256.class).toBigInteger());
    assertEquals(U256.of(27), DECIMAL.readValue("\"027\"", U256.class));
    assertNull(DECIMAL.readValue("null", U256.class));
    // Jackson holds the number back until it has seen the kind.
    assertEquals(
        new Transfer(U256.parse("12345678901234567890123")),
        DECIMAL.readValue(
            "{\"amount\":1.2345678901234567890123e22,\"kind\":\"transfer\"}", Event.class));
  }

  @Test
  void aNumberThatATreeHasRoundedIsRefused() throws IOException {
    String json = "1.2345678901234567890123e22";
    refused("lost digits", () -> DECIMAL.treeToValue(DECIMAL.readTree(json), U256.class));
    assertThrows(IllegalArgumentException.class, () -> DECIMAL.convertValue(1e25, U256.class));
    refused(
        "lost digits",
        () -> DECIMAL.treeToValue(DECIMAL.readTree("0.99999999999999999999"), U8.class));
    ObjectMapper exact = DECIMAL.copy().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    assertEquals(U256.parse(json), exact.treeToValue(exact.readTree(json), U256.class));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.5", "1.0000000000000000000001", "1e999999999", "\"ff\"", "true", "[1]", "{}"})
  void anythingElseIsRefusedWithItsPlace(String json) {
    refused(
        "[\"amount\"]",
        () -> DECIMAL.readValue("{\"kind\":\"transfer\",\"amount\":" + json + "}", Event.class));
  }

  @Test
  void aRunTimeWidthComesFromTheProperty() throws IOException {
    Register register =
        new Register(UInt.type(12).max(), Map.of(UInt.type(5).max(), List.of(SInt.type(5).min())));
    String json = DECIMAL.writeValueAsString(register);
    assertEquals("{\"word\":\"4095\",\"taps\":{\"31\":[\"-16\"]}}", json);
    assertEquals(register, DECIMAL.readValue(json, Register.class));
    refused("does not fit UInt(12)", () -> DECIMAL.readValue("{\"word\":4096}", Register.class));
    refused("@Width", () -> DECIMAL.readValue("{\"word\":1}", NoWidth.class));
  }

  private static void refused(String reason, Executable action) {
    String message = assertThrows(JsonMappingException.class, action).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
