package io.numlit.runtime.twin;

import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.ops.Operation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the arrays of twins. They are real arrays of T, each made as a copy of an empty one. An
 * operation makes each element, since the values of some types cannot be shared.
 */
public final class TwinArrays {
  private TwinArrays() {}

  /**
   * As {@code new double[m][n]}.
   *
   * @param empties an empty array for each dimension of the type, the outermost first
   * @param lengths an Integer for each dimension that is given
   */
  public static Object[] create(Object[] empties, Object[] lengths, Operation zero) {
    for (Object length : lengths) {
      if ((Integer) length < 0) {
        throw new NegativeArraySizeException(length.toString());
      }
    }
    return create(empties, lengths, zero, 0);
  }

  private static Object[] create(Object[] empties, Object[] lengths, Operation zero, int level) {
    Object[] array = Arrays.copyOf((Object[]) empties[level], (Integer) lengths[level]);
    if (level == empties.length - 1) {
      return padded(array, 0, zero);
    }
    for (int i = 0; level + 1 < lengths.length && i < array.length; i++) {
      array[i] = create(empties, lengths, zero, level + 1);
    }
    return array;
  }

  /**
   * Returns the first element of any of these arrays, else the class of the first one's elements.
   */
  public static @Nullable Object evidence(@Nullable Object[] arrays) {
    Object type = null;
    for (Object array : arrays) {
      Object found = Operands.elementOrClass(array);
      if (found != null && !(found instanceof Class<?>)) {
        return found;
      }
      type = type == null || type == Object.class ? Operands.either(found, type) : type;
    }
    return type;
  }

  public static Object[] table(Object[] empty, Object[] elements) {
    return Arrays.copyOf(elements, elements.length, empty.getClass());
  }

  public static Object[] copyOf(Object[] array, int length, Operation zero) {
    return padded(Arrays.copyOf(array, length), array.length, zero);
  }

  public static Object[] copyOf(Object[] array, int from, int to, Operation zero) {
    return padded(Arrays.copyOfRange(array, from, to), array.length - from, zero);
  }

  private static Object[] padded(Object[] array, int from, Operation zero) {
    for (int i = from; i < array.length; i++) {
      array[i] = zero.of(null);
    }
    return array;
  }

  /** Converts all of a {@code double[]} or a {@code long[]}. */
  public static Object[] convert(
      Object plain, Object[] empty, Operation ofDouble, Operation ofLong) {
    int length = plain instanceof double[] doubles ? doubles.length : ((long[]) plain).length;
    return convertInto(plain, 0, Arrays.copyOf(empty, length), 0, length, ofDouble, ofLong);
  }

  /**
   * As {@link System#arraycopy} from a {@code double[]} or a {@code long[]}; returns the target.
   */
  public static Object[] convertInto(
      Object plain,
      int from,
      Object[] target,
      int to,
      int length,
      Operation ofDouble,
      Operation ofLong) {
    // Copying in place changes nothing, and throws for a wrong range as the plain method does.
    System.arraycopy(target, to, target, to, length);
    Object part = plain instanceof long[] ? new long[length] : new double[length];
    System.arraycopy(plain, from, part, 0, length);
    for (int i = 0; i < length; i++) {
      target[to + i] =
          part instanceof long[] longs ? ofLong.of(longs[i]) : ofDouble.of(((double[]) part)[i]);
    }
    return target;
  }
}
