package io.numlit.wide.kernel;

/**
 * A ring of at most 256 bits, the size of most elliptic curves, unrolled into local variables. An
 * element is below the modulus, and has five digits of 52 bits. Java cannot add with a carry, so
 * sums collect in the 12 spare bits of each word, and are carried once at the end.
 */
public abstract class Ring260 extends Ring<Element260> {
  /**
   * Receives an element, because Java cannot return five words without allocating.
   *
   * @param <R> what holds the element
   */
  public interface Result<R> {
    /** Returns the holder of these digits, least significant first. */
    R of(long d0, long d1, long d2, long d3, long d4);
  }

  static final int DIGIT_BITS = 52;
  static final int SPARE = Long.SIZE - DIGIT_BITS;
  static final long DIGIT_MASK = -1L >>> SPARE;
  static final int HALF_SPARE = SPARE / 2;

  final long m0;
  final long m1;
  final long m2;
  final long m3;
  final long m4;

  Ring260(long[] modulus) {
    super(modulus);
    Element260 digits = split(modulus);
    m0 = digits.d0;
    m1 = digits.d1;
    m2 = digits.d2;
    m3 = digits.d3;
    m4 = digits.d4;
  }

  /**
   * Returns the low digit of a product. The factors come shifted left by {@link #SPARE} bits
   * between them, so that the two words of their product part where its digits do.
   */
  static final long low(long a, long b) {
    return (a * b) >>> SPARE;
  }

  /** Returns what lies above the {@link #low} digit, which is negative if the product is. */
  static final long high(long a, long b) {
    return Word.signedHigh(a, b);
  }

  /**
   * Reduces the product of two elements, given as ten column sums that are each below 2^56. One may
   * be a little below 0, but only by what those under it hold too much: with their carries it is
   * not.
   */
  abstract <R> R reduce(
      long c0,
      long c1,
      long c2,
      long c3,
      long c4,
      long c5,
      long c6,
      long c7,
      long c8,
      long c9,
      Result<R> result);

  /**
   * Returns {@code a * b}, from 15 products instead of 25. By Karatsuba's identity, {@code a0 * b1
   * + a1 * b0} is {@code a0 * b0 + a1 * b1 + (a0 - a1) * (b1 - b0)}, and so for each pair of
   * digits. The running sums t of the products {@code a0 * b0} to {@code a4 * b4} serve all the
   * pairs.
   */
  public final <R> R multiply(
      long a0,
      long a1,
      long a2,
      long a3,
      long a4,
      long b0,
      long b1,
      long b2,
      long b3,
      long b4,
      Result<R> result) {
    a0 <<= HALF_SPARE;
    a1 <<= HALF_SPARE;
    a2 <<= HALF_SPARE;
    a3 <<= HALF_SPARE;
    a4 <<= HALF_SPARE;
    b0 <<= HALF_SPARE;
    b1 <<= HALF_SPARE;
    b2 <<= HALF_SPARE;
    b3 <<= HALF_SPARE;
    b4 <<= HALF_SPARE;
    long t0 = low(a0, b0);
    long t1 = t0 + low(a1, b1) + high(a0, b0);
    long t2 = t1 + low(a2, b2) + high(a1, b1);
    long t3 = t2 + low(a3, b3) + high(a2, b2);
    long t4 = t3 + low(a4, b4) + high(a3, b3);
    long t5 = t4 + high(a4, b4);
    return reduce(
        t0,
        t1 + low(a0 - a1, b1 - b0),
        t2 + low(a0 - a2, b2 - b0) + high(a0 - a1, b1 - b0),
        t3 + low(a0 - a3, b3 - b0) + low(a1 - a2, b2 - b1) + high(a0 - a2, b2 - b0),
        t4
            + low(a0 - a4, b4 - b0)
            + low(a1 - a3, b3 - b1)
            + high(a0 - a3, b3 - b0)
            + high(a1 - a2, b2 - b1),
        t5
            - t0
            + low(a1 - a4, b4 - b1)
            + low(a2 - a3, b3 - b2)
            + high(a0 - a4, b4 - b0)
            + high(a1 - a3, b3 - b1),
        t5 - t1 + low(a2 - a4, b4 - b2) + high(a1 - a4, b4 - b1) + high(a2 - a3, b3 - b2),
        t5 - t2 + low(a3 - a4, b4 - b3) + high(a2 - a4, b4 - b2),
        t5 - t3 + high(a3 - a4, b4 - b3),
        t5 - t4,
        result);
  }

  @Override
  public final Element260 multiply(Element260 a, Element260 b, Element260 result) {
    return multiply(a.d0, a.d1, a.d2, a.d3, a.d4, b.d0, b.d1, b.d2, b.d3, b.d4, result);
  }

  /** Returns {@code a} times an element of one digit, as a formula's constants often are. */
  public final <R> R multiplyByDigit(
      long a0, long a1, long a2, long a3, long a4, long digit, Result<R> result) {
    long b = digit << (SPARE - 1);
    return reduce(
        low(2 * a0, b),
        low(2 * a1, b) + high(2 * a0, b),
        low(2 * a2, b) + high(2 * a1, b),
        low(2 * a3, b) + high(2 * a2, b),
        low(2 * a4, b) + high(2 * a3, b),
        high(2 * a4, b),
        0,
        0,
        0,
        0,
        result);
  }

  /** Returns {@code a * a}, computing each product of two different digits once. */
  public final <R> R square(long a0, long a1, long a2, long a3, long a4, Result<R> result) {
    a0 <<= HALF_SPARE;
    a1 <<= HALF_SPARE;
    a2 <<= HALF_SPARE;
    a3 <<= HALF_SPARE;
    a4 <<= HALF_SPARE;
    long twice0 = a0 + a0;
    long twice1 = a1 + a1;
    long twice2 = a2 + a2;
    long twice3 = a3 + a3;
    return reduce(
        low(a0, a0),
        low(twice0, a1) + high(a0, a0),
        low(twice0, a2) + low(a1, a1) + high(twice0, a1),
        low(twice0, a3) + low(twice1, a2) + high(twice0, a2) + high(a1, a1),
        low(twice0, a4) + low(twice1, a3) + low(a2, a2) + high(twice0, a3) + high(twice1, a2),
        low(twice1, a4) + low(twice2, a3) + high(twice0, a4) + high(twice1, a3) + high(a2, a2),
        low(twice2, a4) + low(a3, a3) + high(twice1, a4) + high(twice2, a3),
        low(twice3, a4) + high(twice2, a4) + high(a3, a3),
        low(a4, a4) + high(twice3, a4),
        high(a4, a4),
        result);
  }

  @Override
  public Element260 square(Element260 a, Element260 result) {
    return square(a.d0, a.d1, a.d2, a.d3, a.d4, result);
  }

  /** Returns the sum of two elements, given the sums of their digits. */
  public final <R> R sum(long s0, long s1, long s2, long s3, long s4, Result<R> result) {
    // A mask decides, because a branch here would often be mispredicted.
    long over = (m4 - s4) >> 63;
    return finish(
        s0 - (m0 & over),
        s1 - (m1 & over),
        s2 - (m2 & over),
        s3 - (m3 & over),
        s4 - (m4 & over),
        result);
  }

  /** Returns the difference of two elements, given the differences of their digits. */
  public final <R> R difference(long s0, long s1, long s2, long s3, long s4, Result<R> result) {
    // Only a positive top digit proves that the difference is not negative.
    long under = (s4 - 1) >> 63;
    return finish(
        s0 + (m0 & under),
        s1 + (m1 & under),
        s2 + (m2 & under),
        s3 + (m3 & under),
        s4 + (m4 & under),
        result);
  }

  /**
   * Carries and reduces digits of either sign, whose value is from 0 up to twice the modulus. The
   * callers see to it that a modulus which reaches the top digit is seldom reached.
   */
  final <R> R finish(long r0, long r1, long r2, long r3, long r4, Result<R> result) {
    r1 += r0 >> DIGIT_BITS;
    r2 += r1 >> DIGIT_BITS;
    r3 += r2 >> DIGIT_BITS;
    r4 += r3 >> DIGIT_BITS;
    r0 &= DIGIT_MASK;
    r1 &= DIGIT_MASK;
    r2 &= DIGIT_MASK;
    r3 &= DIGIT_MASK;
    if (r4 >= m4) {
      long t0 = r0 - m0;
      long t1 = r1 - m1 + (t0 >> DIGIT_BITS);
      long t2 = r2 - m2 + (t1 >> DIGIT_BITS);
      long t3 = r3 - m3 + (t2 >> DIGIT_BITS);
      long t4 = r4 - m4 + (t3 >> DIGIT_BITS);
      if (t4 >= 0) {
        r0 = t0 & DIGIT_MASK;
        r1 = t1 & DIGIT_MASK;
        r2 = t2 & DIGIT_MASK;
        r3 = t3 & DIGIT_MASK;
        r4 = t4;
      }
    }
    return result.of(r0, r1, r2, r3, r4);
  }

  @Override
  public final Element260 blank() {
    return new Element260();
  }

  @Override
  final Element260 unscaled(long[] number) {
    return split(number);
  }

  static final Element260 split(long[] limbs) {
    long top = limbs.length > 3 ? limbs[3] : 0;
    return new Element260()
        .of(
            limbs[0] & DIGIT_MASK,
            Word.shiftRight(limbs[1], limbs[0], 52) & DIGIT_MASK,
            Word.shiftRight(limbs[2], limbs[1], 40) & DIGIT_MASK,
            Word.shiftRight(top, limbs[2], 28) & DIGIT_MASK,
            top >>> 16);
  }

  @Override
  final long[] limbsOf(Element260 a) {
    long l0 = a.d0 | a.d1 << 52;
    long l1 = a.d1 >>> 12 | a.d2 << 40;
    long l2 = a.d2 >>> 24 | a.d3 << 28;
    long l3 = a.d3 >>> 36 | a.d4 << 16;
    return length() == 4 ? new long[] {l0, l1, l2, l3} : new long[] {l0, l1, l2};
  }
}
