package io.numlit.benchmarks;

import io.numlit.wide.U256;
import java.math.BigInteger;
import org.apache.tuweni.units.bigints.UInt256;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** U256 beside BigInteger, masked where the operation wraps, and Tuweni's UInt256. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
@OperationsPerInvocation(IntegerBenchmark.COUNT)
public class U256Benchmark extends IntegerBenchmark {
  private static final BigInteger MASK = mask(256);

  private BigInteger[] bigA;
  private U256[] a;
  private UInt256[] tuweniA;
  private BigInteger[] bigB;
  private U256[] b;
  private UInt256[] tuweniB;
  private BigInteger[] bigModulus;
  private U256[] modulus;
  private UInt256[] tuweniModulus;
  private BigInteger[] bigDivisor128;
  private U256[] divisor128;
  private UInt256[] tuweniDivisor128;
  private BigInteger[] bigDivisor64;
  private U256[] divisor64;
  private UInt256[] tuweniDivisor64;
  private int[] counts;
  private String[] texts;

  @Setup
  public void setUp(Blackhole sink) {
    bigA = operands(256);
    a = convert(bigA, U256::of, U256[]::new);
    tuweniA = convert(bigA, UInt256::valueOf, UInt256[]::new);
    bigB = operands(256);
    b = convert(bigB, U256::of, U256[]::new);
    tuweniB = convert(bigB, UInt256::valueOf, UInt256[]::new);
    bigModulus = operands(256);
    modulus = convert(bigModulus, U256::of, U256[]::new);
    tuweniModulus = convert(bigModulus, UInt256::valueOf, UInt256[]::new);
    bigDivisor128 = operands(128);
    divisor128 = convert(bigDivisor128, U256::of, U256[]::new);
    tuweniDivisor128 = convert(bigDivisor128, UInt256::valueOf, UInt256[]::new);
    bigDivisor64 = operands(64);
    divisor64 = convert(bigDivisor64, U256::of, U256[]::new);
    tuweniDivisor64 = convert(bigDivisor64, UInt256::valueOf, UInt256[]::new);
    counts = counts(256);
    texts = convert(bigA, BigInteger::toString, String[]::new);
    agree(sink, this::add, this::addBigInteger, this::addTuweni);
    agree(sink, this::multiply, this::multiplyBigInteger, this::multiplyTuweni);
    agree(sink, this::divide128, this::divide128BigInteger, this::divide128Tuweni);
    agree(sink, this::divide64, this::divide64BigInteger, this::divide64Tuweni);
    agree(sink, this::multiplyMod, this::multiplyModBigInteger, this::multiplyModTuweni);
    agree(sink, this::shiftLeft, this::shiftLeftBigInteger, this::shiftLeftTuweni);
    agree(sink, this::print, this::printBigInteger);
    agree(sink, this::parse, this::parseBigInteger);
  }

  @Row(
      title = "U256 add",
      baseline = "addBigInteger",
      peers = "addTuweni",
      timesFaster = 8,
      maxBytes = 48)
  @Benchmark
  public void add(Blackhole sink) {
    each(sink, i -> a[i].add(b[i]));
  }

  @Benchmark
  public void addBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].add(bigB[i]).and(MASK));
  }

  @Benchmark
  public void addTuweni(Blackhole sink) {
    each(sink, i -> tuweniA[i].add(tuweniB[i]));
  }

  @Row(
      title = "U256 multiply",
      baseline = "multiplyBigInteger",
      peers = "multiplyTuweni",
      timesFaster = 6,
      maxBytes = 48)
  @Benchmark
  public void multiply(Blackhole sink) {
    each(sink, i -> a[i].multiply(b[i]));
  }

  @Benchmark
  public void multiplyBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].multiply(bigB[i]).and(MASK));
  }

  @Benchmark
  public void multiplyTuweni(Blackhole sink) {
    each(sink, i -> tuweniA[i].multiply(tuweniB[i]));
  }

  @Row(
      title = "U256 divide by 128 bits",
      baseline = "divide128BigInteger",
      peers = "divide128Tuweni",
      timesFaster = 3.3,
      maxBytes = 48)
  @Benchmark
  public void divide128(Blackhole sink) {
    each(sink, i -> a[i].divide(divisor128[i]));
  }

  @Benchmark
  public void divide128BigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].divide(bigDivisor128[i]));
  }

  @Benchmark
  public void divide128Tuweni(Blackhole sink) {
    each(sink, i -> tuweniA[i].divide(tuweniDivisor128[i]));
  }

  @Row(
      title = "U256 divide by 64 bits",
      baseline = "divide64BigInteger",
      peers = "divide64Tuweni",
      timesFaster = 4,
      maxBytes = 48)
  @Benchmark
  public void divide64(Blackhole sink) {
    each(sink, i -> a[i].divide(divisor64[i]));
  }

  @Benchmark
  public void divide64BigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].divide(bigDivisor64[i]));
  }

  @Benchmark
  public void divide64Tuweni(Blackhole sink) {
    each(sink, i -> tuweniA[i].divide(tuweniDivisor64[i]));
  }

  @Row(
      title = "U256 multiplyMod",
      baseline = "multiplyModBigInteger",
      peers = "multiplyModTuweni",
      timesFaster = 3.3,
      maxBytes = 48)
  @Benchmark
  public void multiplyMod(Blackhole sink) {
    each(sink, i -> a[i].multiplyMod(b[i], modulus[i]));
  }

  @Benchmark
  public void multiplyModBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].multiply(bigB[i]).mod(bigModulus[i]));
  }

  @Benchmark
  public void multiplyModTuweni(Blackhole sink) {
    each(sink, i -> tuweniA[i].multiplyMod(tuweniB[i], tuweniModulus[i]));
  }

  @Row(
      title = "U256 shiftLeft",
      baseline = "shiftLeftBigInteger",
      peers = "shiftLeftTuweni",
      timesFaster = 9.5,
      maxBytes = 48)
  @Benchmark
  public void shiftLeft(Blackhole sink) {
    each(sink, i -> a[i].shiftLeft(counts[i]));
  }

  @Benchmark
  public void shiftLeftBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].shiftLeft(counts[i]).and(MASK));
  }

  @Benchmark
  public void shiftLeftTuweni(Blackhole sink) {
    each(sink, i -> tuweniA[i].shiftLeft(counts[i]));
  }

  @Row(title = "U256 toString", baseline = "printBigInteger", timesFaster = 3.5)
  @Benchmark
  public void print(Blackhole sink) {
    each(sink, i -> a[i].toString());
  }

  @Benchmark
  public void printBigInteger(Blackhole sink) {
    each(sink, i -> bigA[i].toString());
  }

  @Row(title = "U256 parse", baseline = "parseBigInteger", timesFaster = 3.2)
  @Benchmark
  public void parse(Blackhole sink) {
    each(sink, i -> U256.parse(texts[i]));
  }

  @Benchmark
  public void parseBigInteger(Blackhole sink) {
    each(sink, i -> new BigInteger(texts[i]));
  }
}
