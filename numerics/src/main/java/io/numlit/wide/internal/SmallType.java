package io.numlit.wide.internal;

import static io.numlit.wide.kernel.Word.negateIf;

import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.kernel.LimbBytes;
import io.numlit.wide.kernel.Limbs;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A type of at most four limbs. A kernel that works in local variables ends by calling its factory,
 * because Java cannot return four words without allocating.
 *
 * @param <T> the class of the values
 */
public abstract class SmallType<T extends FixedInt<T>> extends IntType<T> {
  /** Asks a division for its quotient. */
  public static final int QUOTIENT = 0;

  /** Asks a division for its remainder. */
  public static final int REMAINDER = 1;

  /** Added to {@link #QUOTIENT} or {@link #REMAINDER}, asks for that result negated. */
  private static final int NEGATED = 2;

  private static final long serialVersionUID = 1;

  /** Describes the type. */
  protected SmallType(Class<T> valueClass, int bits, boolean signed) {
    super(valueClass, bits, signed);
  }

  /** Returns the value with these limbs, wrapped to the width. */
  protected abstract T create(long l0, long l1, long l2, long l3);

  /** As {@link #create(long, long, long, long)}, for the operations in the public package. */
  public final T wrappingLimbs(long l0, long l1, long l2, long l3) {
    return create(l0, l1, l2, l3);
  }

  /** Returns a magnitude with a sign, or null if that does not fit. */
  public final @Nullable T withSignOrNull(boolean minus, long l0, long l1, long l2, long l3) {
    // A magnitude within the width fits if the value comes out with the sign that it should have.
    T value = answer(minus ? NEGATED : 0, l0, l1, l2, l3);
    return Limbs.bitLength(l0, l1, l2, l3) <= bits()
            && (value.isNegative() == minus || value.isZero())
        ? value
        : null;
  }

  /** Returns the low bits of any number of bytes, extended with their sign if they have one. */
  public final T wrappingBytes(byte[] bytes, ByteOrder order, boolean signed) {
    boolean bigEndian = LimbBytes.isBigEndian(order);
    long fill = signed ? LimbBytes.sign(bytes, bigEndian) : 0;
    return create(
        LimbBytes.get(bytes, 0, bigEndian, fill),
        LimbBytes.get(bytes, 1, bigEndian, fill),
        LimbBytes.get(bytes, 2, bigEndian, fill),
        LimbBytes.get(bytes, 3, bigEndian, fill));
  }

  /** Returns the lowest {@code count} bytes of four limbs. */
  public static final byte[] toBytes(
      int count, ByteOrder order, long l0, long l1, long l2, long l3) {
    boolean bigEndian = LimbBytes.isBigEndian(order);
    byte[] bytes = new byte[count];
    LimbBytes.put(bytes, 3, l3, bigEndian);
    LimbBytes.put(bytes, 2, l2, bigEndian);
    LimbBytes.put(bytes, 1, l1, bigEndian);
    LimbBytes.put(bytes, 0, l0, bigEndian);
    return bytes;
  }

  @Override
  protected final T create(long[] limbs) {
    int count = limbs.length;
    return create(
        limbs[0], count > 1 ? limbs[1] : 0, count > 2 ? limbs[2] : 0, count > 3 ? limbs[3] : 0);
  }

  @Override
  public final T wrapping(long value) {
    long fill = value >> 63;
    return create(value, fill, fill, fill);
  }

  /** Returns what to ask of the division of magnitudes, given the operands' signs as 0 or -1. */
  static final int signedRequest(int request, long dividendSign, long divisorSign) {
    long sign = request == QUOTIENT ? dividendSign ^ divisorSign : dividendSign;
    return request | (NEGATED & (int) sign);
  }

  static final boolean wantsRemainder(int request) {
    return (request & REMAINDER) != 0;
  }

  /** Returns the value with this magnitude, negated if the request says so. */
  final T answer(int request, long l0, long l1, long l2, long l3) {
    if ((request & NEGATED) == 0) {
      return create(l0, l1, l2, l3);
    }
    return create(
        -l0, negateIf(-1, l1, l0), negateIf(-1, l2, l0 | l1), negateIf(-1, l3, l0 | l1 | l2));
  }
}
