package io.numlit.wide.internal;

import static io.numlit.wide.internal.SmallType.negateIf;
import static io.numlit.wide.internal.SmallType.wantsRemainder;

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
    int shift = Long.numberOfLeadingZeros(b);
    long d = b << shift;
    long q1 = Long.divideUnsigned(a1, b);
    long u1 = Word.shiftLeft(a1 - q1 * b, a0, shift);
    long q0 = Reciprocal.divide(u1, a0 << shift, d, Reciprocal.of(d));
    boolean remainder = wantsRemainder(request);
    return type.answer(request, remainder ? a0 - q0 * b : q0, remainder ? 0 : q1, 0, 0);
  }

  private static <T extends FixedInt<T>> T byTwoLimbs(
      SmallType<T> type, int request, long a0, long a1, long b0, long b1) {
    int shift = Long.numberOfLeadingZeros(b1);
    long d1 = Word.shiftLeft(b1, b0, shift);
    long d0 = b0 << shift;
    long u2 = Word.shiftLeft(0, a1, shift);
    long u1 = Word.shiftLeft(a1, a0, shift);
    long q = Reciprocal.divide(u2, u1, a0 << shift, d1, d0, Reciprocal.of(d1, d0));
    if (wantsRemainder(request)) {
      long r1 = a1 - q * b1 - Word.high(q, b0) - Word.borrow(a0, q * b0);
      return type.answer(request, a0 - q * b0, r1, 0, 0);
    }
    return type.answer(request, q, 0, 0, 0);
  }
}
