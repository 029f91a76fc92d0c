package io.numlit.benchmarks;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.wide.Modulus;
import io.numlit.wide.Residue;
import io.numlit.wide.U256;
import java.util.ArrayList;
import java.util.List;

/**
 * A curve y^2 = x^3 + a x + b of prime order, where a is 0 or -3, by the textbook's formulas. It
 * multiplies by signed windows, and is not hardened against side channels.
 */
@NumericLiterals
record ShortWeierstrass(Modulus<U256> field, boolean aIsZero) {
  private static final int WINDOW = 5;

  /** The point (x / z^2, y / z^3). */
  private record Point(Residue<U256> x, Residue<U256> y, Residue<U256> z) {
    /** The points must be neither equal nor opposite. */
    Point plus(Point other) {
      Residue<U256> zz = lit(Math.pow(val(z), 2));
      Residue<U256> otherZz = lit(Math.pow(val(other.z), 2));
      Residue<U256> u = lit(val(x) * val(otherZz));
      Residue<U256> s = lit(val(y) * val(otherZz) * val(other.z));
      Residue<U256> run = lit(val(other.x) * val(zz) - val(u));
      Residue<U256> rise = lit(val(other.y) * val(zz) * val(z) - val(s));
      Residue<U256> square = lit(Math.pow(val(run), 2));
      Residue<U256> cube = lit(val(square) * val(run));
      Residue<U256> v = lit(val(u) * val(square));
      Residue<U256> sumX = lit(Math.pow(val(rise), 2) - val(cube) - val(v) - val(v));
      return new Point(
          sumX,
          lit(val(rise) * (val(v) - val(sumX)) - val(s) * val(cube)),
          lit(val(z) * val(other.z) * val(run)));
    }

    Point doubled(boolean aIsZero) {
      Residue<U256> third;
      if (aIsZero) {
        third = lit(Math.pow(val(x), 2));
      } else {
        Residue<U256> zz = lit(Math.pow(val(z), 2));
        third = lit((val(x) - val(zz)) * (val(x) + val(zz)));
      }
      Residue<U256> slope = lit(val(third) + val(third) + val(third));
      Residue<U256> twiceY = lit(val(y) + val(y));
      Residue<U256> twiceYy = lit(val(twiceY) * val(y));
      Residue<U256> s = lit((val(twiceYy) + val(twiceYy)) * val(x));
      Residue<U256> twiceX = lit(Math.pow(val(slope), 2) - val(s) - val(s));
      Residue<U256> fourth = lit(Math.pow(val(twiceYy), 2));
      return new Point(
          twiceX,
          lit(val(slope) * (val(s) - val(twiceX)) - val(fourth) - val(fourth)),
          lit(val(twiceY) * val(z)));
    }

    Point negated() {
      return new Point(x, lit(-val(y)), z);
    }
  }

  /** Returns the x of a multiple of a point. The scalar must be from 1 to the order less 32. */
  U256 multiply(U256 scalar, U256 x, U256 y) {
    List<Point> odd =
        new ArrayList<>(List.of(new Point(field.residue(x), field.residue(y), field.residue(1))));
    Point twice = odd.get(0).doubled(aIsZero);
    while (odd.size() < 1 << (WINDOW - 2)) {
      odd.add(odd.get(odd.size() - 1).plus(twice));
    }
    byte[] digits = new byte[U256.BITS + 1];
    int top = signedDigits(scalar, digits);
    Point sum = odd.get(digits[top] / 2);
    for (int i = top - 1; i >= 0; i--) {
      sum = sum.doubled(aIsZero);
      if (digits[i] != 0) {
        Point step = odd.get(Math.abs(digits[i]) / 2);
        sum = sum.plus(digits[i] < 0 ? step.negated() : step);
      }
    }
    Residue<U256> affine = lit(val(sum.x) / Math.pow(val(sum.z), 2));
    return affine.value();
  }

  /**
   * Writes the scalar with few digits, each odd and below 16 in size. Returns the top one's index.
   */
  private static int signedDigits(U256 scalar, byte[] digits) {
    int index = 0;
    for (U256 rest = scalar; !rest.isZero(); ) {
      int zeros = rest.numberOfTrailingZeros();
      index += zeros;
      rest = rest.shiftRight(zeros);
      int digit = rest.intValue() << (Integer.SIZE - WINDOW) >> (Integer.SIZE - WINDOW);
      digits[index] = (byte) digit;
      rest = digit < 0 ? rest.add(-digit) : rest.subtract(digit);
    }
    return index;
  }
}
