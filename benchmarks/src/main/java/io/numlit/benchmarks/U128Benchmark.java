package io.numlit.benchmarks;

import io.numlit.wide.U128;
import io.trino.spi.type.Int128;
import io.trino.spi.type.Int128Math;
import java.math.BigInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * U128 beside BigInteger and Trino's Int128. That is signed and refuses overflow, so its rows have
 * operands and results of at most 126 bits. Its only public division rounds, so it is compared on
 * the remainder.
 */
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
@OperationsPerInvocation(IntegerBenchmark.COUNT)
public class U128Benchmark extends IntegerBenchmark {
  private static final BigInteger MASK = mask(128);

  private BigInteger[] bigA;
  private U128[] a;
  private BigInteger[] bigB;
  private U128[] b;
  private BigInteger[] bigX;
  private U128[] x;
  private Int128[] trinoX;
  private BigInteger[] bigY;
  private U128[] y;
  private Int128[] trinoY;
  private BigInteger[] bigDivisor;
  private U128[] divisor;
  private Int128[] trinoDivisor;
  private BigInteger[] bigFactor;
  private U128[] factor;
  private Int128[] trinoFactor;

  @Setup
  public void setUp(Blackhole sink) {
    bigA = operands(128);
    a = convert(bigA, U128::of, U128[]::new);
    bigB = operands(128);
    b = convert(bigB, U128::of, U128[]::new);
    bigX = operands(125);
    x = convert(bigX, U128::of, U128[]::new);
    trinoX = convert(bigX, Int128::valueOf, Int128[]::new);
    bigY = operands(125);
    y = convert(bigY, U128::of, U128[]::new);
    trinoY = convert(bigY, Int128::valueOf, Int128[]::new);
    bigDivisor = operands(64);
    divisor = convert(bigDivisor, U128::of, U128[]::new);
    trinoDivisor = convert(bigDivisor, Int128::valueOf, Int128[]::new);
    bigFactor = operands(62);
    factor = convert(bigFactor, U128::of, U128[]::new);
    trinoFactor = convert(bigFactor, Int128::valueOf, Int128[]::new);
    agree(sink, this::add, this::addBigInteger, this::addTrino);
    agree(sink, this::multiply, this::multiplyBigInteger);
    agree(sink, this::product, this::productBigInteger, this::productTrino);
    agree(sink, this::divide, this::divideBigInteger);
    agree(sink, this::remainder, this::remainderBigInteger, this::remainderTrino);
  }

  @Row(
      title = "U128 add",
      baseline = "addBigInteger",
      peers = "addTrino",
      timesFaster = 10,
      maxBytes = 32)
  @Benchmark
  public void add(Blackhole sink) {
    each(sink, i -> x[i].add(y[i]));
  }

  @Benchmark
  public void addBigInteger(Blackhole sink) {
    each(sink, i -> bigX[i].add(bigY[i]).and(MASK));
  }

  @Benchmark
  public void addTrino(Blackhole sink) {
    each(
        sink,
        i -> {
          long[] sum = new long[2];
          Int128Math.add(
              trinoX[i].getHigh(),
              trinoX[i].getLow(),
              trinoY[i].getHigh(),
              trinoY[i].getLow(),
              sum,
              0);
          return Int128.valueOf(sum);
        });
  }

  @Row(title = "U128 multiply", baseline = "multiplyBigInteger", timesFaster = 14, maxBytes = 32)
  @Benchmark
  public void multiply(Blackhole sink) {
    each(sink, i -> a[i].multiply(b[i]));
  }

  @Benchmark
  public void multiplyBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].multiply(bigB[i]).and(MASK));
  }

  @Row(
      title = "U128 multiply, no overflow",
      baseline = "productBigInteger",
      peers = "productTrino",
      maxBytes = 32)
  @Benchmark
  public void product(Blackhole sink) {
    each(sink, i -> divisor[i].multiply(factor[i]));
  }

  @Benchmark
  public void productBigInteger(Blackhole sink) {
    each(sink, i -> bigDivisor[i].multiply(bigFactor[i]));
  }

  @Benchmark
  public void productTrino(Blackhole sink) {
    each(sink, i -> Int128Math.multiply(trinoDivisor[i], trinoFactor[i]));
  }

  @Row(
      title = "U128 divide by 64 bits",
      baseline = "divideBigInteger",
      timesFaster = 6,
      maxBytes = 32)
  @Benchmark
  public void divide(Blackhole sink) {
    each(sink, i -> a[i].divide(divisor[i]));
  }

  @Benchmark
  public void divideBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].divide(bigDivisor[i]));
  }

  @Row(
      title = "U128 remainder by 64 bits",
      baseline = "remainderBigInteger",
      peers = "remainderTrino",
      maxBytes = 32)
  @Benchmark
  public void remainder(Blackhole sink) {
    each(sink, i -> x[i].remainder(divisor[i]));
  }

  @Benchmark
  public void remainderBigInteger(Blackhole sink) {
    each(sink, i -> bigX[i].remainder(bigDivisor[i]));
  }

  @Benchmark
  public void remainderTrino(Blackhole sink) {
    each(
        sink,
        i ->
            Int128Math.remainder(
                trinoX[i].getHigh(),
                trinoX[i].getLow(),
                0,
                trinoDivisor[i].getHigh(),
                trinoDivisor[i].getLow(),
                0));
  }
}
