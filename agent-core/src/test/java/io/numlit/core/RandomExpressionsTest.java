package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/**
 * Random expressions, compiled and rewritten, agree with an independent evaluation in both modes.
 */
@PropertyDefaults(tries = 4, shrinking = ShrinkingMode.OFF)
class RandomExpressionsTest {
  private static final int EXPRESSIONS_PER_CLASS = 60;

  private Path folder;

  @BeforeTry
  void createFolder() throws IOException {
    folder = Files.createTempDirectory("numlit");
  }

  @AfterTry
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @Property(seed = "1")
  void inDouble(@ForAll Random random, @ForAll Compiler compiler) throws Exception {
    check(RandomExpression.ofDouble(random), compiler, "NumericType.of(Double.class)");
  }

  @Property(seed = "2")
  void inLong(@ForAll Random random, @ForAll Compiler compiler) throws Exception {
    // The Eclipse compiler drops a mask that it folds to zero, which is then a build error.
    check(
        RandomExpression.ofLong(random, compiler == Compiler.JAVAC),
        compiler,
        "NumericType.of(Long.class)");
  }

  @Property(seed = "3")
  void inBigDecimal(@ForAll Random random, @ForAll Compiler compiler) throws Exception {
    String type =
        "NumericType.decimal(new MathContext(%d))"
            .formatted(RandomExpression.CONTEXT.getPrecision());
    check(RandomExpression.ofBigDecimal(random), compiler, type);
  }

  private <T extends Comparable<T>> void check(
      RandomExpression<T> expressions, Compiler compiler, String type) throws Exception {
    List<RandomExpression.Term<T>> terms =
        Stream.generate(() -> expressions.next(4)).limit(EXPRESSIONS_PER_CLASS).toList();
    String members =
        """
        static <T> List<T> all(NumericType<T> type, int n, boolean yes) {
          T x = type.parse("%d");
          List<T> all = new ArrayList<>();
          %s
          return all;
        }
        static Object run() { return all(%s, %d, true); }
        """
            .formatted(
                RandomExpression.X,
                terms.stream()
                    .map(term -> "all.add(lit(" + term.source() + "));")
                    .collect(Collectors.joining()),
                type,
                RandomExpression.N);
    Sample sample = Sample.marked(folder, compiler, members);
    List<?> results = (List<?>) sample.run();
    for (int i = 0; i < terms.size(); i++) {
      assertEquals(terms.get(i).value().get(), results.get(i), terms.get(i).source());
    }
    String decimal = "BigDecimal/" + RandomExpression.CONTEXT.getPrecision() + "/HALF_UP";
    assertEquals(results, sample.aheadOfTime("Double", "Long", decimal).run());
  }
}
