package example;

import static io.numlit.Literals.bits;
import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.numlit.NumericLiterals;
import io.numlit.wide.Modulus;
import io.numlit.wide.Residue;
import io.numlit.wide.U256;

/** The function of RFC 7748. It shows the arithmetic, and is not hardened against side channels. */
@NumericLiterals
@SuppressWarnings("BadShiftAmount") // Error Prone does not know that lit shifts in U256.
public final class X25519 {
  private static final U256 PRIME = lit((1 << 255) - 19);
  private static final Modulus<U256> FIELD = Modulus.of(PRIME);

  /** A point whose u-coordinate is x / z. */
  private record Point(Residue<U256> x, Residue<U256> z) {
    Point doubled() {
      Residue<U256> plus = lit(Math.pow(val(x) + val(z), 2));
      Residue<U256> minus = lit(Math.pow(val(x) - val(z), 2));
      Residue<U256> gap = lit(val(plus) - val(minus));
      return new Point(
          lit(val(plus) * val(minus)), lit(val(gap) * (val(plus) + (486662 - 2) / 4 * val(gap))));
    }

    /** The two points must differ by the one whose coordinate is {@code u}. */
    Point plus(Point other, Residue<U256> u) {
      Residue<U256> left = lit((val(x) + val(z)) * (val(other.x) - val(other.z)));
      Residue<U256> right = lit((val(x) - val(z)) * (val(other.x) + val(other.z)));
      return new Point(
          lit(Math.pow(val(left) + val(right), 2)),
          lit(val(u) * Math.pow(val(left) - val(right), 2)));
    }
  }

  private X25519() {}

  public static byte[] publicKey(byte[] privateKey) {
    U256 basePoint = lit(9);
    return sharedSecret(privateKey, basePoint.toBytes(LITTLE_ENDIAN));
  }

  public static byte[] sharedSecret(byte[] privateKey, byte[] publicKey) {
    U256 scalar =
        lit((bits(U256.fromBytes(privateKey, LITTLE_ENDIAN)) & ((1 << 254) - 8)) | 1 << 254);
    U256 u = lit(bits(U256.fromBytes(publicKey, LITTLE_ENDIAN)) & ((1 << 255) - 1));
    return ladder(scalar, FIELD.residue(u)).value().toBytes(LITTLE_ENDIAN);
  }

  private static Residue<U256> ladder(U256 scalar, Residue<U256> u) {
    Point low = new Point(lit(1), lit(0));
    Point high = new Point(u, lit(1));
    for (int bit = 254; bit >= 0; bit--) {
      Point sum = low.plus(high, u);
      if (scalar.testBit(bit)) {
        low = sum;
        high = high.doubled();
      } else {
        low = low.doubled();
        high = sum;
      }
    }
    return low.x.multiply(low.z.pow(PRIME.subtract(2)));
  }
}
