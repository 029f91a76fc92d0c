package io.numlit.benchmarks;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.wide.U256;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.analysis.differentiation.Gradient;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sites whose type is written in the source. */
@State(Scope.Thread)
public class ConstantBenchmark {
  private static final BigDecimal RATE = new BigDecimal("0.0825");
  private static final int SIZE = 256;

  private final U256[] words = new U256[SIZE + 2];
  private final Gradient[] gradients = new Gradient[SIZE];
  private int index;

  @Setup
  public void setUp() {
    Random random = new Random(1);
    Arrays.setAll(words, i -> U256.random(random));
    Arrays.setAll(gradients, i -> new Gradient(random.nextDouble(), random.doubles(4).toArray()));
    Agreement.check(constant(), field());
    for (int i = 0; i < SIZE; i++) {
      index = i;
      U256 expected = multiplyAddByHand();
      index = i;
      Agreement.check(multiplyAdd(), expected);
      index = i;
      Gradient scaled = scalarCall();
      index = i;
      Agreement.check(bareLiteral(), scaled);
    }
  }

  @Benchmark
  @NumericLiterals
  @Row(
      title = "lit constant, against a static final field",
      baseline = "field",
      maxTimeRatio = 1.1,
      maxBytes = 0)
  public BigDecimal constant() {
    return lit(0.0825);
  }

  @Benchmark
  public BigDecimal field() {
    return RATE;
  }

  @Benchmark
  @NumericLiterals
  @Row(
      title = "lit a * b + c on U256, against method calls",
      baseline = "multiplyAddByHand",
      maxBytes = 48)
  public U256 multiplyAdd() {
    int i = next();
    return lit(val(words[i]) * val(words[i + 1]) + val(words[i + 2]));
  }

  @Benchmark
  public U256 multiplyAddByHand() {
    int i = next();
    return words[i].multiply(words[i + 1]).add(words[i + 2]);
  }

  @Benchmark
  @NumericLiterals
  @Row(
      title = "Bare literal on Gradient, against the scalar call",
      baseline = "scalarCall",
      maxTimeRatio = 1.1)
  public Gradient bareLiteral() {
    return gradients[next()].multiply(0.1);
  }

  @Benchmark
  public Gradient scalarCall() {
    return gradients[next()].multiply(0.1);
  }

  private int next() {
    return index++ & (SIZE - 1);
  }
}
