package example;

import static io.numlit.Literals.bits;
import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import io.numlit.wide.FixedInt;
import io.numlit.wide.U128;
import io.numlit.wide.U256;
import io.numlit.wide.U64;

/** Algorithms for any unsigned width. The build checks their literals against these three. */
@NumericLiterals(check = {U64.class, U128.class, U256.class})
final class AnyWidth {
  private AnyWidth() {}

  /** The square root, rounded down, by Newton's method. */
  static <T extends FixedInt<T>> T squareRoot(T n) {
    T root = n;
    T next = lit((bits(n) >> 1) + (bits(n) & 1));
    while (val(next) < val(root)) {
      root = next;
      next = lit((val(root) + val(n) / val(root)) / 2);
    }
    return root;
  }

  /** The big-endian value of as many of the last bytes as fit. */
  static <T extends FixedInt<T>> T pack(NumericType<T> type, byte[] bytes) {
    T packed = lit(0);
    for (byte b : bytes) {
      packed = lit(bits(packed) << 8 | bits(b & 0xff));
    }
    return packed;
  }
}
