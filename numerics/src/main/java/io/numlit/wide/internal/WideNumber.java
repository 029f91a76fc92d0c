package io.numlit.wide.internal;

import io.numlit.wide.FixedInt;
import io.numlit.wide.kernel.Products;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@link Number} and {@link Object}, for every wide integer.
 *
 * @param <T> the class itself
 */
public abstract class WideNumber<T extends FixedInt<T>> extends Number implements FixedInt<T> {
  private static final long serialVersionUID = 1;

  /** For generated classes. */
  protected WideNumber() {}

  /** Returns the low limbs of the product, for classes too wide to unroll it. */
  protected final long[] productLimbs(T other) {
    long[] limbs = toLimbs();
    return Products.multiply(limbs, other.toLimbs(), new long[limbs.length]);
  }

  @Override
  public final int intValue() {
    return (int) limb(0);
  }

  @Override
  public final long longValue() {
    return limb(0);
  }

  @Override
  public final double doubleValue() {
    int dropped = droppedBits();
    return (double) leadingBits(dropped) * powerOfTwo(dropped);
  }

  @Override
  public final float floatValue() {
    int dropped = droppedBits();
    return (float) ((float) leadingBits(dropped) * powerOfTwo(dropped));
  }

  private int droppedBits() {
    return Math.max(bitLength() - 63, 0);
  }

  /**
   * Returns the top 63 bits, with the sign. The lowest is set if any dropped bit is, so that
   * rounding these bits gives what rounding the whole value would.
   */
  private long leadingBits(int dropped) {
    long sticky = numberOfTrailingZeros() < dropped ? 1 : 0;
    return Word.shiftRight(limb((dropped >>> 6) + 1), limb(dropped >>> 6), dropped) | sticky;
  }

  /** The exponent after the greatest one gives infinity. */
  private static double powerOfTwo(int exponent) {
    long biased = Math.min(exponent, Double.MAX_EXPONENT + 1) + Double.MAX_EXPONENT;
    return Double.longBitsToDouble(biased << 52);
  }

  /** Returns whether {@code other} has the same type and the same value. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WideNumber<?> number
        && type().equals(number.type())
        && compareTo(type().valueClass().cast(number)) == 0;
  }

  /** Returns {@code Arrays.hashCode(toLimbs())}, which is the same in every JVM. */
  @Override
  public int hashCode() {
    int hash = 1;
    for (int i = 0, count = type().limbCount(); i < count; i++) {
      hash = 31 * hash + Long.hashCode(limb(i));
    }
    return hash;
  }

  /** Returns the value in decimal. */
  @Override
  public final String toString() {
    return toString(10);
  }

  /** Returns the serialized form. */
  protected final Object writeReplace() {
    return new Serial(type(), this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw Serial.bypassed(getClass());
  }

  @SuppressWarnings("UnusedMethod") // Serialization calls it when a stream omits this class.
  private void readObjectNoData() throws ObjectStreamException {
    throw Serial.bypassed(getClass());
  }
}
