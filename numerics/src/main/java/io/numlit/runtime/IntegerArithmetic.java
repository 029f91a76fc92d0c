package io.numlit.runtime;

import io.numlit.Literal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Byte, Short, Integer and Long, all carried in a {@code long}. */
final class IntegerArithmetic extends ExactArithmetic {
  private final int bits;

  IntegerArithmetic(Class<?> type, int bits) {
    super(type, long.class, IntegerOperators.class, Node.ofInt(bits));
    this.bits = bits;
  }

  @Override
  Object from(Literal literal) {
    if (!literal.isWiderThan(bits)) {
      BigInteger whole = literal.toBigIntegerExact();
      if (whole.bitLength() < bits) {
        return boxed(whole.longValue(), bits);
      }
    }
    throw IntegerOperators.overflow(literal, bits);
  }

  @Override
  Object fromLong(long value) {
    return boxed(IntegerOperators.fit(value, bits), bits);
  }

  @Override
  @Nullable Node widen(Node primitive) {
    boolean fits = bits >= (primitive.type == long.class ? Long.SIZE : Integer.SIZE);
    return fits && isIntegral(primitive)
        ? Node.call(IntegerArithmetic.class, "asLong", primitive)
        : null;
  }

  @Override
  Node unbox(Node value) {
    return Node.call(IntegerArithmetic.class, "unboxed", value, Node.ofInt(bits));
  }

  @Override
  Node box(Node carried) {
    return Node.call(IntegerArithmetic.class, "boxed", carried, Node.ofInt(bits));
  }

  @Override
  Node constant(Object value) {
    return new Node.Constant(long.class, unboxed(value, bits));
  }

  static long asLong(long value) {
    return value;
  }

  static long unboxed(Object value, int bits) {
    return switch (bits) {
      case Byte.SIZE -> (Byte) value;
      case Short.SIZE -> (Short) value;
      case Integer.SIZE -> (Integer) value;
      default -> (Long) value;
    };
  }

  static Object boxed(long value, int bits) {
    return switch (bits) {
      case Byte.SIZE -> (byte) value;
      case Short.SIZE -> (short) value;
      case Integer.SIZE -> (int) value;
      default -> value;
    };
  }
}
