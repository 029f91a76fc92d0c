package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Source files are rewritten side by side, which must not show in the outcome. */
class ManySourcesTest {
  private static final int FILES = 24;
  private static final String MEMBERS =
      """
      @NumericLiterals static Long whole() { return lit(%s); }
      @NumericLiterals static <T> Supplier<T> later(T x, T step) {
        for (int i = 0; i < 3; i++) x = lit(val(x) * %d + val(step));
        return new Supplier<T>() { public T get() { return lit(%2$d); } };
      }
      """;

  @TempDir Path folder;

  @Test
  void eachComesOutAsItDoesAlone() throws Exception {
    Sample sample = new Sample(folder).write(Sample.markedClass(""));
    List<String> wrong = new ArrayList<>();
    for (int i = 10; i < 10 + FILES; i++) {
      boolean isWrong = i % 4 == 0;
      sample.writeOther("Part" + i, MEMBERS.formatted(isWrong ? "0.5" : i, i));
      if (isWrong) {
        wrong.add("Part" + i + ".java:1");
      }
    }
    Map<String, byte[]> classFiles = sample.compile(Compiler.JAVAC, "-g").classFiles();

    Outcome together = Rewriter.rewriteEachSource(sample.settings(true), classFiles);

    assertEquals(wrong, together.errors().stream().map(e -> e.file() + ":" + e.line()).toList());
    assertEquals(2 * (FILES - wrong.size()), together.rewritten().size());
    for (Map.Entry<String, byte[]> next : together.rewritten().entrySet()) {
      String path = next.getKey();
      Outcome alone = Rewriter.rewrite(sample.settings(true), Map.of(path, classFiles.get(path)));
      assertArrayEquals(alone.rewritten().get(path), next.getValue(), path);
    }
  }
}
