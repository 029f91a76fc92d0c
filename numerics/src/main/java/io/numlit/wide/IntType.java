package io.numlit.wide;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.wide.internal.ArrayInt;
import io.numlit.wide.internal.Serial;
import io.numlit.wide.internal.SerialFields;
import io.numlit.wide.internal.SmallType;
import io.numlit.wide.kernel.LimbBytes;
import io.numlit.wide.kernel.Limbs;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A width and a signedness, with the factories for its values: {@code U256.TYPE}, {@code
 * UInt.type(1337)} or {@code x.type()}. Immutable.
 *
 * <p>A factory gives exactly the value asked for or throws {@link ArithmeticException}, unless it
 * is named {@code wrapping} or {@code saturating}. Text is refused with {@link
 * NumberFormatException}.
 *
 * @param <T> the class of the values
 */
public abstract class IntType<T extends FixedInt<T>> implements NumericType<T>, Serializable {
  /** The greatest width. */
  public static final int MAX_BITS = 65_536;

  private static final long serialVersionUID = 1;

  /**
   * Keeps the fields out of Java's serialized form. They are not transient, for other serializers.
   */
  @SuppressWarnings({"UnusedVariable", "serial"}) // Serialization reads it, whatever its type.
  private static final Object serialPersistentFields = SerialFields.NONE;

  private final int bits;
  private final boolean signed;

  /** Null after a serializer has copied the fields. Not all of them can copy a class. */
  private transient @Nullable Class<T> valueClass;

  // Made at first use and without a lock: threads that race make equal, immutable values.
  private transient @Nullable T zero;
  private transient @Nullable T one;
  private transient @Nullable T min;
  private transient @Nullable T max;

  /** For numlit's own and generated classes. */
  protected IntType(Class<T> valueClass, int bits, boolean signed) {
    if (bits < 1 || bits > MAX_BITS) {
      throw new IllegalArgumentException("a width is 1 to 65,536 bits, not " + bits);
    }
    this.valueClass = valueClass;
    this.bits = bits;
    this.signed = signed;
  }

  /** Takes over exactly {@link #limbCount} limbs and returns their value, wrapped to the width. */
  protected abstract T create(long[] limbs);

  @Override
  public final Class<T> valueClass() {
    Class<T> known = valueClass;
    return known != null ? known : restoreValueClass();
  }

  @SuppressWarnings("unchecked") // Every class of values is final.
  private Class<T> restoreValueClass() {
    Class<T> restored = (Class<T>) zero().getClass();
    valueClass = restored;
    return restored;
  }

  /** Returns the width in bits. */
  public final int bits() {
    return bits;
  }

  /** Returns whether the top bit is a sign. */
  public final boolean isSigned() {
    return signed;
  }

  /** Returns how many 64-bit limbs hold a value. */
  public final int limbCount() {
    return Limbs.countFor(bits);
  }

  /** Returns how many bytes hold a value. */
  public final int byteCount() {
    return (bits + 7) >>> 3;
  }

  @Override
  public final T zero() {
    T known = zero;
    if (known == null) {
      known = wrapping(0);
      zero = known;
    }
    return known;
  }

  @Override
  public final T one() {
    T known = one;
    if (known == null) {
      known = of(1);
      one = known;
    }
    return known;
  }

  /** Returns the least value. */
  public final T min() {
    T known = min;
    if (known == null) {
      known = signed ? powerOfTwo(bits - 1) : zero();
      min = known;
    }
    return known;
  }

  /** Returns the greatest value. */
  public final T max() {
    T known = max;
    if (known == null) {
      known = min().not();
      max = known;
    }
    return known;
  }

  /** Returns the value. */
  public final T of(long value) {
    if (!fits(value)) {
      throw refusal(value);
    }
    return wrapping(value);
  }

  /** Returns the value of 64 bits read as unsigned. */
  public final T ofUnsigned(long value) {
    return this instanceof SmallType<T> small && fits(false, Long.SIZE)
        ? small.wrappingLimbs(value, 0, 0, 0)
        : exact(new long[] {value}, false);
  }

  /** Returns the value. */
  public final T of(BigInteger value) {
    if (!fits(value)) {
      throw refusal(Refusals.describe(value));
    }
    return wrapping(value);
  }

  /** Returns the value, which must be whole. */
  public final T of(BigDecimal value) {
    return Fractions.exact(this, value);
  }

  /**
   * As {@link #ofBinaryValue}, except that in code marked {@code @NumericLiterals} a floating
   * literal means the number as written.
   *
   * @deprecated The name hides that a double has lost digits. Write a constant with {@code
   *     lit(...)} or {@link #parse(CharSequence)}, and convert a double with {@link
   *     #ofBinaryValue}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Inlining would change what marked code means.
  public final T of(double value) {
    return ofBinaryValue(value);
  }

  /** Returns the exact binary value, which must be whole: {@code 1e23} is not quite 10^23. */
  public final T ofBinaryValue(double value) {
    boolean inRange = Fractions.fits(this, value);
    if (value != Math.rint(value)) {
      throw Refusals.notWhole(value, this);
    }
    if (!inRange) {
      throw refusal(value);
    }
    return wrapping(value);
  }

  /** Returns the low bits of the value, which is first sign-extended. */
  public T wrapping(long value) {
    return wrap(new long[] {value}, value < 0);
  }

  /** Returns the low bits of the value in two's complement. */
  public final T wrapping(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return wrapping(value.longValue());
    } else if (this instanceof SmallType<T> small) {
      return small.wrappingBytes(value.toByteArray(), ByteOrder.BIG_ENDIAN, true);
    }
    long[] limbs = LimbBytes.toLimbs(value.toByteArray(), ByteOrder.BIG_ENDIAN, true);
    return wrap(limbs, value.signum() < 0);
  }

  /** Drops any fraction, then returns the low bits. */
  public final T wrapping(BigDecimal value) {
    return wrapping(Fractions.truncate(value, bits));
  }

  /** Drops any fraction, then returns the low bits. NaN and the infinities are refused. */
  public final T wrapping(double value) {
    return Fractions.wrap(this, value);
  }

  /** Returns the nearest value in range. */
  public final T saturating(long value) {
    return fits(value) ? wrapping(value) : limit(value < 0);
  }

  /** Returns the nearest value in range. */
  public final T saturating(BigInteger value) {
    return fits(value) ? wrapping(value) : limit(value.signum() < 0);
  }

  /** Drops any fraction, then returns the nearest value in range. */
  public final T saturating(BigDecimal value) {
    return saturating(Fractions.truncate(value, bits));
  }

  /** Drops any fraction, then returns the nearest value in range. NaN is refused. */
  public final T saturating(double value) {
    return Double.isInfinite(value) || !Fractions.fits(this, value)
        ? limit(value < 0)
        : wrapping(value);
  }

  @Override
  public final T from(Literal literal) {
    if (!literal.isInteger()) {
      throw Refusals.notWhole(literal, this);
    }
    if (!literal.isWiderThan(bits)) {
      BigInteger value = literal.toBigIntegerExact();
      if (fits(value)) {
        return wrapping(value);
      }
    }
    throw refusal(literal);
  }

  /**
   * Reads text in the grammar of {@link Literal}: decimal unless it has a prefix such as {@code
   * 0x}, and with any exponent that leaves it whole.
   */
  @Override
  public final T parse(CharSequence text) {
    T plain = IntParser.plain(this, text, 10);
    return plain != null ? plain : NumericType.super.parse(text);
  }

  /**
   * Reads an optional sign and digits in a radix from 2 to 36, in either case, with no prefix.
   * Underscores may stand between digits, and white space around the text.
   */
  public final T parse(CharSequence text, int radix) {
    return IntParser.parse(this, text, radix);
  }

  /** As {@link #parse(CharSequence)}, under the name that frameworks look for. */
  public final T valueOf(String text) {
    return parse(text);
  }

  /**
   * As {@link #parse(CharSequence)}, but returns nothing for text that is malformed or does not
   * fit.
   */
  public final Optional<T> tryParse(CharSequence text) {
    try {
      return Optional.of(parse(text));
    } catch (NumberFormatException refused) {
      return Optional.empty();
    }
  }

  /**
   * As {@link #parse(CharSequence, int)}, but returns nothing for text that is malformed or does
   * not fit. A radix outside 2 to 36 still throws.
   */
  public final Optional<T> tryParse(CharSequence text, int radix) {
    IntParser.checkRadix(radix);
    try {
      return Optional.of(parse(text, radix));
    } catch (NumberFormatException refused) {
      return Optional.empty();
    }
  }

  /**
   * Returns the value of any number of bytes: a magnitude for an unsigned type, two's complement
   * for a signed one.
   */
  public final T fromBytes(byte[] bytes, ByteOrder order) {
    if (this instanceof SmallType<T> small && bytes.length <= bits >>> 3) {
      return small.wrappingBytes(bytes, order, signed);
    }
    long[] limbs = LimbBytes.toLimbs(bytes, order, signed);
    return exact(limbs, limbs[limbs.length - 1] < 0);
  }

  /**
   * Returns the value of any number of limbs, least significant first: a magnitude for an unsigned
   * type, two's complement for a signed one.
   */
  public final T fromLimbs(long... limbs) {
    if ((long) Long.SIZE * limbs.length == bits) {
      // A small type copies the limbs into fields.
      return create(this instanceof SmallType<T> ? limbs : limbs.clone());
    }
    return exact(limbs.clone(), signed && limbs.length > 0 && limbs[limbs.length - 1] < 0);
  }

  /**
   * Reads {@link #byteCount} bytes in the buffer's order. On failure the position stays.
   *
   * @throws BufferUnderflowException if fewer remain
   */
  public final T read(ByteBuffer buffer) {
    if (this instanceof SmallType<T> small && Buffers.holdsWholeLimbs(buffer, this)) {
      return Buffers.read(buffer, small);
    }
    byte[] bytes = new byte[byteCount()];
    buffer.duplicate().get(bytes);
    T value = fromBytes(bytes, buffer.order());
    Buffers.moveTo(buffer, buffer.position() + bytes.length);
    return value;
  }

  /** Returns a value drawn evenly from the whole range. */
  public final T random(RandomGenerator generator) {
    return randomBits(generator, bits);
  }

  /**
   * Returns a value drawn evenly from 0 up to, but not including, {@code bound}.
   *
   * @throws IllegalArgumentException if the bound is not positive
   */
  public final T random(RandomGenerator generator, T bound) {
    if (require(bound).signum() <= 0) {
      throw new IllegalArgumentException("the bound must be positive, not " + bound);
    }
    int length = bound.subtract(1).bitLength();
    T value;
    do {
      value = randomBits(generator, length);
    } while (value.compareTo(bound) >= 0);
    return value;
  }

  private T randomBits(RandomGenerator generator, int length) {
    if (this instanceof SmallType<T> small) {
      return small.wrappingLimbs(
          randomLimb(generator, length),
          randomLimb(generator, length - 64),
          randomLimb(generator, length - 128),
          randomLimb(generator, length - 192));
    }
    long[] limbs = new long[limbCount()];
    for (int i = 0; 64 * i < length; i++) {
      limbs[i] = randomLimb(generator, length - 64 * i);
    }
    return create(limbs);
  }

  private static long randomLimb(RandomGenerator generator, int length) {
    return length <= 0 ? 0 : generator.nextLong() >>> Math.max(64 - length, 0);
  }

  /** Returns 2^exponent, wrapped. */
  final T powerOfTwo(int exponent) {
    if (this instanceof SmallType<T> small) {
      return small.wrappingLimbs(
          bitInLimb(exponent, 0),
          bitInLimb(exponent, 1),
          bitInLimb(exponent, 2),
          bitInLimb(exponent, 3));
    }
    return wrapping(1).shiftLeft(exponent);
  }

  /** Returns a limb of 2^exponent, without a branch that could be mispredicted. */
  private static long bitInLimb(int exponent, int index) {
    return ((exponent >>> 6 ^ index) - 1L) >>> 63 << exponent;
  }

  /** Returns the end of the range that a result of this sign overflows. */
  final T limit(boolean negative) {
    return negative ? min() : max();
  }

  /** Returns an operand, which must have this width. */
  final T require(T operand) {
    if (operand.type().bits != bits) {
      throw ArrayInt.mixed(this, operand.type());
    }
    return operand;
  }

  /** Returns the absolute value of an operand, which must have this width. */
  final long[] magnitude(T operand) {
    return Limbs.negateIf(operand.isNegative(), require(operand).toLimbs());
  }

  /** Returns whether a number of this sign and {@link BigInteger#bitLength} is in range. */
  final boolean fits(boolean negative, int bitLength) {
    return signed ? bitLength < bits : !negative && bitLength <= bits;
  }

  final boolean fits(long value) {
    return bits >= Long.SIZE
        ? signed || value >= 0
        : signed ? value >> (bits - 1) == value >> 63 : value >> bits == 0;
  }

  final boolean fits(BigInteger value) {
    return fits(value.signum() < 0, value.bitLength());
  }

  // The next three methods take a number as two's-complement limbs of any length, and its sign.
  // They may keep or change the array.

  final boolean fits(long[] limbs, boolean negative) {
    int count = limbCount();
    for (int i = count; i < limbs.length; i++) {
      if (limbs[i] != (negative ? -1 : 0)) {
        return false;
      }
    }
    return fits(negative, Limbs.bitLength(limbs, negative ? -1 : 0));
  }

  final T wrap(long[] limbs, boolean negative) {
    int count = limbCount();
    return create(limbs.length == count ? limbs : Limbs.resize(limbs, count, negative ? -1 : 0));
  }

  final T exact(long[] limbs, boolean negative) {
    if (!fits(limbs, negative)) {
      throw refusal(Refusals.describe(limbs, negative));
    }
    return wrap(limbs, negative);
  }

  /**
   * Takes over a magnitude of any length, and returns it with a sign, or null if that does not fit.
   */
  final @Nullable T withSignOrNull(boolean minus, long[] magnitude) {
    boolean negative = minus && Limbs.length(magnitude) > 0;
    long[] limbs = Limbs.negateIf(negative, magnitude);
    return fits(limbs, negative) ? wrap(limbs, negative) : null;
  }

  /** Returns the exception for a value that is out of range. */
  final ArithmeticException refusal(Object value) {
    return new ArithmeticException(Refusals.outOfRange(value, this));
  }

  /** Returns whether {@code other} has the same class of values, width and signedness. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof IntType<?> type
            && valueClass() == type.valueClass()
            && bits == type.bits
            && signed == type.signed);
  }

  @Override
  public final int hashCode() {
    return signed ? -bits : bits;
  }

  /** Returns a name such as {@code U256} or {@code UInt(1337)}. */
  @Override
  public String toString() {
    return valueClass().getSimpleName();
  }

  /** Returns the serialized form. */
  protected final Object writeReplace() {
    return new Serial(this, null);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw Serial.bypassed(getClass());
  }

  @SuppressWarnings("UnusedMethod") // Serialization calls it when a stream omits this class.
  private void readObjectNoData() throws ObjectStreamException {
    throw Serial.bypassed(getClass());
  }
}
