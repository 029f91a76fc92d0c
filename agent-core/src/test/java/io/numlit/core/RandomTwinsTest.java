package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.RandomMethods.Mode;
import io.numlit.core.numbers.Exact;
import io.numlit.core.numbers.WrappedDouble;
import io.numlit.core.numbers.WrappedLong;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Twins of random methods leave the same results, arrays and exceptions as the plain methods. */
class RandomTwinsTest {
  private static final long SEED = Long.getLong("numlit.seed", 20_261_219);
  private static final int METHODS = Integer.getInteger("numlit.methods", 15);
  private static final int RUNS = 12;

  private static final List<Double> EDGES =
      List.of(0.0, -0.0, 0.1, 1.0 / 3, -2.5, 3e9, -1e19, Double.NaN, Double.NEGATIVE_INFINITY);

  @TempDir Path folder;
  private final Random random = new Random(SEED);

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void doublesGiveTheSameBits(Compiler compiler) throws Exception {
    Supplier<Object> inputs =
        () ->
            random.nextInt(8) == 0
                ? EDGES.get(random.nextInt(EDGES.size()))
                : random.nextGaussian() * 3;
    for (Class<?> demo : build(compiler, Mode.DOUBLE, Double.class, WrappedDouble.class)) {
      compare(demo, "m", double.class, inputs, value -> WrappedDouble.of((Double) value));
      compare(demo, "m", double.class, inputs, value -> value);
    }
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void longsGiveTheSameBits(Compiler compiler) throws Exception {
    Supplier<Object> inputs = () -> random.nextLong() >> random.nextInt(Long.SIZE);
    for (Class<?> demo : build(compiler, Mode.LONG, Long.class, WrappedLong.class)) {
      compare(demo, "m", long.class, inputs, value -> WrappedLong.of((Long) value));
      compare(demo, "m", long.class, inputs, value -> value);
    }
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void fractionsAreExact(Compiler compiler) throws Exception {
    Supplier<Object> inputs = () -> new BigFraction(random.nextInt(41) - 20, 1 + random.nextInt(9));
    for (Class<?> demo : build(compiler, Mode.FRACTION, BigFraction.class)) {
      compare(demo, "exact", BigFraction.class, inputs, value -> value);
    }
  }

  /** Returns the class as it links dynamically, and as it is linked ahead of time for the types. */
  private List<Class<?>> build(Compiler compiler, Mode mode, Class<?>... types) throws Exception {
    Sample sample =
        new Sample(folder)
            .with(Sample.locationOf(Exact.class))
            .write(
                new RandomMethods(
                        new Random(SEED + List.of(Compiler.values()).indexOf(compiler)), mode)
                    .source(METHODS))
            .compile(compiler, "-g");
    Class<?> dynamic = sample.load(sample.rewrite());
    sample.aheadOfTime(Stream.of(types).map(Class::getName).toArray(String[]::new));
    return List.of(dynamic, sample.load(sample.rewrite()));
  }

  private static void compare(
      Class<?> demo,
      String oracle,
      Class<?> plain,
      Supplier<Object> inputs,
      Function<Object, Object> toT)
      throws Exception {
    Class<?> type = toT.apply(inputs.get()).getClass();
    int compared = 0;
    for (int method = 0; method < METHODS; method++) {
      for (int run = 0; run < RUNS; run++) {
        List<Object> numbers = Stream.generate(inputs).limit(9).toList();
        String expected = outcome(demo, oracle + method, plain, numbers, run);
        if (!expected.contains(Exact.GaveUp.class.getName())) {
          String actual =
              outcome(demo, "call" + method, type, numbers.stream().map(toT).toList(), run);
          assertEquals(
              expected, actual, "m" + method + " of " + numbers + " in " + type + ", n = " + run);
          compared++;
        }
      }
    }
    assertTrue(compared > METHODS * RUNS / 4, "only " + compared + " runs were compared");
  }

  /** The shortest decimal of a double tells all its bits, but for those of a NaN. */
  private static String outcome(
      Class<?> demo, String name, Class<?> type, List<Object> numbers, int n)
      throws IllegalAccessException {
    Object[] m = (Object[]) Array.newInstance(type, 2, 2);
    Object v = Array.newInstance(type, 3);
    for (int i = 0; i < 4; i++) {
      Array.set(m[i / 2], i % 2, numbers.get(2 + i));
      Array.set(v, i % 3, numbers.get(6 + i % 3));
    }
    Method method =
        Stream.of(demo.getMethods())
            .filter(found -> found.getName().equals(name))
            .findAny()
            .orElseThrow();
    Object result;
    try {
      result = method.invoke(null, numbers.get(0), numbers.get(1), v, m, n);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      // The JVM words its own exceptions differently for each type of array, and drops hot
      // messages.
      boolean own =
          thrown instanceof IndexOutOfBoundsException || thrown instanceof ArithmeticException;
      result = own ? thrown.getClass() : thrown;
    }
    return Arrays.deepToString(new Object[] {result, v, m});
  }
}
