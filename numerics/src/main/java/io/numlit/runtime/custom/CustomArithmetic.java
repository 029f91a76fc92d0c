package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import io.numlit.NumericAdapter;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.convert.DeclaredConversion;
import io.numlit.runtime.convert.FactoryConversion;
import io.numlit.runtime.convert.ValueOperations;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Operator;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Any type that is not built in: its adapter's operators, else its customary methods. */
public final class CustomArithmetic extends Arithmetic {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);

  public final Members members;

  private final @Nullable Node declared;
  private final @Nullable Node sample;
  private final @Nullable AdapterCalls adapter;
  private @Nullable Node conversion;
  private @Nullable Node operations;

  /**
   * Returns the arithmetic of a type. Constants come from the NumericType {@code declared} if there
   * is one, else from the type's factories. They and all operands have the format of {@code
   * sample}. Both are constants.
   */
  public static Arithmetic of(Members members, @Nullable Node declared, @Nullable Node sample) {
    return new CustomArithmetic(members, declared, sample);
  }

  private CustomArithmetic(Members members, @Nullable Node declared, @Nullable Node sample) {
    super(members.type, Object.class);
    this.members = members;
    this.declared = declared;
    this.sample = sample;
    this.adapter =
        declared != null && declared.value() instanceof NumericAdapter<?>
            ? new AdapterCalls(declared)
            : null;
  }

  @Override
  public Conversion conversion() {
    return (Conversion) planConversion().value();
  }

  @Override
  public Node planConversion() {
    if (conversion == null) {
      conversion =
          Node.fold(
              declared != null
                  ? declaredConversion(declared)
                  : Factories.conversion(members, sample, planOperations()));
    }
    return conversion;
  }

  private Node declaredConversion(Node numericType) {
    Members own = members.of(numericType.value().getClass());
    Method ofLong = own.find("of", Object.class, own.type, long.class);
    boolean offered =
        ofLong != null && Types.hasReceiver(ofLong) && Modifier.isPublic(ofLong.getModifiers());
    Node call =
        offered
            ? own.call("of", Object.class, new Class<?>[] {own.type, long.class}, FIRST, SECOND)
            : null;
    return Callee.constructor(DeclaredConversion.class).call(numericType, Node.operation(call));
  }

  ValueOperations operations() {
    return (ValueOperations) planOperations().value();
  }

  private Node planOperations() {
    if (operations == null) {
      operations =
          Node.fold(
              Callee.constructor(ValueOperations.class)
                  .call(
                      Node.operation(method("add", FIRST, SECOND)),
                      Node.operation(method("subtract", FIRST, SECOND)),
                      Node.operation(method("multiply", FIRST, SECOND)),
                      Node.operation(method("divide", FIRST, SECOND)),
                      Node.operation(differ(FIRST, SECOND)),
                      Node.operation(isFloating() ? planIsFinite() : null),
                      Node.operation(members.call("doubleValue", double.class, FIRST))));
    }
    return operations;
  }

  /** Plans the conversion of a whole number. */
  Node fromLong(Node whole) {
    return Callee.method(Conversion.class, "fromLong", long.class).call(planConversion(), whole);
  }

  /** Only a type with NaN can be trusted to take every double. */
  @Override
  public @Nullable Node widen(Node primitive) {
    if (primitive.type == long.class || !isFloating() || !isBinary()) {
      return null;
    }
    Arithmetic doubles = requireNonNull(BuiltInTypes.of(Double.class, MathContext.UNLIMITED));
    return Factories.call(members, sample, double.class, requireNonNull(doubles.widen(primitive)));
  }

  @Override
  public Node unbox(Node operand, String place) {
    Node instance = super.unbox(operand, place);
    Node expected = sample == null ? null : InstanceFormat.of(members, sample);
    if (expected == null) {
      return instance;
    }
    Node check =
        Callee.method(
                Operands.class,
                "requireFormat",
                Object.class,
                Object.class,
                Object.class,
                Class.class,
                String.class)
            .call(
                FIRST,
                requireNonNull(InstanceFormat.of(members, FIRST)),
                Node.fold(expected),
                Node.constant(type),
                Node.constant(place));
    return Node.with(check, instance);
  }

  /** Whether the type holds a double exactly, as a binary number. */
  public boolean isBinary() {
    return declared == null && ((FactoryConversion) conversion()).isBinary();
  }

  /** Whether the type holds no more digits than a double. */
  public boolean isDoublePrecision() {
    return declared == null && ((FactoryConversion) conversion()).isDoublePrecision();
  }

  public boolean hasDerivatives() {
    return members.library.hasDerivatives(members);
  }

  /** Whether the type has NaN or infinities. */
  public boolean isFloating() {
    return members.has("isNaN") || members.has("isFinite");
  }

  /** Plans reading the double nearest to a value. */
  @Nullable Node approximate(Node value) {
    Node real = members.call("getReal", double.class, value);
    return real != null ? real : members.call("doubleValue", double.class, value);
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    if (operands.length == 0) {
      return null;
    }
    if (checked && OverflowCheck.canOverflow(name)) {
      Node exact = method(name.concat("Exact"), operands);
      if (exact == null) {
        Node plain =
            apply(name, false, Node.arguments(MethodType.genericMethodType(operands.length)));
        exact = OverflowCheck.plan(members, name, plain, operands);
      }
      if (exact != null) {
        return exact;
      }
    }
    Node found = method(name, operands);
    return found != null ? found : derived(name, checked, operands);
  }

  /** Plans a call of the adapter's or the type's method, under any of its customary names. */
  @Nullable Node method(String name, Node... operands) {
    for (String spelling : Operator.spellings(name)) {
      Node supplied = adapter == null ? null : adapter.apply(spelling, operands);
      Node found = supplied != null ? supplied : members.call(spelling, type, operands);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Plans what follows from the type's other methods without a change of meaning. */
  private @Nullable Node derived(String name, boolean checked, Node[] operands) {
    if (name.equals("remainder") && isUnsigned()) {
      return method("mod", operands);
    }
    if (operands.length == 2 && (name.equals("min") || name.equals("max"))) {
      boolean least = name.equals("min");
      Node order = compare(FIRST, SECOND, least ? -1 : 1);
      return order == null ? null : Helpers.extreme(order, least, operands[0], operands[1]);
    }
    if (operands.length == 1 && name.equals("signum")) {
      Node sign = members.call(name, int.class, operands);
      return sign == null ? null : fromLong(sign);
    }
    boolean counted = operands.length == 2 && (name.equals("pow") || Operator.isShift(name));
    Node whole = counted ? members.call("toBigInteger", BigInteger.class, operands[1]) : null;
    return whole == null ? null : applyCount(name, checked, operands[0], Helpers.toLong(whole));
  }

  @Override
  public @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    if (checked && OverflowCheck.canOverflow(name)) {
      Node exact = counted(name.concat("Exact"), value, count);
      if (exact == null) {
        exact =
            OverflowCheck.plan(
                members, name, counted(name, FIRST, Node.argument(long.class, 1)), value, count);
      }
      if (exact != null) {
        return exact;
      }
    }
    if (name.equals("pow")) {
      return Power.plan(this, checked, value, count);
    }
    Node found = counted(name, value, count);
    return found == null && name.equals("unsignedShiftRight") && isUnsigned()
        ? counted("shiftRight", value, count)
        : found;
  }

  /** Plans a call of the adapter's or the type's method that takes a count. */
  @Nullable Node counted(String name, Node value, Node count) {
    Node asInt = name.startsWith("pow") ? Helpers.toInt(count) : Helpers.saturate(count);
    Node found = adapter == null ? null : adapter.applyCount(name, value, asInt);
    found = found != null ? found : applyScalar(name, value, long.class, count);
    return found != null ? found : applyScalar(name, value, int.class, asInt);
  }

  @Override
  public @Nullable Node applyScalar(String name, Node value, Class<?> scalar, Node operand) {
    for (String spelling : Operator.spellings(name)) {
      Node found = members.call(spelling, type, new Class<?>[] {type, scalar}, value, operand);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private boolean isUnsigned() {
    return accepts("1") && !accepts("-1");
  }

  boolean accepts(String number) {
    try {
      conversion().from(Literal.parse(number));
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  @Override
  public @Nullable Node compare(Node left, Node right, int unordered) {
    Node supplied = adapter == null ? null : adapter.compare(left, right);
    Node order = supplied != null ? null : new Comparison(this).order(unordered);
    return order == null ? supplied : Node.with(order, left, right);
  }

  @Override
  public @Nullable Node differ(Node left, Node right) {
    Node ordered = compare(left, right, 1);
    Node equality = ordered != null ? null : new Comparison(this).equality();
    return equality == null ? ordered : Node.with(equality, left, right);
  }

  @Override
  public boolean isFinite(Object carried) {
    return !isFloating() || operations().isFinite(carried);
  }

  private Node planIsFinite() {
    // isInfinite comes first, since an isFinite may only ask whether the value fits a double.
    Node infinite = members.call("isInfinite", boolean.class, FIRST);
    Node finite =
        infinite != null ? Helpers.not(infinite) : members.call("isFinite", boolean.class, FIRST);
    finite = finite != null ? finite : Node.ofBoolean(true);
    Node isNaN = members.call("isNaN", boolean.class, FIRST);
    return isNaN == null ? finite : Helpers.both(Helpers.not(isNaN), finite);
  }

  @Override
  public boolean isImmutable() {
    return declared != null || Mutability.isImmutable(members);
  }
}
