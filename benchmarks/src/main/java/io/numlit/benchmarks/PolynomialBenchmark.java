package io.numlit.benchmarks;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.util.Binary64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One generic polynomial of degree 8, after four types have made its site and its baseline hot. */
@State(Scope.Thread)
public class PolynomialBenchmark {
  private static final int SIZE = 256;
  private static final int CALLS_PER_TYPE = 20_000;
  private static final BigDecimal C0 = new BigDecimal("1.5");
  private static final BigDecimal C1 = new BigDecimal("0.9");
  private static final BigDecimal C2 = new BigDecimal("0.8");
  private static final BigDecimal C3 = new BigDecimal("0.7");
  private static final BigDecimal C4 = new BigDecimal("0.6");
  private static final BigDecimal C5 = new BigDecimal("0.4");
  private static final BigDecimal C6 = new BigDecimal("0.3");
  private static final BigDecimal C7 = new BigDecimal("0.2");
  private static final BigDecimal C8 = new BigDecimal("0.1");

  private final Double[] doubles = new Double[SIZE];
  private final BigDecimal[] decimals = new BigDecimal[SIZE];
  private final FieldOperations<Double> doubleField = new FieldOperations.Doubles();
  private int index;

  @NumericLiterals
  static <T> T generic(T x) {
    return lit(
        (((((((0.1 * val(x) + 0.2) * val(x) + 0.3) * val(x) + 0.4) * val(x) + 0.6) * val(x) + 0.7)
                                * val(x)
                            + 0.8)
                        * val(x)
                    + 0.9)
                * val(x)
            + 1.5);
  }

  static Double byHand(Double boxed) {
    double x = boxed;
    return (((((((0.1 * x + 0.2) * x + 0.3) * x + 0.4) * x + 0.6) * x + 0.7) * x + 0.8) * x + 0.9)
            * x
        + 1.5;
  }

  static BigDecimal byHand(BigDecimal x) {
    BigDecimal high =
        C8.multiply(x).add(C7).multiply(x).add(C6).multiply(x).add(C5).multiply(x).add(C4);
    return high.multiply(x).add(C3).multiply(x).add(C2).multiply(x).add(C1).multiply(x).add(C0);
  }

  static <T> T withField(FieldOperations<T> field, T x) {
    T sum = field.add(field.multiply(field.of(0.1), x), field.of(0.2));
    sum = field.add(field.multiply(sum, x), field.of(0.3));
    sum = field.add(field.multiply(sum, x), field.of(0.4));
    sum = field.add(field.multiply(sum, x), field.of(0.6));
    sum = field.add(field.multiply(sum, x), field.of(0.7));
    sum = field.add(field.multiply(sum, x), field.of(0.8));
    sum = field.add(field.multiply(sum, x), field.of(0.9));
    return field.add(field.multiply(sum, x), field.of(1.5));
  }

  @Setup
  public void setUp() {
    Random random = new Random(1);
    Arrays.setAll(doubles, i -> random.nextDouble());
    Arrays.setAll(decimals, i -> BigDecimal.valueOf(random.nextInt(10_000), 4));
    for (int i = 0; i < CALLS_PER_TYPE; i++) {
      Double x = doubles[i % SIZE];
      BigDecimal decimal = decimals[i % SIZE];
      Agreement.check(
          generic(x.floatValue()), withField(new FieldOperations.Floats(), x.floatValue()));
      Agreement.check(
          generic(new Binary64(x)), withField(new FieldOperations.Binary64s(), new Binary64(x)));
      Agreement.check(generic(decimal), withField(new FieldOperations.Decimals(), decimal));
      Agreement.check(generic(x), withField(doubleField, x));
    }
    Agreement.check(generic(doubles[0]), byHand(doubles[0]));
    Agreement.check(generic(decimals[0]), byHand(decimals[0]));
  }

  @Benchmark
  @Row(
      title = "Polynomial on Double, against by hand",
      baseline = "doubleByHand",
      maxTimeRatio = 1.5,
      maxBytes = 24)
  @Row(
      title = "Polynomial on Double, against a Field interface",
      baseline = "doubleWithField",
      timesFaster = 12)
  public Double onDouble() {
    return generic(doubles[next()]);
  }

  @Benchmark
  public Double doubleByHand() {
    return byHand(doubles[next()]);
  }

  @Benchmark
  public Double doubleWithField() {
    return withField(doubleField, doubles[next()]);
  }

  @Benchmark
  @Row(
      title = "Polynomial on BigDecimal, against by hand",
      baseline = "decimalByHand",
      maxTimeRatio = 1.1)
  public BigDecimal onDecimal() {
    return generic(decimals[next()]);
  }

  @Benchmark
  public BigDecimal decimalByHand() {
    return byHand(decimals[next()]);
  }

  private int next() {
    return index++ & (SIZE - 1);
  }
}
