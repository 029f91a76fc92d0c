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
  public double doubleValue() {
    int top = topLimb();
    return Floating.toDouble(isNegative() ? -1 : 0, top, limb(top), below(top), lowerBits(top));
  }

  @Override
  public float floatValue() {
    int top = topLimb();
    return Floating.toFloat(isNegative() ? -1 : 0, top, limb(top), below(top), lowerBits(top));
  }

  private int topLimb() {
    return Math.max(bitLength() - 1, 0) >>> 6;
  }

  private long below(int top) {
    return top == 0 ? 0 : limb(top - 1);
  }

  private long lowerBits(int top) {
    return numberOfTrailingZeros() < Long.SIZE * (top - 1) ? 1 : 0;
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
