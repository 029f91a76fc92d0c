package io.numlit.benchmarks.sweep;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** How a row draws its operands. They are of full length, unless the operation would then throw. */
record Shape(
    Function<Random, BigInteger> a,
    Function<Random, BigInteger> b,
    Function<Random, BigInteger> c,
    ToIntFunction<Random> n,
    boolean converts) {

  Shape withA(Function<Random, BigInteger> drawn) {
    return new Shape(drawn, b, c, n, converts);
  }

  Shape withB(Function<Random, BigInteger> drawn) {
    return new Shape(a, drawn, c, n, converts);
  }

  Shape withC(Function<Random, BigInteger> drawn) {
    return new Shape(a, b, drawn, n, converts);
  }

  /** Draws n and b from {@code least} up to but not including the bound. */
  Shape counting(int least, int bound) {
    ToIntFunction<Random> count = random -> random.nextInt(least, bound);
    return new Shape(a, random -> BigInteger.valueOf(count.applyAsInt(random)), c, count, converts);
  }

  Shape withN(int fixed) {
    return new Shape(a, b, c, random -> fixed, converts);
  }

  /** Asks for {@link Operands#forms}. */
  Shape converting() {
    return new Shape(a, b, c, n, true);
  }
}
