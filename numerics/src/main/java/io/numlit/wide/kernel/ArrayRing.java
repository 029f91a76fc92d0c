package io.numlit.wide.kernel;

/** A ring whose elements are arrays as long as the modulus, and below it. */
public abstract class ArrayRing extends Ring<long[]> {
  ArrayRing(long[] modulus) {
    super(modulus);
  }

  /** Returns whether these limbs meet the precondition of every operation. */
  final boolean isElement(long[] a) {
    return a.length == modulus.length && Limbs.compare(a, modulus, a.length) < 0;
  }

  @Override
  public final long[] blank() {
    return new long[modulus.length];
  }

  @Override
  public long[] leave(long[] element) {
    return element.clone();
  }

  @Override
  final long[] unscaled(long[] number) {
    return number;
  }

  @Override
  final long[] limbsOf(long[] unscaled) {
    return unscaled;
  }

  /** Stores {@code a + b} in {@code result} and returns that. */
  public final long[] add(long[] a, long[] b, long[] result) {
    return reduceOnce(result, Limbs.add(a, b, result));
  }

  /** Stores {@code a - b} in {@code result} and returns that. */
  public final long[] subtract(long[] a, long[] b, long[] result) {
    if (Limbs.subtract(a, b, result) != 0) {
      Limbs.add(result, modulus, result);
    }
    return result;
  }

  /** Reduces in place a number below twice the modulus, whose top bit is {@code carry}. */
  final long[] reduceOnce(long[] number, long carry) {
    if (carry != 0 || Limbs.compare(number, modulus, modulus.length) >= 0) {
      Limbs.subtract(number, modulus, number);
    }
    return number;
  }
}
