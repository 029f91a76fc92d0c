package io.numlit.runtime.ahead;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.runtime.convert.DeclaredConversion;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls of a type's own code that made a constant. A conversion tries several factories
 * and reads their values back; the build has done that, so the program need only repeat the call
 * that won. It is found by running a copy of the conversion that notes where each object came from.
 */
final class FactoryTrace {
  private final IdentityHashMap<Node, Object> copies = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Node> origins = new IdentityHashMap<>();

  /** Returns the shorter way to the value of this call; null if it converts no constant. */
  @Nullable Node shorten(Node.Call call) {
    if (!call.constant || call.callee.owner != SiteConversion.class || !call.callee.hasReceiver()) {
      return null;
    }
    try {
      @Nullable Object[] operands = copyAll(call.operands);
      // The first call also runs the trials, whose values may be shared with the result.
      Object first = call.callee.invoke(operands);
      origins.clear();
      Object second = call.callee.invoke(operands);
      Node origin = origins.get(second);
      boolean comparable = first != null && first.equals(second);
      return origin != null && (!comparable || origin.value().equals(second)) ? origin : null;
    } catch (RuntimeException thrownAtEachCall) {
      return null;
    }
  }

  static boolean isPartOfConversion(Class<?> type) {
    return type.getPackageName().equals(SiteConversion.class.getPackageName());
  }

  private @Nullable Object[] copyAll(Node[] nodes) {
    @Nullable Object[] values = new Object[nodes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = copy(nodes[i]);
    }
    return values;
  }

  private @Nullable Object copy(Node node) {
    if (node instanceof Node.Lambda lambda) {
      return (Operation) (first, second) -> trace(lambda.body, first, second);
    } else if (node instanceof Node.Pack pack) {
      return copyAll(pack.elements);
    } else if (node instanceof Node.Constant constant
        && constant.recipe instanceof Node.Call made) {
      return isPartOfConversion(made.callee.owner) ? copy(made) : constant.value;
    } else if (!(node instanceof Node.Call call && isPartOfConversion(call.callee.owner))) {
      return node.evaluate();
    } else if (!copies.containsKey(node)) {
      @Nullable Object[] operands = copyAll(call.operands);
      if (call.callee.owner == DeclaredConversion.class) {
        operands[0] = new TracedType(call.operands[0]);
      }
      copies.put(node, call.callee.invoke(operands));
    }
    return copies.get(node);
  }

  private @Nullable Object trace(Node body, @Nullable Object first, @Nullable Object second) {
    Node left = originOf(first);
    Node right = originOf(second);
    Object result =
        body.evaluate(first instanceof TracedType type ? type.declared.value() : first, second);
    // An operator that works in place gives an old object a new origin.
    origins.put(result, left == null || right == null ? null : Node.with(body, left, right));
    return result;
  }

  private @Nullable Node originOf(@Nullable Object value) {
    if (value instanceof TracedType type) {
      return type.declared;
    }
    return PlainValues.isPlain(value) ? Node.constant(value) : origins.get(value);
  }

  private final class TracedType implements NumericType<Object> {
    private final Node declared;

    TracedType(Node declared) {
      this.declared = declared;
    }

    @Override
    @SuppressWarnings("unchecked") // Conversions know values only as objects.
    public Class<Object> valueClass() {
      return ((NumericType<Object>) declared.value()).valueClass();
    }

    @Override
    public Object from(Literal literal) {
      Node call =
          Callee.method(NumericType.class, "from", Literal.class)
              .call(declared, Node.constant(literal));
      Object value = call.value();
      origins.put(value, call);
      return value;
    }
  }
}
