package io.numlit.runtime.builtin;

import io.numlit.LiteralException;
import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A type of the JDK. Its operators are the public static methods of one class, by name. */
abstract class BuiltInArithmetic extends Arithmetic implements Conversion {
  private final Class<?> operators;
  private final @Nullable Node setting;

  /** A {@code setting}, such as a width, is passed to each operator after its operands. */
  BuiltInArithmetic(Class<?> type, Class<?> carrier, Class<?> operators, @Nullable Node setting) {
    super(type, carrier);
    this.operators = operators;
    this.setting = setting;
  }

  @Override
  public final Conversion conversion() {
    return this;
  }

  @Override
  public Node planConversion() {
    Node context =
        setting != null && setting.type == MathContext.class
            ? setting
            : Node.constant(MathContext.UNLIMITED);
    Callee finder =
        Callee.method(BuiltInTypes.class, "conversionOf", Class.class, MathContext.class);
    return Node.madeBy(finder.call(Node.constant(type), context), this);
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    Node found = operator(name, checked, Types.repeat(carrier, operands.length), operands);
    // Only the types of whole numbers lack these, and there they change nothing.
    boolean rounds =
        name.equals("floor") || name.equals("ceil") || name.equals("rint") || name.equals("round");
    return found == null && rounds && operands.length == 1 ? operands[0] : found;
  }

  @Override
  public @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    return operator(name, checked, new Class<?>[] {carrier, long.class}, value, count);
  }

  private @Nullable Node operator(
      String name, boolean checked, Class<?>[] types, Node... operands) {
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
            ? call(operators, plain.concat("Exact"), carrier, parameters, arguments)
            : null;
    return exact != null ? exact : call(operators, plain, carrier, parameters, arguments);
  }

  /** Plans a call of the public method that has exactly this type, if there is one. */
  final @Nullable Node call(
      Class<?> owner, String name, Class<?> result, Class<?>[] parameters, Node... operands) {
    Callee callee = Callee.find(owner, name, parameters);
    if (callee == null
        && operators.getClassLoader() != null
        && Callee.find(operators, "kept") == null) {
      // The caller would go on to the next best method, such as one that wraps.
      throw new LiteralException(Messages.shrunk("numlit's own operators were shrunk"));
    }
    return callee != null
            && callee.type.returnType() == result
            && callee.type.parameterCount() == operands.length
        ? callee.call(operands)
        : null;
  }

  /** Plans a call of the type's own instance method on values of the type. */
  final @Nullable Node ownMethod(String name, Node... operands) {
    return operands.length == 0
        ? null
        : call(type, name, type, Types.repeat(type, operands.length - 1), operands);
  }

  @Override
  public Node compare(Node left, Node right, int unordered) {
    return Callee.method(type, "compareTo", type).call(left, right);
  }

  @Override
  public Object mathConstant(String name) {
    throw new ArithmeticException("it is not a whole number");
  }
}
