package io.numlit.benchmarks;

import io.numlit.wide.Modulus;
import io.numlit.wide.U256;
import io.numlit.wide.UInt;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Powers with a prepared modulus beside BigInteger.modPow. Each operand is the next's base. */
@State(Scope.Thread)
public class ModulusBenchmark {
  private static final int SIZE = 16;

  private final Random random = new Random(1);
  private final BigInteger bigOdd = odd(256);
  private final BigInteger bigCurve =
      BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19));
  private final BigInteger bigLarge = odd(2048);
  private final Modulus<U256> odd = Modulus.of(U256.of(bigOdd));
  private final Modulus<U256> curve = Modulus.of(U256.of(bigCurve));
  private final Modulus<UInt> large = Modulus.of(UInt.type(2048).of(bigLarge));
  private final BigInteger[] bigWords = new BigInteger[SIZE + 1];
  private final U256[] words = new U256[SIZE + 1];
  private final BigInteger[] bigBlocks = new BigInteger[SIZE + 1];
  private final UInt[] blocks = new UInt[SIZE + 1];
  private int index;

  private BigInteger odd(int bits) {
    return new BigInteger(bits, random).setBit(bits - 1).setBit(0);
  }

  @Setup
  public void setUp() {
    Arrays.setAll(bigWords, i -> new BigInteger(256, random));
    Arrays.setAll(words, i -> U256.of(bigWords[i]));
    Arrays.setAll(bigBlocks, i -> new BigInteger(2048, random));
    Arrays.setAll(blocks, i -> UInt.type(2048).of(bigBlocks[i]));
    for (int i = 0; i < SIZE; i++) {
      BigInteger[] ours = {
        pow256().toBigInteger(), powCurve().toBigInteger(), pow2048().toBigInteger()
      };
      index -= ours.length;
      Agreement.check(ours[0], pow256BigInteger());
      Agreement.check(ours[1], powCurveBigInteger());
      Agreement.check(ours[2], pow2048BigInteger());
    }
  }

  @Row(title = "Modulus pow, 256 bits", baseline = "pow256BigInteger", timesFaster = 1.3)
  @Benchmark
  public U256 pow256() {
    int i = next();
    return odd.pow(words[i], words[i + 1]);
  }

  @Benchmark
  public BigInteger pow256BigInteger() {
    int i = next();
    return bigWords[i].modPow(bigWords[i + 1], bigOdd);
  }

  @Row(title = "Modulus pow, 2^255 - 19", baseline = "powCurveBigInteger", timesFaster = 1.3)
  @Benchmark
  public U256 powCurve() {
    int i = next();
    return curve.pow(words[i], words[i + 1]);
  }

  @Benchmark
  public BigInteger powCurveBigInteger() {
    int i = next();
    return bigWords[i].modPow(bigWords[i + 1], bigCurve);
  }

  @Row(title = "Modulus pow, 2,048 bits", baseline = "pow2048BigInteger", timesFaster = 0.95)
  @Benchmark
  public UInt pow2048() {
    int i = next();
    return large.pow(blocks[i], blocks[i + 1]);
  }

  @Benchmark
  public BigInteger pow2048BigInteger() {
    int i = next();
    return bigBlocks[i].modPow(bigBlocks[i + 1], bigLarge);
  }

  private int next() {
    return index++ & (SIZE - 1);
  }
}
