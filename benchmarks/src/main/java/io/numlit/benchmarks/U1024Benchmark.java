package io.numlit.benchmarks;

import io.numlit.wide.U1024;
import java.math.BigInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** U1024 beside BigInteger, masked to the width. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
@OperationsPerInvocation(IntegerBenchmark.COUNT)
public class U1024Benchmark extends IntegerBenchmark {
  private static final BigInteger MASK = mask(1024);

  private BigInteger[] bigA;
  private U1024[] a;
  private BigInteger[] bigB;
  private U1024[] b;

  @Setup
  public void setUp(Blackhole sink) {
    bigA = operands(1024);
    a = convert(bigA, U1024::of, U1024[]::new);
    bigB = operands(1024);
    b = convert(bigB, U1024::of, U1024[]::new);
    agree(sink, this::add, this::addBigInteger);
    agree(sink, this::multiply, this::multiplyBigInteger);
  }

  @Row(title = "U1024 add", baseline = "addBigInteger", timesFaster = 4)
  @Benchmark
  public void add(Blackhole sink) {
    each(sink, i -> a[i].add(b[i]));
  }

  @Benchmark
  public void addBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].add(bigB[i]).and(MASK));
  }

  @Row(title = "U1024 multiply", baseline = "multiplyBigInteger", timesFaster = 1.6)
  @Benchmark
  public void multiply(Blackhole sink) {
    each(sink, i -> a[i].multiply(b[i]));
  }

  @Benchmark
  public void multiplyBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].multiply(bigB[i]).and(MASK));
  }
}
