package io.numlit.runtime.builtin;

import io.numlit.Literal;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.ops.ShortestDecimal;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import org.jspecify.annotations.Nullable;

/** Exact rational numbers. No site has this type: plain numbers are computed in it. */
public final class RatioArithmetic extends BuiltInArithmetic {
  public RatioArithmetic() {
    super(Ratio.class, Ratio.class, Ratio.class, null);
  }

  @Override
  public Object from(Literal literal) {
    return Ratio.of(literal);
  }

  @Override
  public Object fromDouble(double value, boolean single) {
    return Ratio.of(ShortestDecimal.of(value, single));
  }

  @Override
  public Node planConversion() {
    return Node.madeBy(Callee.constructor(RatioArithmetic.class).call(), this);
  }

  @Override
  public @Nullable Node widen(Node primitive) {
    return Types.isIntegral(primitive.type)
        ? Callee.method(Ratio.class, "of", long.class).call(primitive)
        : null;
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    return ownMethod(name, operands);
  }

  @Override
  public @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    return call(type, name, type, new Class<?>[] {long.class}, value, count);
  }
}
