package io.numlit.benchmarks;

import io.numlit.wide.FixedInt;
import io.trino.spi.type.Int128;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.tuweni.units.bigints.UInt256;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Arrays of seeded random operands, which each benchmark call walks through. */
@State(Scope.Thread)
public abstract class IntegerBenchmark {
  static final int COUNT = 1024;

  /** Whether operands have all their bits, or each a random number of them. */
  @Param({"full", "mixed"})
  public String lengths = "full";

  private final Random random = new Random(1);
  private @Nullable List<IntFunction<?>> underCheck;

  /** Runs an operation at every index, or during {@link #agree} hands it over. */
  final void each(Blackhole sink, IntFunction<?> operation) {
    if (underCheck != null) {
      underCheck.add(operation);
      return;
    }
    for (int i = 0; i < COUNT; i++) {
      sink.consume(operation.apply(i));
    }
  }

  /** Returns positive operands of at most {@code bits} bits. */
  final BigInteger[] operands(int bits) {
    return Stream.generate(() -> lengths.equals("full") ? bits : 1 + random.nextInt(bits))
        .limit(COUNT)
        .map(length -> new BigInteger(length, random).max(BigInteger.ONE))
        .toArray(BigInteger[]::new);
  }

  final int[] counts(int bound) {
    return random.ints(COUNT, 0, bound).toArray();
  }

  static BigInteger mask(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  static <T> T[] convert(BigInteger[] values, Function<BigInteger, T> to, IntFunction<T[]> array) {
    return Arrays.stream(values).map(to).toArray(array);
  }

  /** Throws unless the benchmarks give the same number at every index. */
  @SafeVarargs
  final void agree(Blackhole sink, Consumer<Blackhole>... benchmarks) {
    List<IntFunction<?>> operations = new ArrayList<>();
    underCheck = operations;
    for (Consumer<Blackhole> benchmark : benchmarks) {
      benchmark.accept(sink);
    }
    underCheck = null;
    for (int i = 0; i < COUNT; i++) {
      BigInteger ours = valueOf(operations.get(0).apply(i));
      for (IntFunction<?> peer : operations.subList(1, benchmarks.length)) {
        BigInteger theirs = valueOf(peer.apply(i));
        if (!theirs.equals(ours)) {
          throw new IllegalStateException("numlit gave " + ours + " and a peer " + theirs);
        }
      }
    }
  }

  private static BigInteger valueOf(Object result) {
    if (result instanceof FixedInt<?> ours) {
      return ours.toBigInteger();
    }
    if (result instanceof UInt256 tuweni) {
      return tuweni.toUnsignedBigInteger();
    }
    return result instanceof Int128 trino
        ? trino.toBigInteger()
        : new BigInteger(result.toString());
  }
}
