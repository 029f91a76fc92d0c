package io.numlit.typegen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The arithmetic of generated classes is tested in numerics, which they need in order to run. */
class TypeGeneratorTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"", "U", "U0", "U08", "u8", "S8", "U65537", "U99999999999", "U8 ", "U-8"})
  void aBadTypeNameIsExplainedAndNothingIsWritten(String name) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> TypeGenerator.write(root, "a", List.of("U7", name)))
            .getMessage();
    assertTrue(message.startsWith("\"" + name + "\" is not an integer type: write U"), message);
    assertFalse(Files.exists(root.resolve("a")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a..b", "a.int", "../a", "1a"})
  void aBadPackageIsRefused(String name) {
    assertThrows(IllegalArgumentException.class, () -> TypeGenerator.sources(name, List.of("U7")));
  }

  @Test
  void conversionsReturnASiblingThenAShippedClassThenARunTimeWidth() {
    Map<String, String> sources = TypeGenerator.sources("a", List.of("U72", "I72", "U320"));
    assertTrue(sources.get("U72").contains("public I72 asSigned()"));
    assertTrue(sources.get("U320").contains("public U160 low()"));
    assertTrue(sources.get("U320").contains("import io.numlit.wide.U160;"));
    assertTrue(sources.get("U320").contains("public SInt asSigned()"));
  }

  @Test
  void textIsAsciiAndIgnoresTheLocale() {
    List<String> names = List.of("I1", "U255", "I1000", "U65536");
    Map<String, String> usual = TypeGenerator.sources("größe", names);
    usual.values().forEach(source -> assertTrue(source.chars().allMatch(c -> c < 128)));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG-u-nu-arab"));
    try {
      assertEquals(usual, TypeGenerator.sources("größe", names));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void onlyAChangedFileIsWrittenAgain() throws IOException {
    List<String> names = List.of("U7", "U9");
    List<Path> files = TypeGenerator.write(root, "a.b", names);
    assertEquals(List.of(root.resolve("a/b/U7.java"), root.resolve("a/b/U9.java")), files);
    FileTime old = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(files.get(0), old);
    Files.writeString(files.get(1), "edited");
    TypeGenerator.write(root, "a.b", names);
    assertEquals(old, Files.getLastModifiedTime(files.get(0)));
    assertEquals(TypeGenerator.sources("a.b", names).get("U9"), Files.readString(files.get(1)));
  }
}
