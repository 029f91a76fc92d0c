package io.numlit.benchmarks;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.util.Binary64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Whole generic loops against the same loops on primitives. Each generic method has first been run
 * with three other types. An operation is thousands of rounds, and may box its arguments and
 * result.
 */
@State(Scope.Thread)
public class LoopBenchmark {
  private static final int POINTS = 64;
  private static final int MOST_ROUNDS = 200;
  private static final int TERMS = 1000;
  private static final int STEPS = 100;
  private static final int EARLIER_CALLS = 300;

  /** Two boxes for a whole operation, and so none for a round. */
  private static final int MOST_BYTES = 48;

  private final Double[] doubles = new Double[2 * POINTS];
  private final Float[] floats = new Float[2 * POINTS];
  private final Double[] left = new Double[TERMS];
  private final Double[] right = new Double[TERMS];
  private final Long[] starts = new Long[POINTS];
  private double start;
  private double stepSize;

  @NumericLiterals(precision = 20)
  static <T> int escape(T re, T im) {
    T x = re;
    T y = im;
    int rounds = 0;
    while (rounds < MOST_ROUNDS && val(x) * val(x) + val(y) * val(y) <= 4) {
      T next = lit(val(x) * val(x) - val(y) * val(y) + val(re));
      y = lit(2 * val(x) * val(y) + val(im));
      x = next;
      rounds++;
    }
    return rounds;
  }

  static int escapeOnDouble(double re, double im) {
    double x = re;
    double y = im;
    int rounds = 0;
    while (rounds < MOST_ROUNDS && x * x + y * y <= 4) {
      double next = x * x - y * y + re;
      y = 2 * x * y + im;
      x = next;
      rounds++;
    }
    return rounds;
  }

  static int escapeOnFloat(float re, float im) {
    float x = re;
    float y = im;
    int rounds = 0;
    while (rounds < MOST_ROUNDS && x * x + y * y <= 4) {
      float next = x * x - y * y + re;
      y = 2 * x * y + im;
      x = next;
      rounds++;
    }
    return rounds;
  }

  @NumericLiterals
  static <T> T dot(T[] a, T[] b) {
    T sum = lit(0);
    for (int i = 0; i < a.length; i++) {
      sum = lit(val(sum) + val(a[i]) * val(b[i]));
    }
    return sum;
  }

  @NumericLiterals
  static <T> int collatz(T from) {
    T n = from;
    int steps = 0;
    while (val(n) != 1) {
      n = lit(val(n) % 2 == 0 ? val(n) / 2 : 3 * val(n) + 1);
      steps++;
    }
    return steps;
  }

  static int collatzOnLong(long from) {
    long n = from;
    int steps = 0;
    while (n != 1) {
      n = n % 2 == 0 ? n / 2 : 3 * n + 1;
      steps++;
    }
    return steps;
  }

  @Setup
  public void setUp() {
    Random random = new Random(1);
    for (int i = 0; i < doubles.length; i++) {
      doubles[i] = random.nextDouble(-1, 1) - (i % 2 == 0 ? 0.5 : 0);
      floats[i] = doubles[i].floatValue();
      starts[i / 2] = random.nextLong(1, 1_000_000);
    }
    for (int i = 0; i < TERMS; i++) {
      left[i] = random.nextDouble();
      right[i] = random.nextDouble();
    }
    start = 0.5;
    stepSize = 2.0 / STEPS;
    for (int i = 0; i < EARLIER_CALLS; i++) {
      runWithOtherTypes();
    }
    for (int steps = 0; steps < EARLIER_CALLS; steps += STEPS) {
      DormandPrinceBenchmark.integrate(0.5f, 0.02f);
      DormandPrinceBenchmark.integrate(new Binary64(0.5), new Binary64(0.02));
      DormandPrinceBenchmark.integrate(Gradient.variable(1, 0, 0.5), Gradient.constant(1, 0.02));
    }
    Agreement.check(fractalDouble(), fractalPrimitiveDouble());
    Agreement.check(fractalFloat(), fractalPrimitiveFloat());
    Agreement.check(products(), productsPrimitive());
    Agreement.check(integers(), integersPrimitive());
    Agreement.check(dormandPrince(), dormandPrincePrimitive());
  }

  private static void runWithOtherTypes() {
    Stream.<Number>of(BigDecimal.ONE, (short) 1, 1L).forEach(one -> escape(one, one));
    Stream.<Number[]>of(new BigDecimal[] {BigDecimal.TEN}, new Float[] {2f}, new Long[] {2L})
        .forEach(row -> dot(row, row));
    Stream.<Number>of(BigInteger.TEN, 10, 10.0).forEach(LoopBenchmark::collatz);
  }

  private static <T> int fractal(T[] points) {
    int rounds = 0;
    for (int i = 0; i < points.length; i += 2) {
      rounds += escape(points[i], points[i + 1]);
    }
    return rounds;
  }

  @Benchmark
  @Row(
      title = "An escape-time fractal on Double, against primitive double",
      baseline = "fractalPrimitiveDouble",
      maxTimeRatio = 1.2,
      maxBytes = MOST_BYTES)
  public int fractalDouble() {
    return fractal(doubles);
  }

  @Benchmark
  public int fractalPrimitiveDouble() {
    int rounds = 0;
    for (int i = 0; i < doubles.length; i += 2) {
      rounds += escapeOnDouble(doubles[i], doubles[i + 1]);
    }
    return rounds;
  }

  @Benchmark
  @Row(
      title = "An escape-time fractal on Float, against primitive float",
      baseline = "fractalPrimitiveFloat",
      maxTimeRatio = 1.2,
      maxBytes = MOST_BYTES)
  public int fractalFloat() {
    return fractal(floats);
  }

  @Benchmark
  public int fractalPrimitiveFloat() {
    int rounds = 0;
    for (int i = 0; i < floats.length; i += 2) {
      rounds += escapeOnFloat(floats[i], floats[i + 1]);
    }
    return rounds;
  }

  @Benchmark
  @Row(
      title = "A sum of 1,000 products over Double[], against a primitive sum",
      baseline = "productsPrimitive",
      maxTimeRatio = 1.2,
      maxBytes = MOST_BYTES)
  public double products() {
    return dot(left, right);
  }

  @Benchmark
  public double productsPrimitive() {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  @Benchmark
  @Row(
      title = "Collatz sequences on Long, against primitive long",
      baseline = "integersPrimitive",
      maxTimeRatio = 1.2,
      maxBytes = MOST_BYTES)
  public int integers() {
    int steps = 0;
    for (Long from : starts) {
      steps += collatz(from);
    }
    return steps;
  }

  @Benchmark
  public int integersPrimitive() {
    int steps = 0;
    for (Long from : starts) {
      steps += collatzOnLong(from);
    }
    return steps;
  }

  @Benchmark
  @Row(
      title = "Dormand-Prince on Double after other types, against primitive double",
      baseline = "dormandPrincePrimitive",
      maxTimeRatio = 1.2)
  public double dormandPrince() {
    return DormandPrinceBenchmark.integrate(start, stepSize);
  }

  @Benchmark
  public double dormandPrincePrimitive() {
    double t = 0;
    double y = start;
    for (int i = 0; i < STEPS; i++) {
      y = DormandPrinceBenchmark.primitiveStep(t, y, stepSize);
      t += stepSize;
    }
    return y;
  }
}
