package io.numlit.runtime.custom;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/** A built-in type whose adapter supplies some of the operators. The rest stay the type's own. */
public final class AdaptedBuiltIn extends Arithmetic {
  private final Arithmetic own;
  private final AdapterCalls adapter;

  private AdaptedBuiltIn(Arithmetic own, Node adapter) {
    super(own.type, Object.class);
    this.own = own;
    this.adapter = new AdapterCalls(adapter);
  }

  /** {@code adapter} is a constant. */
  public static Arithmetic of(Arithmetic own, Node adapter) {
    return new AdaptedBuiltIn(own, adapter);
  }

  @Override
  public Conversion conversion() {
    return own.conversion();
  }

  @Override
  public Node planConversion() {
    return own.planConversion();
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    return applyFrom(Math.class, name, checked, operands);
  }

  @Override
  public @Nullable Node applyFrom(
      Class<?> library, String name, boolean checked, Node... operands) {
    Node supplied = adapter.apply(name, checked, operands);
    if (supplied != null) {
      return supplied;
    }
    if (operands.length == 2 && (name.equals("min") || name.equals("max"))) {
      Node order = adapter.compare(Node.argument(0), Node.argument(1));
      if (order != null) {
        return Helpers.extreme(order, name.equals("min"), operands[0], operands[1]);
      }
    }
    Node[] carried = new Node[operands.length];
    for (int i = 0; i < carried.length; i++) {
      carried[i] = carry(operands[i]);
    }
    return release(own.applyFrom(library, name, checked, carried));
  }

  @Override
  public @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    Node supplied = adapter.applyCount(name, checked, value, count);
    if (supplied != null || adapter.apply(name, checked, value, value) != null) {
      return supplied;
    }
    return release(own.applyCount(name, checked, carry(value), count));
  }

  @Override
  public @Nullable Node applyScalar(String name, Node value, Class<?> scalar, Node operand) {
    return release(own.applyScalar(name, carry(value), scalar, operand));
  }

  @Override
  public @Nullable Node compare(Node left, Node right, int unordered) {
    Node supplied = adapter.compare(left, right);
    return supplied != null ? supplied : own.compare(carry(left), carry(right), unordered);
  }

  @Override
  public boolean isFinite(Object carried) {
    return own.isFinite(carried);
  }

  private Node carry(Node value) {
    return own.carrier.isPrimitive()
        ? own.unbox(value, "the adapter of ".concat(type.getSimpleName()))
        : value;
  }

  private @Nullable Node release(@Nullable Node carried) {
    return carried == null ? null : own.box(carried);
  }
}
