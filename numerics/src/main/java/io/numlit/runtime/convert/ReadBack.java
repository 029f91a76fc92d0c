package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.ops.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads values of a type back as exact numbers, to prove that a factory kept what it was given. A
 * reader is a getter, a field or {@code toString}. It counts only if it is proportional to a few
 * small numbers that it is tried on, so it may well be in another unit, such as cents.
 */
public final class ReadBack {
  /** No two decimals of this many digits share a double. */
  private static final int DOUBLE_DIGITS = 15;

  private static final int DOUBLE_EXPONENT = 300;
  private static final List<String> TRIALS = List.of("1", "2", "5", "0");

  /** {@code unit} is what the reader gives for one. */
  private record Reader(Operation getter, Ratio unit, Class<?> kind, boolean named) {
    @Nullable Ratio read(Object value) {
      Ratio raw = toRatio(getter, value);
      return raw == null ? null : raw.divide(unit);
    }

    /**
     * A double says nothing of a number outside its range, and a getter may never finish on one.
     */
    @Nullable Ratio readNear(Object value, Ratio number) {
      BigDecimal size = number.toDecimal(MathContext.DECIMAL32);
      return isBinary() && Math.abs((long) size.precision() - size.scale()) > DOUBLE_EXPONENT
          ? null
          : read(value);
    }

    boolean isExact() {
      return kind != Double.class && kind != Float.class && kind != String.class;
    }

    boolean isBinary() {
      return !isExact() && kind != String.class;
    }
  }

  private final Object[] getters;
  private final Object[] fields;
  private final ValueOperations operations;
  private final Operation maker;
  private volatile @Nullable List<Reader> readers;
  private volatile @Nullable List<Reader> exactReaders;
  private volatile @Nullable Boolean wraps;

  /**
   * Describes a type's readers, each an {@link Operation} that gives a number or text.
   *
   * @param maker makes a value from a BigDecimal without any check; it may throw or give null
   */
  public ReadBack(Object[] getters, Object[] fields, ValueOperations operations, Operation maker) {
    this.getters = getters;
    this.fields = fields;
    this.operations = operations;
    this.maker = maker;
  }

  private List<Reader> readers() {
    List<Reader> known = readers;
    if (known == null) {
      known = new ArrayList<>();
      calibrate(getters, true, known);
      calibrate(fields, false, known);
      readers = known;
    }
    return known;
  }

  private void calibrate(Object[] candidates, boolean named, List<Reader> accepted) {
    Object one = make(BigDecimal.ONE);
    for (Object candidate : candidates) {
      Operation getter = (Operation) candidate;
      Ratio unit = one == null ? null : toRatio(getter, one);
      if (unit != null && unit.compareTo(Ratio.of(0)) != 0) {
        Reader reader = new Reader(getter, unit, getter.of(one).getClass(), named);
        if (isProportional(reader)) {
          accepted.add(reader);
        }
      }
    }
  }

  private boolean isProportional(Reader reader) {
    for (String trial : TRIALS) {
      BigDecimal number = new BigDecimal(trial);
      Object value = make(number);
      if (value != null && !isEqual(reader.read(value), Ratio.of(number))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Ratio toRatio(Operation getter, Object value) {
    try {
      Object read = getter.of(value);
      if (read instanceof Ratio ratio) {
        return ratio;
      } else if (read instanceof BigDecimal decimal) {
        return Ratio.of(decimal);
      } else if (read instanceof BigInteger whole) {
        return Ratio.of(whole);
      } else if (read instanceof Double || read instanceof Float) {
        return Ratio.of(ShortestDecimal.of(((Number) read).doubleValue(), read instanceof Float));
      } else if (read instanceof Number whole) {
        return Ratio.of(whole.longValue());
      }
      Literal text = Literal.parse((String) read);
      return text.suffix().isEmpty() ? Ratio.of(text) : null;
    } catch (RuntimeException unreadable) {
      return null;
    }
  }

  /** Returns null if the factory refuses the number. */
  @Nullable Object make(BigDecimal number) {
    try {
      return maker.apply(number, null);
    } catch (RuntimeException refused) {
      return null;
    }
  }

  /** Whether the factory makes {@code value} of this number too. */
  boolean alsoMakes(Object value, Ratio number) {
    Object other = number.terminates() ? make(number.toDecimal(MathContext.UNLIMITED)) : null;
    return other != null && operations.same(value, other);
  }

  boolean same(Object a, Object b) {
    return operations.same(a, b);
  }

  /** Whether a primitive field of the value is NaN, or with {@code orInfinite} not finite. */
  boolean holdsNaN(Object value, boolean orInfinite) {
    for (Object field : fields) {
      Object raw = ((Operation) field).apply(value, null);
      double number =
          raw instanceof Double || raw instanceof Float ? ((Number) raw).doubleValue() : 0;
      if (orInfinite ? !Double.isFinite(number) : Double.isNaN(number)) {
        return true;
      }
    }
    return false;
  }

  boolean hasBinaryField() {
    for (Reader reader : readers()) {
      if (!reader.named && reader.isBinary()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a getter shows that what the factory makes of one is less, such as a cent. */
  boolean makesSmallerUnits() {
    boolean smaller = false;
    for (Reader reader : readers()) {
      smaller |= reader.named && reader.unit.abs().compareTo(Ratio.of(1)) < 0;
    }
    return smaller && Boolean.FALSE.equals(gettersAgree());
  }

  /** Whether equal values can be told from unequal ones at all. */
  boolean canCompare() {
    Object one = make(BigDecimal.ONE);
    return one != null && alsoMakes(one, Ratio.of(1));
  }

  /** Whether some getter reads one as one; null if there is no getter to ask. */
  @Nullable Boolean gettersAgree() {
    Boolean agree = null;
    for (Reader reader : readers()) {
      if (reader.named && !Boolean.TRUE.equals(agree)) {
        agree = isEqual(reader.unit, Ratio.of(1));
      }
    }
    return agree;
  }

  /** Returns the value by a reader that is exact also for a half, if the type has halves. */
  public @Nullable Ratio read(Object value) {
    List<Reader> exact = exactReaders;
    if (exact == null) {
      exact = findExactReaders();
      exactReaders = exact;
    }
    return exact.isEmpty() ? null : exact.get(0).read(value);
  }

  private List<Reader> findExactReaders() {
    BigDecimal half = BigDecimal.valueOf(5, 1);
    Object sample = make(half);
    boolean hasHalves =
        sample != null && !alsoMakes(sample, Ratio.of(0)) && !alsoMakes(sample, Ratio.of(1));
    List<Reader> exact = new ArrayList<>();
    for (Reader reader : readers()) {
      if (reader.isExact()
          && (sample == null || !hasHalves || isEqual(reader.read(sample), Ratio.of(half)))) {
        exact.add(reader);
      }
    }
    return exact;
  }

  /** Whether a reader that cannot round gives exactly {@code number}. */
  boolean proves(Object value, Ratio number) {
    for (Reader reader : readers()) {
      if (reader.isExact() && isEqual(reader.read(value), number)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether {@code value}, which was made from {@code number}, holds all of it. A reader may itself
   * lose digits. So one that disagrees counts only if its reading makes the same value, which shows
   * that the factory takes two numbers for one.
   */
  boolean keeps(Object value, Ratio number) {
    if (proves(value, number)) {
      return true;
    }
    BigDecimal decimal =
        number.terminates() ? number.toDecimal(MathContext.UNLIMITED).stripTrailingZeros() : null;
    boolean confirmed = false;
    boolean overflowed = false;
    for (Reader reader : readers()) {
      boolean tooLong =
          reader.isBinary() && (decimal == null || decimal.precision() > DOUBLE_DIGITS);
      Ratio read = reader.readNear(value, number);
      if (read == null || (reader.isBinary() && isClose(read, number, "1e-14"))) {
        confirmed |= !tooLong && isEqual(read, number);
      } else if (isEqual(read, number)) {
        confirmed = true;
      } else if (alsoMakes(value, read)) {
        return isResidue(value, number, read);
      } else {
        overflowed |= showsOverflow(reader, read, number);
      }
    }
    return confirmed || (!overflowed && decimal != null && standsApart(value, decimal));
  }

  /**
   * Whether a wrong reading is the factory's fault, as where it scales the number in a primitive. A
   * BigDecimal has no high digits to lose. Any other reader may have, as one limb of several does,
   * so the factory must be seen to wrap.
   */
  private boolean showsOverflow(Reader reader, Ratio read, Ratio number) {
    boolean farOff =
        !isClose(read, number, "0.1") && read.subtract(number).abs().compareTo(Ratio.of(1)) > 0;
    return farOff && (reader.kind == BigDecimal.class || (reader.isExact() && wraps()));
  }

  private boolean wraps() {
    Boolean known = wraps;
    if (known == null) {
      known = false;
      for (int bit = 1; !known && bit < Long.SIZE - 1; bit++) {
        Object power = make(BigDecimal.valueOf(1L << bit));
        known =
            power != null
                && (alsoMakes(power, Ratio.of(0)) || alsoMakes(power, Ratio.of(-1L << bit)));
      }
      wraps = known;
    }
    return known;
  }

  /** Without a reader, the evidence is that the numbers next to it make other values. */
  private boolean standsApart(Object value, BigDecimal number) {
    if (!canCompare()) {
      return number.scale() <= 0
          && number.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0;
    }
    BigDecimal step = BigDecimal.valueOf(1, Math.max(number.scale(), 0));
    return !alsoMakes(value, Ratio.of(number.add(step)))
        && !alsoMakes(value, Ratio.of(number.subtract(step)));
  }

  /**
   * Whether the type counts modulo some number, so that 10 rightly is 3. A power of two is no such
   * modulus: that is a fixed width which overflows.
   */
  private boolean isResidue(Object value, Ratio number, Ratio read) {
    Ratio one = Ratio.of(1);
    Ratio period = number.subtract(read).abs();
    Object zero = make(BigDecimal.ZERO);
    Object next = make(number.add(one).toDecimal(MathContext.DECIMAL128));
    return period.isWhole()
        && zero != null
        && next != null
        && alsoMakes(zero, period)
        && !alsoMakes(zero, Ratio.of(2).pow(period.toBigInteger().bitLength() - 1))
        && alsoMakes(next, read.add(one))
        && !operations.same(next, value);
  }

  /** Whether no reader shows a rounded value to be of another size than {@code number}. */
  boolean isNear(Object value, Ratio number) {
    boolean near = true;
    for (Reader reader : readers()) {
      // Only the readers that suit a floating type are asked; the others cut fractions short.
      Ratio read = reader.isExact() ? null : reader.readNear(value, number);
      if (read != null) {
        // What is too small for a floating type rounds towards zero.
        near =
            isClose(read, number, "0.1")
                || read.abs().max(number.abs()).compareTo(Ratio.of(new BigDecimal("1e-4"))) < 0;
        if (near) {
          break;
        }
      }
    }
    return near;
  }

  private static boolean isClose(Ratio read, Ratio number, String relativeError) {
    Ratio margin = number.abs().multiply(Ratio.of(new BigDecimal(relativeError)));
    return read.compareTo(number.subtract(margin)) >= 0 && read.compareTo(number.add(margin)) <= 0;
  }

  private static boolean isEqual(@Nullable Ratio read, Ratio number) {
    return read != null && read.compareTo(number) == 0;
  }
}
