package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source files as people save them, and as they go missing or stale. */
class SourceFilesTest {
  private static final String MEMBERS =
      """
      static final int größe = 3; // naïve
      static Object run() {
      \tBigDecimal a = /* é */ lit(größe / 2), b = lit(
      \t\t'é' + 0.10);
      \treturn a + " " + b;
      }
      """;
  private static final String FOLDED =
      """
      static <A, B> B second(A a, B b) { return lit(0.1 + val(b) * 2); }
      static <T extends FixedInt<T>> T mask(T x, int n) { return lit(~bits(x) << (n + 1)); }
      static Object run() {
        boolean yes = Boolean.parseBoolean("true");
        BigDecimal folded = lit(3 / 2), tenth = lit(yes ? 0.1 : 7), text = lit("0.50");
        return List.of(folded, tenth, text, second(1L, BigDecimal.ONE), mask(U8.ONE, 1), val(tenth) == 0.1).toString();
      }
      """;
  private static final String FOLDED_RESULT = "[1, 0.1, 0.50, 2.1, 248, true]";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,LF",
    "UTF-8,CRLF",
    "UTF-8,CR",
    "ISO-8859-1,CRLF",
    "UTF-16,LF",
    "UTF-16LE,CRLF"
  })
  void readsTheProjectsEncodingAndLineEnds(Charset encoding, String lineEnd) throws Exception {
    String source =
        Sample.markedClass(MEMBERS).replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Sample sample = new Sample(folder.resolve("my sources")).encoding(encoding).write(source);
    assertEquals("1.5 233.10", sample.compile(Compiler.JAVAC, "-g").run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkOutranksTheConfiguredEncoding(Charset encoding) throws Exception {
    Sample sample = Sample.marked(folder, MEMBERS);
    Files.writeString(sample.sourceFile(), "\uFEFF" + Sample.markedClass(MEMBERS), encoding);
    assertEquals("1.5 233.10", sample.run());
  }

  @Test
  void theWrongEncodingIsAnError() throws Exception {
    Sample sample = Sample.marked(folder, MEMBERS);
    Files.writeString(sample.sourceFile(), Sample.markedClass(MEMBERS), Charset.forName("latin1"));
    assertOneError(sample, "check the source encoding");
  }

  @Test
  void findsASourceOutsideItsPackageFolder() throws Exception {
    Sample sample = Sample.marked(folder, MEMBERS);
    Files.writeString(
        sample.sourceFile().getParent().resolveSibling("Demo.java"),
        Sample.markedClass(MEMBERS).replaceFirst("; ", ";\t"));
    Files.delete(sample.sourceFile());
    assertEquals("1.5 233.10", sample.run());
  }

  @Test
  void needsNoLocalVariableTable() throws Exception {
    Sample sample = new Sample(folder).write(Sample.markedClass(FOLDED));
    assertEquals(
        "[1.5, 0.1, 0.50, 2.1, 248, true]",
        sample.compile(Compiler.JAVAC, "-g:source,lines").run());
  }

  @Test
  void membersThatOnlyTheClassFileHasAreOperandsLikeAnyOther() throws Exception {
    String generated =
        "BigDecimal getRate() { return BigDecimal.ONE; } int getDays() { return 3; }";
    String members =
        """
        static Object run() { Demo d = new Demo();
          BigDecimal x = lit(Math.max(val(d.getRate()), 0) / 4 + d.getDays() / 2);
          return x + " " + (val(d.getRate()) < 3 / 2);
        }
        """;
    Sample sample = Sample.marked(folder, generated + members).write(Sample.markedClass(members));
    assertEquals("1.75 true", sample.run());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lit(3 / 2)      ; lit(5 / 2)",
        "val(b) * 2      ; val(b) + 2",
        "0.1 + val(b)    ; val(b) + 0.1",
        "yes ? 0.1 : 7   ; 0.1",
        "0.50            ; 0.5",
        "== 0.1          ; == 0.2",
        "boolean yes     ; '\n\n boolean yes'"
      })
  void aStaleSourceIsAnError(String compiled, String edited) throws Exception {
    Sample sample = Sample.marked(folder, FOLDED);
    sample.write(Sample.markedClass(FOLDED.replace(compiled, edited)));
    assertOneError(sample, "does not match the source");
  }

  @Test
  void recompilingIsAdvisedOnlyForASourceThatIsNewerThanItsClass() throws Exception {
    String members = "static Double half() { return lit(GENERATED / 2); }";
    Sample sample = Sample.marked(folder, "static final int GENERATED = 3; " + members);
    sample.write(Sample.markedClass(members));
    Files.setLastModifiedTime(sample.sourceFile(), FileTime.fromMillis(1000));
    assertOneError(sample, "cannot find symbol, symbol: variable GENERATED");
    assertFalse(sample.errors().get(0).contains("recompile"));

    Files.setLastModifiedTime(sample.sourceFile(), FileTime.from(Instant.now().plusSeconds(60)));
    assertOneError(sample, "the source has changed since it was compiled; recompile");
  }

  @Test
  void aMissingSourceIsAnErrorUnlessTheFoldedConstantsWillDo() throws Exception {
    Sample sample = Sample.marked(folder, FOLDED);
    Files.delete(sample.sourceFile());
    assertOneError(sample, "the source demo/Demo.java is not in");
    Outcome outcome = Rewriter.rewrite(sample.settings(false), sample.classFiles());
    assertEquals(FOLDED_RESULT, sample.run(outcome));
    assertEquals(1, outcome.warnings().size());
  }

  @Test
  void withoutDebugInformationItSaysWhatToTurnOn() throws Exception {
    Sample sample = new Sample(folder).write(Sample.markedClass(FOLDED));
    assertOneError(sample.compile(Compiler.JAVAC, "-g:none"), "-g:source,lines");
    assertEquals(
        FOLDED_RESULT, sample.run(Rewriter.rewrite(sample.settings(false), sample.classFiles())));
  }

  private static void assertOneError(Sample sample, String text) throws Exception {
    List<String> errors = sample.errors();
    assertTrue(errors.size() == 1 && errors.get(0).contains(text), errors::toString);
  }
}
