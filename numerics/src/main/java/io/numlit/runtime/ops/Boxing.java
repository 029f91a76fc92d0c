package io.numlit.runtime.ops;

import org.jspecify.annotations.Nullable;

/**
 * Where a primitive's wrapper enters and leaves a plan. No other step boxes or unboxes a {@code T},
 * so code that holds its values as primitives runs the same plan without these calls.
 */
public final class Boxing {
  private Boxing() {}

  public static double unboxDouble(@Nullable Object operand, String place) {
    if (operand instanceof Double value) {
      return value;
    }
    throw Operands.misfit(operand, Double.class, place);
  }

  public static float unboxFloat(@Nullable Object operand, String place) {
    if (operand instanceof Float value) {
      return value;
    }
    throw Operands.misfit(operand, Float.class, place);
  }

  /** Unboxes the wrapper that has this many bits. */
  public static long unboxInteger(@Nullable Object operand, int bits, String place) {
    if (bits == Long.SIZE && operand instanceof Long value) {
      return value;
    } else if (bits == Integer.SIZE && operand instanceof Integer value) {
      return value;
    } else if (bits == Short.SIZE && operand instanceof Short value) {
      return value;
    } else if (bits == Byte.SIZE && operand instanceof Byte value) {
      return value;
    }
    throw Operands.misfit(operand, boxInteger(0, bits).getClass(), place);
  }

  public static Object boxDouble(double value) {
    return value;
  }

  public static Object boxFloat(float value) {
    return value;
  }

  public static Object boxInteger(long value, int bits) {
    return switch (bits) {
      case Byte.SIZE -> (byte) value;
      case Short.SIZE -> (short) value;
      case Integer.SIZE -> (int) value;
      default -> value;
    };
  }
}
