package io.numlit.benchmarks;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole workload: y' = y - t² + 1 integrated in 100 fifth-order Dormand-Prince steps. */
@State(Scope.Thread)
public class DormandPrinceBenchmark {
  private static final int STEPS = 100;

  private double start;
  private double stepSize;

  @NumericLiterals
  static <T> T slope(T t, T y) {
    return lit(val(y) - val(t) * val(t) + 1);
  }

  @NumericLiterals
  static <T> T step(T t, T y, T h) {
    T k1 = slope(t, y);
    T t2 = lit(val(t) + 1.0 / 5 * val(h));
    T y2 = lit(val(y) + val(h) * (1.0 / 5 * val(k1)));
    T k2 = slope(t2, y2);
    T t3 = lit(val(t) + 3.0 / 10 * val(h));
    T y3 = lit(val(y) + val(h) * (3.0 / 40 * val(k1) + 9.0 / 40 * val(k2)));
    T k3 = slope(t3, y3);
    T t4 = lit(val(t) + 4.0 / 5 * val(h));
    T y4 = lit(val(y) + val(h) * (44.0 / 45 * val(k1) - 56.0 / 15 * val(k2) + 32.0 / 9 * val(k3)));
    T k4 = slope(t4, y4);
    T t5 = lit(val(t) + 8.0 / 9 * val(h));
    T y5 =
        lit(
            val(y)
                + val(h)
                    * (19372.0 / 6561 * val(k1)
                        - 25360.0 / 2187 * val(k2)
                        + 64448.0 / 6561 * val(k3)
                        - 212.0 / 729 * val(k4)));
    T k5 = slope(t5, y5);
    T t6 = lit(val(t) + val(h));
    T y6 =
        lit(
            val(y)
                + val(h)
                    * (9017.0 / 3168 * val(k1)
                        - 355.0 / 33 * val(k2)
                        + 46732.0 / 5247 * val(k3)
                        + 49.0 / 176 * val(k4)
                        - 5103.0 / 18656 * val(k5)));
    T k6 = slope(t6, y6);
    return lit(
        val(y)
            + val(h)
                * (35.0 / 384 * val(k1)
                    + 500.0 / 1113 * val(k3)
                    + 125.0 / 192 * val(k4)
                    - 2187.0 / 6784 * val(k5)
                    + 11.0 / 84 * val(k6)));
  }

  @NumericLiterals
  static <T> T integrate(T start, T h) {
    T t = lit(0);
    T y = start;
    for (int i = 0; i < STEPS; i++) {
      y = step(t, y, h);
      t = lit(val(t) + val(h));
    }
    return y;
  }

  static double primitiveSlope(double t, double y) {
    return y - t * t + 1;
  }

  static double primitiveStep(double t, double y, double h) {
    double k1 = primitiveSlope(t, y);
    double k2 = primitiveSlope(t + 1.0 / 5 * h, y + h * (1.0 / 5 * k1));
    double k3 = primitiveSlope(t + 3.0 / 10 * h, y + h * (3.0 / 40 * k1 + 9.0 / 40 * k2));
    double k4 =
        primitiveSlope(t + 4.0 / 5 * h, y + h * (44.0 / 45 * k1 - 56.0 / 15 * k2 + 32.0 / 9 * k3));
    double k5 =
        primitiveSlope(
            t + 8.0 / 9 * h,
            y
                + h
                    * (19372.0 / 6561 * k1
                        - 25360.0 / 2187 * k2
                        + 64448.0 / 6561 * k3
                        - 212.0 / 729 * k4));
    double k6 =
        primitiveSlope(
            t + h,
            y
                + h
                    * (9017.0 / 3168 * k1
                        - 355.0 / 33 * k2
                        + 46732.0 / 5247 * k3
                        + 49.0 / 176 * k4
                        - 5103.0 / 18656 * k5));
    return y
        + h
            * (35.0 / 384 * k1
                + 500.0 / 1113 * k3
                + 125.0 / 192 * k4
                - 2187.0 / 6784 * k5
                + 11.0 / 84 * k6);
  }

  @Setup
  public void setUp() {
    start = 0.5;
    stepSize = 2.0 / STEPS;
    Agreement.check(generic(), primitive());
  }

  @Benchmark
  @Row(title = "Dormand-Prince on Double, against primitive double", baseline = "primitive")
  public double generic() {
    return integrate(start, stepSize);
  }

  @Benchmark
  public double primitive() {
    double t = 0;
    double y = start;
    for (int i = 0; i < STEPS; i++) {
      y = primitiveStep(t, y, stepSize);
      t += stepSize;
    }
    return y;
  }
}
