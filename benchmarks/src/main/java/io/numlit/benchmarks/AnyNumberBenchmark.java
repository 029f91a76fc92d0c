package io.numlit.benchmarks;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.AnyNumber;
import io.numlit.NumericLiterals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.util.Binary64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One plain method with a loop, called in other types after four have made its twin hot. It has no
 * function of Math, whose time would hide that of the twin.
 */
@State(Scope.Thread)
public class AnyNumberBenchmark {
  private static final int SIZE = 256;
  private static final int CALLS_PER_TYPE = 5_000;
  private static final int STEPS = 8;
  private static final MathContext DIGITS = MathContext.DECIMAL128;
  private static final BigDecimal STEP = new BigDecimal("0.1");
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal CEILING = new BigDecimal("1.5");

  private final Double[] doubles = new Double[SIZE];
  private final Gradient[] gradients = new Gradient[SIZE];
  private final BigDecimal[] decimals = new BigDecimal[SIZE];
  private int index;

  /** Euler steps of a population that grows logistically and is harvested. */
  @AnyNumber
  static double population(double start, double rate) {
    double x = start;
    for (int i = 0; i < STEPS; i++) {
      double growth = rate * x * (1.5 - x);
      x += 0.1 * (growth - 0.5 * x / (x + 1));
    }
    return x;
  }

  @NumericLiterals(precision = 34)
  static <T> T generic(T start, T rate) {
    return lit(population(val(start), val(rate)));
  }

  static Gradient byHand(Gradient start, Gradient rate) {
    Gradient x = start;
    for (int i = 0; i < STEPS; i++) {
      Gradient growth = rate.multiply(x).multiply(x.negate().add(1.5));
      x = x.add(growth.subtract(x.multiply(0.5).divide(x.add(1))).multiply(0.1));
    }
    return x;
  }

  static BigDecimal byHand(BigDecimal start, BigDecimal rate) {
    BigDecimal x = start;
    for (int i = 0; i < STEPS; i++) {
      BigDecimal growth = rate.multiply(x, DIGITS).multiply(CEILING.subtract(x, DIGITS), DIGITS);
      BigDecimal harvest = HALF.multiply(x, DIGITS).divide(x.add(BigDecimal.ONE, DIGITS), DIGITS);
      x = x.add(STEP.multiply(growth.subtract(harvest, DIGITS), DIGITS), DIGITS);
    }
    return x;
  }

  @Setup
  public void setUp() {
    Random random = new Random(1);
    Arrays.setAll(doubles, i -> 0.1 + random.nextDouble());
    Arrays.setAll(gradients, i -> Gradient.variable(2, i & 1, doubles[i]));
    Arrays.setAll(decimals, i -> BigDecimal.valueOf(doubles[i]));
    for (int call = 0; call < CALLS_PER_TYPE; call++) {
      int i = next();
      int j = i ^ 1;
      double plain = population(doubles[i], doubles[j]);
      Agreement.check(
          Math.abs(generic(doubles[i].floatValue(), doubles[j].floatValue()) - plain) < 1e-5, true);
      Agreement.check(
          generic(new Binary64(doubles[i]), new Binary64(doubles[j])), new Binary64(plain));
      Agreement.check(generic(decimals[i], decimals[j]), byHand(decimals[i], decimals[j]));
      Agreement.check(generic(gradients[i], gradients[j]), byHand(gradients[i], gradients[j]));
      Agreement.check(generic(doubles[i], doubles[j]), plain);
    }
  }

  @Benchmark
  @Row(
      title = "AnyNumber method on Double, against the plain method",
      baseline = "plain",
      maxTimeRatio = 1.1)
  public Double onDouble() {
    int i = next();
    return generic(doubles[i], doubles[i ^ 1]);
  }

  @Benchmark
  public Double plain() {
    int i = next();
    return population(doubles[i], doubles[i ^ 1]);
  }

  @Benchmark
  @Row(
      title = "AnyNumber method on Gradient, against by hand",
      baseline = "gradientByHand",
      maxTimeRatio = 1.2)
  public Gradient onGradient() {
    int i = next();
    return generic(gradients[i], gradients[i ^ 1]);
  }

  @Benchmark
  public Gradient gradientByHand() {
    int i = next();
    return byHand(gradients[i], gradients[i ^ 1]);
  }

  @Benchmark
  @Row(
      title = "AnyNumber method on BigDecimal, against by hand",
      baseline = "decimalByHand",
      maxTimeRatio = 1.2)
  public BigDecimal onDecimal() {
    int i = next();
    return generic(decimals[i], decimals[i ^ 1]);
  }

  @Benchmark
  public BigDecimal decimalByHand() {
    int i = next();
    return byHand(decimals[i], decimals[i ^ 1]);
  }

  private int next() {
    return index++ & (SIZE - 1);
  }
}
