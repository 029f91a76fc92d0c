package io.numlit.wide.internal;

import static io.numlit.wide.internal.SmallType.wantsRemainder;
import static io.numlit.wide.kernel.Word.negateIf;

import io.numlit.wide.FixedInt;
import io.numlit.wide.kernel.Reciprocal;

/** Divides two limbs by two, allocating only the result. */
public final class Division128 {
  private Division128() {}

  /** Returns the quotient or remainder, as {@code request} says, of signed operands. */
  public static <T extends FixedInt<T>> T signed(
      SmallType<T> type, int request, long a0, long a1, long b0, long b1) {
    long aSign = a1 >> 63;
    long bSign = b1 >> 63;
    return unsigned(
        type,
        SmallType.signedRequest(request, aSign, bSign),
        negateIf(aSign, a0, 0),
        negateIf(aSign, a1, a0),
        negateIf(bSign, b0, 0),
        negateIf(bSign, b1, b0));
  }

  /** Returns the quotient or remainder, as {@code request} says, of unsigned operands. */
  public static <T extends FixedInt<T>> T unsigned(
      SmallType<T> type, int request, long a0, long a1, long b0, long b1) {
    return b1 == 0
        ? byOneLimb(type, request, a0, a1, Word.checkDivisor(b0))
        : byTwoLimbs(type, request, a0, a1, b0, b1);
  }

  private static <T extends FixedInt<T>> T byOneLimb(
      SmallType<T> type, int request, long a0, long a1, long b) {
    long q1 = Long.divideUnsigned(a1, b);
    long rest = a1 - q1 * b;
    long q0 = rest == 0 ? Long.divideUnsigned(a0, b) : quotient(rest, a0, b);
    boolean remainder = wantsRemainder(request);
    return type.answer(request, remainder ? a0 - q0 * b : q0, remainder ? 0 : q1, 0, 0);
  }

  private static <T extends FixedInt<T>> T byTwoLimbs(
      SmallType<T> type, int request, long a0, long a1, long b0, long b1) {
    long q = quotient(a1, a0, b1, b0);
    return wantsRemainder(request)
        ? type.answer(request, a0 - q * b0, restHigh(a1, a0, q, b1, b0), 0, 0)
        : type.answer(request, q, 0, 0, 0);
  }

  /** Returns {@code a1:a0 / b}, where {@code a1 < b}. */
  private static long quotient(long a1, long a0, long b) {
    assert Word.isBelow(a1, b);
    int shift = Long.numberOfLeadingZeros(b);
    long d = b << shift;
    return Reciprocal.divide(Word.shiftLeft(a1, a0, shift), a0 << shift, d, Reciprocal.of(d));
  }

  /** Returns {@code a1:a0 / b1:b0}, where {@code b1} is not zero. */
  static long quotient(long a1, long a0, long b1, long b0) {
    assert b1 != 0;
    long q = Long.divideUnsigned(a1, b1);
    if (Word.isBelow(b1, q)) {
      // Dividing by the divisor's top 64 bits gives the quotient or one more. The dividend is
      // halved first, so that this division's result fits a word.
      int shift = Long.numberOfLeadingZeros(b1);
      q =
          quotient(a1 >>> 1, Word.shiftRight(a1, a0, 1), Word.shiftLeft(b1, b0, shift))
              >>> (63 - shift);
      return restHigh(a1, a0, q, b1, b0) < 0 ? q - 1 : q;
    }
    // Here q <= b1, so leaving out the low words has made q at most one too large.
    return q - Word.borrow(a1 - q * b1, Word.high(q, b0) + Word.borrow(a0, q * b0));
  }

  /** Returns the second word of {@code u1:u0 - q * d1:d0}. */
  static long restHigh(long u1, long u0, long q, long d1, long d0) {
    return u1 - q * d1 - Word.high(q, d0) - Word.borrow(u0, q * d0);
  }
}
