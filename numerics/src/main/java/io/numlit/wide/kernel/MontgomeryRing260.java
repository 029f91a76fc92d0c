package io.numlit.wide.kernel;

/** As {@link MontgomeryRing}, for three or four limbs and with R = 2^260. */
class MontgomeryRing260 extends Ring260 {
  /** {@code -1 / modulus} modulo 2^52, at the top of the word. */
  private final long factor;

  private final Element260 radixSquared;
  private final long twice0 = 2 * m0;
  private final long twice1 = 2 * m1;
  private final long twice2 = 2 * m2;
  private final long twice3 = 2 * m3;
  private final long twice4 = 2 * m4;

  // From one doubled digit to another.
  private final long step13 = twice3 - twice1;
  private final long step14 = twice4 - twice1;
  private final long step23 = twice3 - twice2;
  private final long step24 = twice4 - twice2;
  private final long step34 = twice4 - twice3;

  MontgomeryRing260(long[] modulus) {
    super(modulus);
    assert (m0 & 1) == 1;
    factor = MontgomeryRing.factorOf(modulus) << SPARE;
    radixSquared = split(MontgomeryRing.powerOfTwo(2 * 5 * DIGIT_BITS, modulus));
  }

  @Override
  Element260 scale(Element260 unscaled) {
    return multiply(unscaled, radixSquared, unscaled);
  }

  @Override
  public long[] leave(Element260 a) {
    return limbsOf(reduce(a.d0, a.d1, a.d2, a.d3, a.d4, 0, 0, 0, 0, 0, blank()));
  }

  /**
   * Repeats the inherited code. In a program that also has a folding ring, that is compiled with
   * both reductions and grows too large to be inlined into {@link #pow}, which then takes a sixth
   * longer.
   */
  @Override
  public final Element260 square(Element260 a, Element260 result) {
    long a0 = a.d0 << HALF_SPARE;
    long a1 = a.d1 << HALF_SPARE;
    long a2 = a.d2 << HALF_SPARE;
    long a3 = a.d3 << HALF_SPARE;
    long a4 = a.d4 << HALF_SPARE;
    long double0 = a0 + a0;
    long double1 = a1 + a1;
    long double2 = a2 + a2;
    long double3 = a3 + a3;
    return reduce(
        low(a0, a0),
        low(double0, a1) + high(a0, a0),
        low(double0, a2) + low(a1, a1) + high(double0, a1),
        low(double0, a3) + low(double1, a2) + high(double0, a2) + high(a1, a1),
        low(double0, a4) + low(double1, a3) + low(a2, a2) + high(double0, a3) + high(double1, a2),
        low(double1, a4) + low(double2, a3) + high(double0, a4) + high(double1, a3) + high(a2, a2),
        low(double2, a4) + low(a3, a3) + high(double1, a4) + high(double2, a3),
        low(double3, a4) + high(double2, a4) + high(a3, a3),
        low(a4, a4) + high(double3, a4),
        high(a4, a4),
        result);
  }

  /**
   * Each round adds the multiple of the modulus that rounds the lowest column up to a whole carry.
   * R is at least 16 times the modulus, so the result is at most a sixteenth above the modulus. A
   * multiplier q is shifted left by 11 bits, which leaves it positive, and the modulus by one.
   * Digits 1 to 4 of the two are multiplied in pairs, as in {@link #multiply}.
   */
  @Override
  <R> R reduce(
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
      Result<R> result) {
    long q0 = multiplier(c0);
    c1 += carry(c0, q0) + low(q0, twice1);
    long q1 = multiplier(c1);
    long t1 = low(q1, twice1);
    c2 += carry(c1, q1) + high(q0, twice1) + low(q0, twice2) + t1;
    long q2 = multiplier(c2);
    long t2 = t1 + high(q1, twice1) + low(q2, twice2);
    c3 += carry(c2, q2) + high(q0, twice2) + low(q0, twice3) + t2 + low(q1 - q2, twice2 - twice1);
    c4 += high(q0, twice3) + low(q0, twice4) + high(q1 - q2, twice2 - twice1);
    return lastRounds(q1, q2, t1, t2, c3, c4, c5 + high(q0, twice4), c6, c7, c8, c9, result);
  }

  /** The rest of {@link #reduce}, which as one method would be too long for the JIT to inline. */
  private <R> R lastRounds(
      long q1,
      long q2,
      long t1,
      long t2,
      long c3,
      long c4,
      long c5,
      long c6,
      long c7,
      long c8,
      long c9,
      Result<R> result) {
    long q3 = multiplier(c3);
    long t3 = t2 + high(q2, twice2) + low(q3, twice3);
    c4 += carry(c3, q3) + t3 + low(q1 - q3, step13);
    long q4 = multiplier(c4);
    long t4 = t3 + high(q3, twice3) + low(q4, twice4);
    long t5 = t4 + high(q4, twice4);
    return finish(
        c5
            + carry(c4, q4)
            + t4
            + high(q1 - q3, step13)
            + low(q1 - q4, step14)
            + low(q2 - q3, step23),
        c6 + t5 - t1 + high(q1 - q4, step14) + high(q2 - q3, step23) + low(q2 - q4, step24),
        c7 + t5 - t2 + high(q2 - q4, step24) + low(q3 - q4, step34),
        c8 + t5 - t3 + high(q3 - q4, step34),
        c9 + t5 - t4,
        result);
  }

  private long multiplier(long column) {
    return (column * factor) >>> 1;
  }

  /** Returns what a column passes on, once its multiple of the modulus has cleared it. */
  private long carry(long column, long multiplier) {
    return ((column + DIGIT_MASK) >>> DIGIT_BITS) + high(multiplier, twice0);
  }
}
