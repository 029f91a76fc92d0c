package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.Literal;
import io.numlit.NumericAdapter;
import io.numlit.NumericType;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random generic loops do the same with their primitive copies as with their sites alone. */
class RandomCopiesTest {
  private static final int METHODS = 9;
  private static final int CALLS = 60;

  private static final List<String> WITNESSES =
      List.of("NumericType<T> type", "Class<T> type", "Object unused");

  private static final List<List<Number>> VALUES =
      List.of(
          List.of(0.0, -0.0, 1.0, -2.5, 0.1, 7.0, 1e308, 4.9e-324, Double.NaN, -1 / 0.0),
          List.of(0f, -0f, 1f, -2.5f, 0.1f, 7f, 3e38f, 1.4e-45f, Float.NaN, 1 / 0f),
          List.of(0L, 1L, -1L, 5L, 37L, -1000L, 65L, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE),
          List.of(0, 1, -1, 5, 37, -1000, 33, 1 << 16, Integer.MAX_VALUE, Integer.MIN_VALUE),
          List.of((short) 3, (short) -9));

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("numlit.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void copiesAgreeWithSites(int seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder members = new StringBuilder();
    for (int m = 0; m < METHODS; m++) {
      RandomLoop.Dialect dialect = List.of(RandomLoop.Dialect.values()).get(m / 3);
      members.append(new RandomLoop(random, dialect, "loop" + m).members(WITNESSES.get(m % 3)));
    }
    Compiler compiler = seed % 2 == 0 ? Compiler.JAVAC : Compiler.ECLIPSE;
    CopiedSample sample = new CopiedSample(Sample.marked(folder, compiler, members.toString()));
    Class<?> copies = sample.load(UnaryOperator.identity());
    Class<?> sites = sample.load(CopiedSample::withoutCopies);
    int made = 0;
    for (int m = 0; m < METHODS; m++) {
      made += sample.copiesOf("loop" + m).size();
      for (int call = 0; call < CALLS; call++) {
        long inputs = random.nextLong();
        assertEquals(
            run(sites, m, new Random(inputs)),
            run(copies, m, new Random(inputs)),
            "loop" + m + " with inputs " + inputs);
      }
    }
    assertTrue(made >= 2 * METHODS, "only " + made + " copies");
  }

  private static String run(Class<?> demo, int method, Random random) throws Exception {
    List<Number> own = VALUES.get(random.nextInt(VALUES.size()));
    Class<?> type = own.get(0).getClass();
    boolean polluted = random.nextInt(3) == 0;
    Object[] array = (Object[]) Array.newInstance(polluted ? Number.class : type, 4);
    for (int i = 0; i < array.length; i++) {
      array[i] = value(own, polluted, random);
    }
    Object replacement = value(own, polluted, random);
    UnaryOperator<Object> function =
        random.nextInt(8) == 0
            ? x -> List.of().get(0)
            : random.nextBoolean() ? x -> x : x -> replacement;
    List<Object> log = new ArrayList<>();
    Object witness = method % 3 == 0 ? numericType(type, random) : type;
    String outcome =
        CopiedSample.outcome(
            demo,
            "loop" + method,
            value(own, polluted, random),
            value(own, polluted, random),
            array,
            random.nextInt(5) - 1,
            List.of(0L, 3L, -2L, 1L << 40).get(random.nextInt(4)),
            List.of(2.0, 0.5, 1e300).get(random.nextInt(3)),
            function,
            log,
            polluted && random.nextInt(8) == 0 ? null : witness);
    return outcome + CopiedSample.describe(array) + CopiedSample.describe(log);
  }

  private static Object value(List<Number> own, boolean polluted, Random random) {
    List<Number> from = own;
    if (polluted && random.nextInt(5) == 0) {
      from = random.nextBoolean() ? null : VALUES.get(random.nextInt(VALUES.size()));
    }
    return from == null ? null : from.get(random.nextInt(from.size()));
  }

  private static <T> NumericType<T> numericType(Class<T> type, Random random) {
    NumericType<T> standard = NumericType.of(type);
    return Stream.of(
            standard, standard, standard, new AllFives<>(standard), new Lopsided<>(standard))
        .skip(random.nextInt(5))
        .findFirst()
        .orElseThrow();
  }

  /** Changes a wrapper's constants. */
  private record AllFives<T>(NumericType<T> standard) implements NumericType<T> {
    @Override
    public Class<T> valueClass() {
      return standard.valueClass();
    }

    @Override
    public T from(Literal literal) {
      return standard.parse("5");
    }
  }

  /** Changes a wrapper's sum. */
  private record Lopsided<T>(NumericType<T> standard) implements NumericAdapter<T> {
    @Override
    public Class<T> valueClass() {
      return standard.valueClass();
    }

    @Override
    public T from(Literal literal) {
      return standard.from(literal);
    }

    @Override
    public Optional<BinaryOperator<T>> binary(String name) {
      return name.equals("add") ? Optional.of((a, b) -> a) : Optional.empty();
    }
  }
}
