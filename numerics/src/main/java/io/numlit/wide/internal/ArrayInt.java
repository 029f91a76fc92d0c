package io.numlit.wide.internal;

import io.numlit.wide.IntType;
import io.numlit.wide.kernel.Limbs;
import io.numlit.wide.kernel.Products;
import org.jspecify.annotations.Nullable;

/**
 * An integer of any width, with its limbs in an array.
 *
 * @param <T> the class itself
 */
public abstract class ArrayInt<T extends ArrayInt<T>> extends WideNumber<T> {
  private static final long serialVersionUID = 1;

  /**
   * Keeps the fields out of Java's serialized form. They are not transient, for other serializers.
   */
  @SuppressWarnings({"UnusedVariable", "serial"}) // Serialization reads it, whatever its type.
  private static final Object serialPersistentFields = SerialFields.NONE;

  private final int bits;
  private final long[] limbs;

  /** Null after a serializer has copied the fields. Threads that race to restore it agree. */
  private transient @Nullable IntType<T> type;

  /** Takes over {@code limbs}, exactly as many as the type has, and wraps them to its width. */
  protected ArrayInt(IntType<T> type, long[] limbs) {
    int spare = -type.bits() & 63;
    if (spare != 0) {
      long top = limbs[limbs.length - 1] << spare;
      limbs[limbs.length - 1] = type.isSigned() ? top >> spare : top >>> spare;
    }
    this.type = type;
    this.bits = type.bits();
    this.limbs = limbs;
  }

  /** Returns a value of this type that takes over {@code limbs}. */
  protected abstract T withLimbs(long[] limbs);

  /**
   * Returns the type of a value that has lost it. A generated class gives its one type to every
   * value that it makes. A class of many widths overrides this.
   */
  protected IntType<T> typeOfWidth(int bits) {
    return withLimbs(new long[Limbs.countFor(bits)]).type();
  }

  private IntType<T> restoreType() {
    IntType<T> restored = typeOfWidth(bits);
    type = restored;
    return restored;
  }

  private long[] limbsOf(ArrayInt<T> other) {
    if (other.bits != bits) {
      throw mixed(type(), other.type());
    }
    return other.limbs;
  }

  /** Returns the exception for operands of two widths. */
  public static final IllegalArgumentException mixed(IntType<?> one, IntType<?> other) {
    return new IllegalArgumentException(
        "cannot mix " + one + " and " + other + "; convert one of them with to(type)");
  }

  private long fill() {
    return type().isSigned() ? limbs[limbs.length - 1] >> 63 : 0;
  }

  @Override
  public final IntType<T> type() {
    IntType<T> known = type;
    return known != null ? known : restoreType();
  }

  @Override
  public final long limb(int index) {
    return index < limbs.length ? limbs[index] : fill();
  }

  @Override
  public final long[] toLimbs() {
    return limbs.clone();
  }

  @Override
  public final boolean isNegative() {
    return fill() != 0;
  }

  @Override
  public final boolean isZero() {
    return Limbs.length(limbs) == 0;
  }

  @Override
  public final int compareTo(T other) {
    long[] others = limbsOf(other);
    int bySign = Long.compare(fill(), other.limb(limbs.length));
    return bySign != 0 ? bySign : Limbs.compare(limbs, others, limbs.length);
  }

  @Override
  public final T add(T other) {
    return withLimbs(Limbs.sum(limbs, limbsOf(other)));
  }

  @Override
  public final T subtract(T other) {
    long[] difference = new long[limbs.length];
    Limbs.subtract(limbs, limbsOf(other), difference);
    return withLimbs(difference);
  }

  @Override
  public final T multiply(T other) {
    return withLimbs(Products.multiply(limbs, limbsOf(other), new long[limbs.length]));
  }

  @Override
  public final T negate() {
    return withLimbs(Limbs.negateIf(true, limbs.clone()));
  }

  @Override
  public final T and(T other) {
    return withLimbs(Limbs.and(limbs.clone(), limbsOf(other)));
  }

  @Override
  public final T or(T other) {
    return withLimbs(Limbs.or(limbs.clone(), limbsOf(other)));
  }

  @Override
  public final T xor(T other) {
    return withLimbs(Limbs.xor(limbs.clone(), limbsOf(other)));
  }

  @Override
  public final T not() {
    return withLimbs(Limbs.not(limbs.clone()));
  }

  @Override
  public final T shiftLeft(int count) {
    return withLimbs(Limbs.shiftLeft(limbs, Word.checkCount(count), new long[limbs.length]));
  }

  @Override
  public final T shiftRight(int count) {
    long[] result = new long[limbs.length];
    return withLimbs(Limbs.shiftRight(limbs, Word.checkCount(count), fill(), result));
  }
}
