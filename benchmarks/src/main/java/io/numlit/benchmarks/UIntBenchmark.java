package io.numlit.benchmarks;

import io.numlit.wide.UInt;
import java.math.BigInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** A width chosen at run time beside BigInteger, masked to the width. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
@OperationsPerInvocation(IntegerBenchmark.COUNT)
public class UIntBenchmark extends IntegerBenchmark {
  private static final BigInteger MASK = mask(256);

  private BigInteger[] bigA;
  private UInt[] a;
  private BigInteger[] bigB;
  private UInt[] b;

  @Setup
  public void setUp(Blackhole sink) {
    bigA = operands(256);
    a = convert(bigA, UInt.type(256)::of, UInt[]::new);
    bigB = operands(256);
    b = convert(bigB, UInt.type(256)::of, UInt[]::new);
    agree(sink, this::add, this::addBigInteger);
    agree(sink, this::multiply, this::multiplyBigInteger);
  }

  @Row(title = "UInt(256) add", baseline = "addBigInteger", timesFaster = 5)
  @Benchmark
  public void add(Blackhole sink) {
    each(sink, i -> a[i].add(b[i]));
  }

  @Benchmark
  public void addBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].add(bigB[i]).and(MASK));
  }

  @Row(title = "UInt(256) multiply", baseline = "multiplyBigInteger", timesFaster = 2)
  @Benchmark
  public void multiply(Blackhole sink) {
    each(sink, i -> a[i].multiply(b[i]));
  }

  @Benchmark
  public void multiplyBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].multiply(bigB[i]).and(MASK));
  }
}
