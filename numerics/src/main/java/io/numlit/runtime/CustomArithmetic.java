package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.NumericAdapter;
import io.numlit.NumericType;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any type that is not built in: its adapter's operators, else its customary methods. */
final class CustomArithmetic extends Arithmetic {
  final Members members;
  private final @Nullable NumericType<?> declared;
  private final @Nullable Adapted adapted;
  private final Factories factories;
  private final @Nullable Routine declaredOfLong;

  /**
   * Constants come from {@code declared} if there is one, else from the type's factories, which may
   * need {@code sample}.
   */
  CustomArithmetic(
      Members members, Scope scope, @Nullable NumericType<?> declared, @Nullable Object sample) {
    super(members.type, Object.class);
    this.members = members;
    this.declared = declared;
    this.adapted = declared instanceof NumericAdapter<?> adapter ? new Adapted(adapter) : null;
    this.factories = new Factories(this, sample);
    this.declaredOfLong = declared == null ? null : ofLong(declared, scope);
  }

  /** A NumericType's own {@code of(long)} spares a run-time value the trip through text. */
  private static @Nullable Routine ofLong(NumericType<?> declared, Scope scope) {
    Members members = new Members(declared.getClass(), scope);
    Method method = members.find("of", Object.class, members.type, long.class);
    return method != null && Routine.hasReceiver(method) && Modifier.isPublic(method.getModifiers())
        ? members.routine(method)
        : null;
  }

  @Override
  Object from(Literal literal) {
    return declared != null ? declared.from(literal) : factories.from(literal);
  }

  @Override
  @Nullable Object fromText(String text) {
    return declared != null ? null : factories.fromText(text);
  }

  @Override
  Object fromLong(long value) {
    return declaredOfLong != null
        ? requireNonNull(declaredOfLong.invoke(declared, value))
        : super.fromLong(value);
  }

  @Override
  Object fromDouble(double value, boolean single) {
    boolean asItIs =
        declared == null && (Double.isFinite(value) ? factories.isBinary() : isFloating());
    Object converted = asItIs ? factories.ofDouble(value) : null;
    return converted != null ? converted : super.fromDouble(value, single);
  }

  @Override
  @Nullable Object mathConstant(String name) {
    return declared == null && factories.stopsAtDouble()
        ? factories.ofDouble(MathConstants.asDouble(name))
        : null;
  }

  /** Only a type with NaN can be trusted to take every double. */
  @Override
  @Nullable Node widen(Node primitive) {
    if (primitive.type == long.class || !isFloating() || !isBinary()) {
      return null;
    }
    return factories.planOfDouble(FloatingArithmetic.of(Double.class).widen(primitive));
  }

  /** Whether the type holds a double exactly, as a binary number. */
  boolean isBinary() {
    return declared == null && factories.isBinary();
  }

  /** Whether the type holds no more digits than a double. */
  boolean isDoublePrecision() {
    return declared == null && factories.isDoublePrecision();
  }

  boolean hasDerivatives() {
    return members.has("getPartialDerivative") || members.has("getDerivative");
  }

  boolean isFloating() {
    return members.has("isNaN") || members.has("isFinite");
  }

  @Override
  @Nullable Node apply(String name, boolean checked, Node... operands) {
    if (operands.length == 0) {
      return null;
    }
    if (checked && canOverflow(name)) {
      Node exact = method(name.concat("Exact"), operands);
      if (exact != null) {
        return exact;
      }
      Node plain =
          apply(name, false, Node.arguments(MethodType.genericMethodType(operands.length)));
      Node verified = OverflowCheck.plan(members, name, plain, operands);
      if (verified != null) {
        return verified;
      }
    }
    for (String spelling : spellings(name)) {
      Node found = method(spelling, operands);
      if (found != null) {
        return found;
      }
    }
    return derived(name, checked, operands);
  }

  private @Nullable Node method(String name, Node[] operands) {
    Node supplied = adapted == null ? null : adapted.apply(name, operands);
    return supplied != null ? supplied : members.call(name, type, operands);
  }

  /** What follows from the type's other methods without a change of meaning. */
  private @Nullable Node derived(String name, boolean checked, Node[] operands) {
    if (name.equals("remainder") && isUnsigned()) {
      return method("mod", operands);
    }
    if (operands.length == 2 && (name.equals("min") || name.equals("max"))) {
      return Comparison.planExtreme(this, name.equals("min"), operands[0], operands[1]);
    }
    if (operands.length == 1 && name.equals("signum")) {
      Node sign = members.call(name, int.class, operands);
      return sign == null ? null : Node.callOn(this, "fromLong", sign);
    }
    boolean counted = operands.length == 2 && (name.equals("pow") || Planner.isShift(name));
    Node whole = counted ? members.call("toBigInteger", BigInteger.class, operands[1]) : null;
    return whole == null
        ? null
        : applyCount(name, checked, operands[0], Node.call(Counts.class, "of", whole));
  }

  @Override
  @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    if (checked && canOverflow(name)) {
      Node exact = counted(name.concat("Exact"), value, count);
      if (exact != null) {
        return exact;
      }
      Node plain = counted(name, Node.argument(0), new Node.Argument(long.class, 1));
      Node verified = OverflowCheck.plan(members, name, plain, value, count);
      if (verified != null) {
        return verified;
      }
    }
    if (name.equals("pow")) {
      // An integer type may read a negative exponent as a huge one.
      boolean integral = members.has("toBigInteger") && accepts("1") && !accepts("0.5");
      return Power.plan(
          this,
          counted(name, Node.argument(0), new Node.Argument(long.class, 1)),
          checked,
          value,
          integral ? Node.call(Counts.class, "exponent", count) : count);
    }
    Node found = counted(name, value, count);
    return found == null && name.equals("unsignedShiftRight") && isUnsigned()
        ? counted("shiftRight", value, count)
        : found;
  }

  @Nullable Node counted(String name, Node value, Node count) {
    Node asInt = Node.call(Counts.class, name.startsWith("pow") ? "toInt" : "saturate", count);
    Node found = adapted == null ? null : adapted.applyCount(name, value, asInt);
    if (found == null) {
      found = members.call(name, type, new Class<?>[] {type, long.class}, value, count);
    }
    return found != null
        ? found
        : members.call(name, type, new Class<?>[] {type, int.class}, value, asInt);
  }

  /** Plans the overload of an operator that takes a {@code scalar} on the right. */
  @Nullable Node applyScalar(String name, Node value, Class<?> scalar, Node operand) {
    for (String spelling : spellings(name)) {
      Node found = members.call(spelling, type, new Class<?>[] {type, scalar}, value, operand);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static List<String> spellings(String name) {
    return switch (name) {
      case "add" -> List.of(name, "plus");
      case "subtract" -> List.of(name, "minus");
      case "multiply" -> List.of(name, "times", "multipliedBy");
      case "divide" -> List.of(name, "dividedBy");
      case "negate" -> List.of(name, "negated");
      case "signum" -> List.of(name, "sign");
      default -> List.of(name);
    };
  }

  private boolean isUnsigned() {
    return accepts("1") && !accepts("-1");
  }

  private boolean accepts(String number) {
    try {
      from(Literal.parse(number));
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  @Override
  @Nullable Node compare(Node left, Node right, int unordered) {
    Node supplied = adapted == null ? null : adapted.compare(left, right);
    return supplied != null ? supplied : Comparison.planOrder(this, left, right, unordered);
  }

  @Override
  @Nullable Node differ(Node left, Node right) {
    Node ordered = compare(left, right, 1);
    return ordered != null ? ordered : Comparison.planEquality(members, left, right);
  }

  @Override
  boolean isFinite(Object carried) {
    // Hipparchus's isFinite only asks whether the value fits a double.
    return !is("isNaN", carried, true)
        && (members.has("isInfinite")
            ? !is("isInfinite", carried, true)
            : !is("isFinite", carried, false));
  }

  private boolean is(String test, Object value, boolean answer) {
    Node call = members.call(test, boolean.class, Node.constant(value));
    return call != null && call.value().equals(answer);
  }

  @Override
  boolean isImmutable() {
    return declared != null || Mutability.isImmutable(members);
  }
}
