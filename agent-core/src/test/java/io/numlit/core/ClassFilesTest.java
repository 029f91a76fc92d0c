package io.numlit.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.scan.RuntimeNames;
import io.numlit.runtime.Bootstraps;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.hipparchus.dfp.Dfp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Which class files change, and that they change once. */
class ClassFilesTest {
  private static final String MEMBERS =
      """
      static <T> Supplier<T> f(T x, boolean b) { return () -> lit(b ? 3 / 2 : 1); }
      static class Nested { static U256 low(U256 x) { return x.and(0xFFFFFFFF); } }
      static class Maker { <T> Object make(T x) { return new Object() { T get() { return lit(1); } }; } }
      static class Plain { int half = 3 / 2; }
      """;

  @TempDir Path folder;

  @Test
  void onlyClassesWithSitesChangeAndASecondRunChangesNothing() throws Exception {
    Sample sample = Sample.marked(folder, MEMBERS);
    Map<String, byte[]> first = sample.rewrite().rewritten();
    assertEquals(
        Set.of(
            "demo/Demo.class",
            "demo/Demo$Nested.class",
            "demo/Demo$Maker.class",
            "demo/Demo$Maker$1.class"),
        first.keySet());
    assertFalse(
        new String(first.get("demo/Demo.class"), ISO_8859_1).contains(RuntimeNames.LITERALS));

    Files.delete(sample.sourceFile());
    Outcome second = Rewriter.rewrite(sample.settings(true), first);
    assertEquals(new Outcome(Map.of(), List.of(), List.of(), List.of()), second);
  }

  @Test
  void theFilterFindsEachNameOfNumlit() throws Exception {
    String members =
        """
        static class Calls { Object o = lit(1); }
        @NumericLiterals static class Marked {}
        @AnyNumber static class Twins {}
        static class Plain { String sameLength = "io/numlit/Literalz"; }
        """;
    Map<String, byte[]> classFiles = Sample.unmarked(folder, members).classFiles();
    classFiles.values().removeIf(Rewriter::mayNeedRewrite);
    assertEquals(Set.of("demo/Demo.class", "demo/Demo$Plain.class"), classFiles.keySet());
  }

  @Test
  void aClassComesOutTheSameAloneOrAfterItsNeighbours() throws Exception {
    Sample sample = Sample.marked(folder, MEMBERS);
    Map<String, byte[]> together = sample.rewrite().rewritten();
    for (String path : together.keySet()) {
      Map<String, byte[]> alone = Map.of(path, sample.classFiles().get(path));
      Map<String, byte[]> last = new HashMap<>(together);
      last.putAll(alone);
      for (Map<String, byte[]> input : List.of(alone, last)) {
        assertArrayEquals(
            together.get(path),
            Rewriter.rewrite(sample.settings(true), input).rewritten().get(path));
      }
    }
  }

  @Test
  void aTruncatedClassIsReportedWhereverItIsCut() throws Exception {
    Sample sample = Sample.marked(folder, MEMBERS);
    byte[] whole = sample.classFiles().get("demo/Demo.class");
    for (int length = 0; length < whole.length; length += 37) {
      Outcome outcome =
          Rewriter.rewrite(
              sample.settings(true), Map.of("demo/Demo.class", Arrays.copyOf(whole, length)));
      assertTrue(outcome.errors().toString().contains("run a clean build"), "cut at " + length);
    }
  }

  @Test
  void aMissingOrOlderRuntimeSaysWhatToDeclare() throws Exception {
    Sample sample = Sample.marked(folder, MEMBERS);
    Settings complete = sample.settings(true);
    Settings without = new Settings(complete.sourceRoots(), List.of(), UTF_8, true, true);
    String missing = Rewriter.rewrite(without, sample.classFiles()).errors().toString();
    assertTrue(
        missing.contains("not on the class path") && missing.contains("io.numlit:numlit-numerics"),
        missing);

    ClassNode older = new ClassNode();
    older.visit(61, 0, RuntimeNames.BOOTSTRAPS, null, "java/lang/Object", null);
    ClassWriter writer = new ClassWriter(0);
    older.accept(writer);
    Map<String, byte[]> inputs = sample.classFiles();
    inputs.put(RuntimeNames.BOOTSTRAPS + ".class", writer.toByteArray());
    String mismatched = Rewriter.rewrite(complete, inputs).errors().toString();
    assertTrue(
        mismatched.contains("does not read bootstrap format " + Bootstraps.FORMAT), mismatched);
  }

  @Test
  void nothingInTheJdkOrInLargeJarsChanges() throws Exception {
    assertUntouched(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base"));
    for (Class<?> member : List.of(BatchCompiler.class, Dfp.class)) {
      try (FileSystem jar = FileSystems.newFileSystem(Sample.locationOf(member))) {
        assertUntouched(jar.getPath("/"));
      }
    }
  }

  private static void assertUntouched(Path root) throws IOException {
    Map<String, byte[]> classFiles = new HashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        classFiles.put(root.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    assertTrue(classFiles.size() > 500, root::toString);
    assertEquals(
        new Outcome(Map.of(), List.of(), List.of(), List.of()),
        Rewriter.rewrite(new Settings(List.of(), List.of(), UTF_8, true, true), classFiles));
  }
}
