package io.numlit.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A built-in exact type. Its operators are the static methods of one class, found by name; each
 * takes the operands and then, if the type has one, a setting such as its width.
 */
abstract class ExactArithmetic extends Arithmetic {
  private final Class<?> operators;
  private final @Nullable Node setting;

  ExactArithmetic(Class<?> type, Class<?> carrier, Class<?> operators, @Nullable Node setting) {
    super(type, carrier);
    this.operators = operators;
    this.setting = setting;
  }

  /** {@code bits} is the width of a primitive's wrapper, else 0. */
  static Arithmetic of(Class<?> type, int bits, MathContext context) {
    if (bits > 0) {
      return new IntegerArithmetic(type, bits);
    }
    return type == BigDecimal.class ? new DecimalArithmetic(context) : new BigIntegerArithmetic();
  }

  @Override
  @Nullable Node apply(String name, boolean checked, Node... operands) {
    Node found = find(name, checked, repeat(carrier, operands.length), operands);
    boolean rounds =
        name.equals("floor") || name.equals("ceil") || name.equals("rint") || name.equals("round");
    return found == null && rounds ? operands[0] : found;
  }

  @Override
  @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    return find(name, checked, new Class<?>[] {carrier, long.class}, value, count);
  }

  private @Nullable Node find(String name, boolean checked, Class<?>[] types, Node... operands) {
    boolean named = name.endsWith("Exact");
    String plain = named ? name.substring(0, name.length() - "Exact".length()) : name;
    Class<?>[] parameters = types;
    Node[] arguments = operands;
    if (setting != null) {
      parameters = Arrays.copyOf(types, types.length + 1);
      parameters[types.length] = setting.type;
      arguments = Arrays.copyOf(operands, parameters.length);
      arguments[types.length] = setting;
    }
    Node exact =
        checked || named
            ? callStatic(operators, plain.concat("Exact"), parameters, arguments)
            : null;
    return exact != null ? exact : callStatic(operators, plain, parameters, arguments);
  }

  @Override
  Node compare(Node left, Node right, int unordered) {
    return Node.call(operators, "compare", left, right);
  }

  @Override
  Object mathConstant(String name) {
    throw new ArithmeticException("it is not a whole number");
  }

  static boolean isIntegral(Node primitive) {
    return primitive.type != double.class && primitive.type != float.class;
  }
}
