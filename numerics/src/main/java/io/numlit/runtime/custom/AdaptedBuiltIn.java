package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.convert.DeclaredConversion;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A built-in type whose adapter supplies some of the operators. The rest stay the type's own, as
 * far as they still mean the same: powers use the adapter's product, and an adapter that counts in
 * another unit keeps only the operators that hold in any unit.
 */
public final class AdaptedBuiltIn extends Arithmetic {
  private static final Set<String> IN_ANY_UNIT =
      Set.of(
          "add",
          "subtract",
          "negate",
          "remainder",
          "abs",
          "min",
          "max",
          "addExact",
          "subtractExact",
          "negateExact",
          "absExact",
          "floorMod",
          "clamp",
          "copySign");

  private final Arithmetic own;
  private final Node declared;
  private final AdapterCalls adapter;

  private AdaptedBuiltIn(Arithmetic own, Node adapter) {
    super(own.type, Object.class);
    this.own = own;
    this.declared = adapter;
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
    if (name.equals("fma") && operands.length == 3 && (supplies("multiply") || supplies("add"))) {
      Node product = apply("multiply", checked, operands[0], operands[1]);
      return product == null ? null : apply("add", checked, product, operands[2]);
    } else if (!IN_ANY_UNIT.contains(name) && changesUnit()) {
      return null;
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
    if (name.equals("pow") && supplies("multiply")) {
      Node first = Node.argument(0);
      Node second = Node.argument(1);
      Node constants =
          Node.fold(
              Callee.constructor(DeclaredConversion.class).call(declared, Node.constant(null)));
      Node whole = Callee.method(Conversion.class, "fromLong", long.class).call(constants, first);
      return Power.bySquaring(
          value,
          count,
          requireNonNull(apply("multiply", checked, first, second)),
          whole,
          inverts() ? apply("divide", false, first, second) : null);
    }
    return name.equals("pow") && changesUnit()
        ? null
        : release(own.applyCount(name, checked, carry(value), count));
  }

  private boolean supplies(String operator) {
    return adapter.apply(operator, false, Node.argument(0), Node.argument(1)) != null;
  }

  private boolean inverts() {
    return supplies("divide") || type == BigDecimal.class || !Types.isIntegral(own.carrier);
  }

  /**
   * Whether the adapter makes something else of one than the type does, such as a hundred cents.
   */
  private boolean changesUnit() {
    try {
      Node one = carry(Node.constant(((NumericType<?>) declared.value()).from(Literal.parse("1"))));
      return !requireNonNull(own.compare(one, own.constant(own.conversion().fromLong(1)), 1))
          .value()
          .equals(0);
    } catch (RuntimeException hasNoOne) {
      return false;
    }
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
