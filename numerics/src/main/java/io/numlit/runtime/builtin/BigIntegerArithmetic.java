package io.numlit.runtime.builtin;

import io.numlit.Literal;
import io.numlit.runtime.ops.BigIntegerOperators;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** BigInteger. */
final class BigIntegerArithmetic extends BuiltInArithmetic {
  private BigIntegerArithmetic() {
    super(BigInteger.class, BigInteger.class, BigIntegerOperators.class, null);
  }

  static Arithmetic of() {
    return new BigIntegerArithmetic();
  }

  @Override
  public Object from(Literal literal) {
    return literal.toBigIntegerExact();
  }

  @Override
  public @Nullable Node widen(Node primitive) {
    return Types.isIntegral(primitive.type) ? Helpers.toBigInteger(primitive) : null;
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    Node helper = super.apply(name, checked, operands);
    return helper != null ? helper : ownMethod(name.replace("Exact", ""), operands);
  }
}
