package io.numlit.runtime.builtin;

import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Plans the constants and operators of one numeric type. Operators go by their customary method
 * names, and the methods that plan one return null when the type lacks it.
 */
public abstract class Arithmetic {
  /** The class of the values. */
  public final Class<?> type;

  /** What holds a value between two operators: a primitive type, or a class. */
  public final Class<?> carrier;

  protected Arithmetic(Class<?> type, Class<?> carrier) {
    this.type = type;
    this.carrier = carrier;
  }

  /** Returns what makes the type's values from plain numbers. */
  public abstract Conversion conversion();

  /** Returns the same as a constant of a plan. */
  public abstract Node planConversion();

  /** Plans the conversion of a primitive operand, if it cannot fail. */
  public @Nullable Node widen(Node primitive) {
    return null;
  }

  /** Plans an operator or function on values of the type, with an overflow check if asked. */
  public abstract @Nullable Node apply(String name, boolean checked, Node... operands);

  /** The same for a function of {@code library}, which is a class like {@code Math}. */
  public @Nullable Node applyFrom(
      Class<?> library, String name, boolean checked, Node... operands) {
    return apply(name, checked, operands);
  }

  /** Plans a shift, a power or {@code scalb} whose count is a Java {@code long}. */
  public abstract @Nullable Node applyCount(String name, boolean checked, Node value, Node count);

  /** Plans the overload of an operator that takes a {@code scalar} on the right. */
  public @Nullable Node applyScalar(String name, Node value, Class<?> scalar, Node operand) {
    return null;
  }

  /** The same for the overload that takes a rounding mode as well. */
  public @Nullable Node applyRounded(
      String name, Node value, Class<?> scalar, Node operand, RoundingMode mode) {
    return null;
  }

  /** Plans a comparison: negative, zero or positive, and {@code unordered} for NaN. */
  public abstract @Nullable Node compare(Node left, Node right, int unordered);

  /** Plans a comparison that is zero exactly for equal values. */
  public @Nullable Node differ(Node left, Node right) {
    return compare(left, right, 1);
  }

  /** Plans checking that an object is a value of the type, and turning it into its carrier. */
  public Node unbox(Node operand, String place) {
    return Helpers.requireInstance(operand, type, place);
  }

  public Node box(Node carried) {
    return carried;
  }

  /** Returns a value of the type as a node of its carrier. */
  public Node constant(Object value) {
    return Node.constant(carrier, value);
  }

  /** Throws if a constant that was computed records an overflow in itself. */
  public void requireUnflagged(Object carried) {}

  /** Whether a carried value is neither infinite nor NaN. */
  public boolean isFinite(Object carried) {
    return true;
  }

  /** Whether the type holds a limited range of whole numbers, and divides as Java's integers do. */
  public boolean isBoundedInteger() {
    return false;
  }

  /** Whether one instance of a constant can serve every call. */
  public boolean isImmutable() {
    return true;
  }

  /** Whether the type has this operator for two of its own values. */
  public boolean hasBinary(String name) {
    return apply(name, false, Node.argument(carrier, 0), Node.argument(carrier, 1)) != null;
  }
}
