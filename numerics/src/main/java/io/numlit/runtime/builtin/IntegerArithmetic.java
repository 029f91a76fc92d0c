package io.numlit.runtime.builtin;

import io.numlit.Literal;
import io.numlit.runtime.ops.Boxing;
import io.numlit.runtime.ops.IntegerOperators;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Byte, Short, Integer and Long, all carried in a {@code long}. */
final class IntegerArithmetic extends BuiltInArithmetic {
  private final int bits;

  private IntegerArithmetic(Class<?> type, int bits) {
    super(type, long.class, IntegerOperators.class, Node.ofInt(bits));
    this.bits = bits;
  }

  static Arithmetic of(Class<?> type, int bits) {
    return new IntegerArithmetic(type, bits);
  }

  @Override
  public Object from(Literal literal) {
    if (!literal.isWiderThan(bits)) {
      BigInteger whole = literal.toBigIntegerExact();
      if (whole.bitLength() < bits) {
        return Boxing.boxInteger(whole.longValue(), bits);
      }
    }
    throw IntegerOperators.overflow(literal, bits);
  }

  @Override
  public Object fromLong(long value) {
    return Boxing.boxInteger(IntegerOperators.fit(value, bits), bits);
  }

  @Override
  public @Nullable Node widen(Node primitive) {
    boolean fits = bits >= (primitive.type == long.class ? Long.SIZE : Integer.SIZE);
    return fits && Types.isIntegral(primitive.type)
        ? Callee.method(IntegerOperators.class, "toLong", long.class).call(primitive)
        : null;
  }

  @Override
  public boolean isBoundedInteger() {
    return true;
  }

  @Override
  public Node compare(Node left, Node right, int unordered) {
    return Callee.method(Long.class, "compare", long.class, long.class).call(left, right);
  }

  @Override
  public Node unbox(Node operand, String place) {
    return Callee.method(Boxing.class, "unboxInteger", Object.class, int.class, String.class)
        .call(operand, Node.ofInt(bits), Node.constant(place));
  }

  @Override
  public Node box(Node carried) {
    return Callee.method(Boxing.class, "boxInteger", long.class, int.class)
        .call(carried, Node.ofInt(bits));
  }

  @Override
  public Node constant(Object value) {
    return Node.constant(long.class, ((Number) value).longValue());
  }
}
