package io.numlit.wide.internal;

import static io.numlit.wide.internal.Division128.restHigh;
import static io.numlit.wide.internal.SmallType.wantsRemainder;
import static io.numlit.wide.kernel.Word.negateIf;

import io.numlit.wide.FixedInt;
import io.numlit.wide.kernel.Reciprocal;

/** Divides four limbs by four, allocating only the result. */
public final class Division256 {
  /** Passed for a reciprocal that is not yet computed. A true reciprocal of 0 is computed again. */
  static final long UNKNOWN = 0;

  private Division256() {}

  /** Returns the quotient or remainder, as {@code request} says, of signed operands. */
  public static <T extends FixedInt<T>> T signed(
      SmallType<T> type,
      int request,
      long a0,
      long a1,
      long a2,
      long a3,
      long b0,
      long b1,
      long b2,
      long b3) {
    long aSign = a3 >> 63;
    long bSign = b3 >> 63;
    return unsigned(
        type,
        SmallType.signedRequest(request, aSign, bSign),
        negateIf(aSign, a0, 0),
        negateIf(aSign, a1, a0),
        negateIf(aSign, a2, a0 | a1),
        negateIf(aSign, a3, a0 | a1 | a2),
        negateIf(bSign, b0, 0),
        negateIf(bSign, b1, b0),
        negateIf(bSign, b2, b0 | b1),
        negateIf(bSign, b3, b0 | b1 | b2));
  }

  /** Returns the quotient or remainder, as {@code request} says, of unsigned operands. */
  public static <T extends FixedInt<T>> T unsigned(
      SmallType<T> type,
      int request,
      long a0,
      long a1,
      long a2,
      long a3,
      long b0,
      long b1,
      long b2,
      long b3) {
    return divide(type, request, a0, a1, a2, a3, b0, b1, b2, b3, UNKNOWN);
  }

  /** Divides by a divisor whose magnitude and reciprocal are known. */
  public static <T extends FixedInt<T>> T prepared(
      SmallType<T> type, int request, T a, boolean negativeDivisor, long[] b, long reciprocal) {
    long sign = a.isNegative() ? -1 : 0;
    long a0 = a.limb(0);
    long a1 = a.limb(1);
    long a2 = a.limb(2);
    return divide(
        type,
        SmallType.signedRequest(request, sign, negativeDivisor ? -1 : 0),
        negateIf(sign, a0, 0),
        negateIf(sign, a1, a0),
        negateIf(sign, a2, a0 | a1),
        negateIf(sign, a.limb(3), a0 | a1 | a2),
        b[0],
        b[1],
        b[2],
        b[3],
        reciprocal);
  }

  private static <T extends FixedInt<T>> T divide(
      SmallType<T> type,
      int request,
      long a0,
      long a1,
      long a2,
      long a3,
      long b0,
      long b1,
      long b2,
      long b3,
      long reciprocal) {
    if (b3 != 0) {
      return byFourLimbs(type, request, a0, a1, a2, a3, 0, b0, b1, b2, b3);
    }
    if (b2 != 0) {
      return Division512.divide(
          type, request, a0, a1, a2, a3, 0, 0, 0, 0, b0, b1, b2, 0, reciprocal);
    }
    if ((a2 | a3) == 0) {
      return Division128.unsigned(type, request, a0, a1, b0, b1);
    }
    return b1 == 0
        ? byOneLimb(type, request, a0, a1, a2, a3, Word.checkDivisor(b0), reciprocal)
        : byTwoLimbs(type, request, a0, a1, a2, a3, b0, b1, reciprocal);
  }

  /**
   * Divides 257 bits by a divisor with a top limb. Dividing the top 63 bits by the divisor's,
   * rounded up, gives a quotient q that is not too large. The true remainder is then below {@code
   * rest + q + 1} in the same units, which nearly always proves it to be below the divisor.
   */
  static <T extends FixedInt<T>> T byFourLimbs(
      SmallType<T> type,
      int request,
      long a0,
      long a1,
      long a2,
      long a3,
      long carry,
      long b0,
      long b1,
      long b2,
      long b3) {
    long top = carry << 62 | a3 >>> 2;
    long unit = (b3 >>> 2) + 1;
    long q = top / unit;
    long rest = top - q * unit;
    if (rest + q >= unit - 1) {
      return Division512.divide(
          type, request, a0, a1, a2, a3, carry, 0, 0, 0, b0, b1, b2, b3, UNKNOWN);
    }
    return wantsRemainder(request)
        ? lessMultiple(type, request, a0, a1, a2, a3, q, b0, b1, b2, b3)
        : type.answer(request, q, 0, 0, 0);
  }

  private static <T extends FixedInt<T>> T lessMultiple(
      SmallType<T> type,
      int request,
      long a0,
      long a1,
      long a2,
      long a3,
      long q,
      long b0,
      long b1,
      long b2,
      long b3) {
    // The complement of a - q * b is ~a + q * b.
    long carry0 = Word.high(q, b0, ~a0);
    long carry1 = Word.high(q, b1, ~a1, carry0);
    long carry2 = Word.high(q, b2, ~a2, carry1);
    return type.answer(
        request, a0 - q * b0, a1 - q * b1 - carry0, a2 - q * b2 - carry1, a3 - q * b3 - carry2);
  }

  private static <T extends FixedInt<T>> T byOneLimb(
      SmallType<T> type, int request, long a0, long a1, long a2, long a3, long b, long reciprocal) {
    int shift = Long.numberOfLeadingZeros(b);
    long d = b << shift;
    long v = reciprocal == UNKNOWN ? Reciprocal.of(d) : reciprocal;
    long u3 = Word.shiftLeft(a3, a2, shift);
    long u2 = Word.shiftLeft(a2, a1, shift);
    long u1 = Word.shiftLeft(a1, a0, shift);
    long q3 = Long.divideUnsigned(a3, b);
    long q2 = Reciprocal.divide(u3 - q3 * d, u2, d, v);
    long q1 = Reciprocal.divide(u2 - q2 * d, u1, d, v);
    long q0 = Reciprocal.divide(u1 - q1 * d, a0 << shift, d, v);
    return wantsRemainder(request)
        ? type.answer(request, a0 - q0 * b, 0, 0, 0)
        : type.answer(request, q0, q1, q2, q3);
  }

  private static <T extends FixedInt<T>> T byTwoLimbs(
      SmallType<T> type,
      int request,
      long a0,
      long a1,
      long a2,
      long a3,
      long b0,
      long b1,
      long reciprocal) {
    int shift = Long.numberOfLeadingZeros(b1);
    long d1 = Word.shiftLeft(b1, b0, shift);
    long d0 = b0 << shift;
    long v = reciprocal == UNKNOWN ? Reciprocal.of(d1, d0) : reciprocal;
    long u3 = Word.shiftLeft(a3, a2, shift);
    long u2 = Word.shiftLeft(a2, a1, shift);
    long u1 = Word.shiftLeft(a1, a0, shift);
    long q2 = Division128.quotient(a3, a2, b1, b0);
    u3 = restHigh(u3, u2, q2, d1, d0);
    u2 -= q2 * d0;
    long q1 = Reciprocal.divide(u3, u2, u1, d1, d0, v);
    long q0 = Reciprocal.divide(restHigh(u2, u1, q1, d1, d0), u1 - q1 * d0, a0 << shift, d1, d0, v);
    return wantsRemainder(request)
        ? type.answer(request, a0 - q0 * b0, restHigh(a1 - q1 * b0, a0, q0, b1, b0), 0, 0)
        : type.answer(request, q0, q1, q2, 0);
  }
}
