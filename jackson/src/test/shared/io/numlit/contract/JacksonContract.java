package io.numlit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.numlit.wide.I256;
import io.numlit.wide.Modulus;
import io.numlit.wide.MutableUInt;
import io.numlit.wide.Tracked;
import io.numlit.wide.U256;
import io.numlit.wide.U64;
import io.numlit.wide.U8;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a strict module does under Jackson 2 and 3 alike, mostly side by side with BigInteger. */
public abstract class JacksonContract {
  private static final String LARGE = "-123456789012345678901234567890123456789";
  private static final String REFUSED = "refused";

  /** Values that are no ordinary string. For those, the last test shows a difference. */
  private static final List<String> JSON_VALUES =
      List.of(
          "0", LARGE, "null", "\"\"", "\"  \"", "2.0", "1e25", "true", "[]", "[5]", "[5,6]", "{}");

  private static final List<String> JSON_STRINGS =
      List.of(
          "\"5\"", "\" +05 \"", "\"" + LARGE + "\"", "\"null\"", "\"x\"", "\"12/04\"", "\"5%s\"");

  public enum Format {
    JSON,
    YAML,
    CSV,
    XML
  }

  public enum Setting {
    DEFAULT,
    NO_SCALAR_COERCION,
    NO_FLOAT_AS_INT,
    FLOAT_AS_NULL,
    EMPTY_STRING_FAILS,
    EMPTY_STRING_AS_EMPTY,
    STRING_FAILS,
    UNWRAP_ARRAYS,
    /** Answers every strange text, key and number with {@link #substitute}. */
    PROBLEM_HANDLER
  }

  /** A Jackson mapper, with which it is serialized. */
  public interface Mapper extends Serializable {
    <T> T read(String document, Class<T> type) throws IOException;

    String write(Object value) throws IOException;
  }

  public static class Row<N> {
    public String id = "a";
    public N v;

    @Override
    public String toString() {
      return String.valueOf(v);
    }
  }

  public static class Big extends Row<BigInteger> {}

  public static class Wide extends Row<I256> {}

  public static class Narrow extends Row<U8> {}

  public record WideAsNumber(@JsonFormat(shape = JsonFormat.Shape.NUMBER) I256 v) {
    @Override
    public String toString() {
      return String.valueOf(v);
    }
  }

  public static class BigKeys extends Row<Map<BigInteger, Integer>> {}

  public static class WideKeys extends Row<Map<I256, Integer>> {}

  public record NullAsZero(
      @JsonSetter(nulls = Nulls.AS_EMPTY) BigInteger big,
      @JsonSetter(nulls = Nulls.AS_EMPTY) U256 wide) {}

  public record Formats(
      @JsonFormat(pattern = "hex") Map<U8, I256> hex,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) U256 number,
      @JsonFormat(pattern = "meant for the others") Map<U64, UUID> keys,
      @JsonFormat(pattern = "meant for the others") Map<UUID, U64> values) {}

  public record Misspelt(@JsonFormat(pattern = "hexa") List<U256> values) {}

  protected abstract Mapper mapper(Format format, Setting setting);

  /** Returns whether this is one of Jackson's exceptions, and not one that escaped it. */
  protected abstract boolean isJacksons(Exception thrown);

  protected static Object substitute(Class<?> type) {
    return type == BigInteger.class
        ? BigInteger.valueOf(7)
        : type == U8.class ? U8.of(7) : I256.of(7);
  }

  private String outcome(Mapper mapper, String document, Class<?> type) {
    try {
      return mapper.read(document, type).toString();
    } catch (IOException | RuntimeException thrown) {
      assertTrue(isJacksons(thrown), thrown::toString);
      return REFUSED;
    }
  }

  private void alike(
      Mapper mapper, String template, List<String> values, Class<?> big, Class<?> wide) {
    List<String> documents = values.stream().map(value -> template.replace("?", value)).toList();
    assertNotEquals(REFUSED, outcome(mapper, template.replace("?", "1"), big), template);
    assertEquals(
        documents.stream().map(text -> text + " gives " + outcome(mapper, text, big)).toList(),
        documents.stream().map(text -> text + " gives " + outcome(mapper, text, wide)).toList());
  }

  @ParameterizedTest
  @EnumSource
  void jsonIsReadAsForBigInteger(Setting setting) {
    Mapper mapper = mapper(Format.JSON, setting);
    alike(mapper, "{\"v\":?}", JSON_VALUES, Big.class, Wide.class);
    alike(mapper, "{\"v\":?}", JSON_STRINGS, Big.class, WideAsNumber.class);
    alike(
        mapper,
        "{\"v\":{\"?\":1}}",
        List.of("5", LARGE, "x", "12/04"),
        BigKeys.class,
        WideKeys.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"DEFAULT", "EMPTY_STRING_FAILS", "EMPTY_STRING_AS_EMPTY", "PROBLEM_HANDLER"})
  void otherFormatsAreReadAsForBigInteger(Setting setting) {
    List<String> texts = List.of("5", " 5 ", "0755", LARGE, "", " ", "null", "x", "12/04");
    for (String element : List.of("<r><v>?</v></r>", "<r><v unit='wei'>?</v></r>", "<r v='?'/>")) {
      alike(mapper(Format.XML, setting), element, texts, Big.class, Wide.class);
    }
    alike(mapper(Format.CSV, setting), "a,?\n", texts, Big.class, Wide.class);
    alike(mapper(Format.YAML, setting), "v: ?", texts, Big.class, Wide.class);
    alike(
        mapper(Format.YAML, setting),
        "v: ?",
        List.of("~", "-010", "1.0e+25", "''"),
        Big.class,
        Wide.class);
  }

  @ParameterizedTest
  @EnumSource
  void everyFormatGivesBackNullAndTheExtremes(Format format) throws IOException {
    Mapper mapper = mapper(format, Setting.DEFAULT);
    for (I256 value : Arrays.asList(null, I256.ZERO, I256.MIN, I256.MAX)) {
      Wide row = new Wide();
      row.v = value;
      assertEquals(value, mapper.read(mapper.write(row), Wide.class).v);
    }
  }

  @Test
  void theEmptyValueIsZero() throws IOException {
    assertEquals(
        new NullAsZero(BigInteger.ZERO, U256.ZERO),
        json().read("{\"big\":null,\"wide\":null}", NullAsZero.class));
  }

  @Test
  void aProblemHandlerHearsOfWhatDoesNotFit() {
    for (String value : List.of("256", "\"256\"", "1.5")) {
      String document = "{\"v\":" + value + "}";
      assertEquals(
          "7", outcome(mapper(Format.JSON, Setting.PROBLEM_HANDLER), document, Narrow.class));
      refused("does not fit U8", () -> json().read(document, Narrow.class));
    }
  }

  @Test
  void aPropertyChoosesItsNotationAndMayHaveAPatternForSomethingElse() throws IOException {
    UUID id = new UUID(0, 0);
    Formats formats =
        new Formats(
            Map.of(U8.MAX, I256.of(-1)), U256.of(1024), Map.of(U64.ONE, id), Map.of(id, U64.ONE));
    String document =
        "{'hex':{'0xff':'-0x1'},'number':1024,'keys':{'1':'?'},'values':{'?':'1'}}"
            .replace('\'', '"')
            .replace("?", id.toString());
    assertEquals(document, json().write(formats));
    assertEquals(formats, json().read(document, Formats.class));
    refused("no pattern \"hexa\"", () -> json().write(new Misspelt(List.of(U256.ONE))));
  }

  @Test
  void whatHoldsANumberIsWrittenAsThatNumber() throws IOException {
    List<Object> holders =
        List.of(Modulus.of(U8.of(7)).residue(-1), Tracked.of(U8.ONE), MutableUInt.copyOf(U8.MAX));
    assertEquals("[\"6\",\"1\",\"255\"]", json().write(holders));
    assertEquals("[\"7\"]", json().write(List.of(Modulus.of(U8.of(7)))));
    refused("had overflow", () -> json().write(List.of(Tracked.of(U8.MAX).add(1))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12/04", "0x1p4", "0x1.0", "0b1P1", "0o1.0", "5 U256", "5U256", "0xff_U256"})
  void ratiosHexFloatsAndSuffixesAreRefused(String text) {
    assertTrue(U256.tryParse(text).isPresent());
    refused("is not a plain number", () -> json().read("\"" + text + "\"", U256.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000", " +1_000 ", "0x3E8", "0o1750", "1e3", "0.1E+4"})
  void theOtherSpellingsAreRead(String text) throws IOException {
    assertEquals(U256.of(1000), json().read("\"" + text + "\"", U256.class));
  }

  @Test
  void aMapperIsSerializableAlsoAfterUse() throws Exception {
    Mapper mapper = json();
    String document = mapper.write(mapper.read("{\"v\":{\"5\":1}}", WideKeys.class));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(mapper);
    }
    Mapper copy =
        (Mapper) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(document, copy.write(copy.read(document, WideKeys.class)));
    assertEquals("\"255\"", copy.write(U8.MAX));
    refused("is not a plain number", () -> copy.read("\"12/04\"", U8.class));
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_SCALAR_COERCION", "STRING_FAILS"})
  void unlikeBigIntegerItReadsTheStringsThatItWrites(Setting setting) throws IOException {
    Mapper mapper = mapper(Format.JSON, setting);
    assertEquals(REFUSED, outcome(mapper, "\"5\"", BigInteger.class));
    assertEquals(U256.MAX, mapper.read(mapper.write(U256.MAX), U256.class));
  }

  private Mapper json() {
    return mapper(Format.JSON, Setting.DEFAULT);
  }

  protected final void refused(String reason, Executable action) {
    Exception thrown = assertThrows(Exception.class, action);
    assertTrue(isJacksons(thrown) && thrown.getMessage().contains(reason), thrown::toString);
  }
}
