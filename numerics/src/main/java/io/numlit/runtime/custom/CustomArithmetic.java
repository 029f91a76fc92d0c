package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.convert.DeclaredConversion;
import io.numlit.runtime.convert.ExactValues;
import io.numlit.runtime.convert.FactoryConversion;
import io.numlit.runtime.convert.LateConstants;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.convert.TypeTraits;
import io.numlit.runtime.convert.ValueOperations;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Operator;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any type that is not built in: its adapter's operators, else its customary methods. */
public final class CustomArithmetic extends Arithmetic {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);

  /** The members of {@code T}, which may be an interface with several classes behind it. */
  public final Members members;

  /** The value whose format or precision constants get: a constant, or an {@link OpenInstance}. */
  public final @Nullable Node sample;

  /** The members of the class that makes the constants: {@code T}, or one of those classes. */
  final Members maker;

  private final @Nullable Node declared;
  private final @Nullable AdapterCalls adapter;
  private final @Nullable OpenInstance open;
  private final Map<String, Boolean> answers = new HashMap<>();
  private final boolean immutable;
  private @Nullable MutationCheck mutations;
  private @Nullable Node conversion;
  private @Nullable Node siteConversion;
  private @Nullable Node operations;
  private @Nullable Node exactValues;
  private @Nullable Node traits;
  private boolean usesFactories;
  private boolean toldByValue;

  private CustomArithmetic(
      Members members,
      Members maker,
      @Nullable Node declared,
      @Nullable Node adapter,
      @Nullable Node sample) {
    super(members.type, Object.class);
    this.members = members;
    this.maker = maker;
    this.declared = declared;
    this.open = sample != null && sample.evaluate() instanceof OpenInstance later ? later : null;
    this.sample = open != null ? open.value : sample;
    this.adapter = adapter == null ? null : new AdapterCalls(adapter);
    this.immutable = declared != null || Mutability.isImmutable(maker);
  }

  /**
   * Returns the arithmetic of a type. The nodes are constants.
   *
   * @param declared the NumericType that makes constants in place of the type's factories
   * @param adapter the NumericAdapter whose operators come first
   */
  public static Arithmetic of(
      Members members,
      Members maker,
      @Nullable Node declared,
      @Nullable Node adapter,
      @Nullable Node sample) {
    return new CustomArithmetic(members, maker, declared, adapter, sample);
  }

  /**
   * Lets trials and derived operators make their constants as the site does, with its converters.
   */
  public void useConversion(Node ofSite) {
    siteConversion = ofSite;
  }

  /** Notes that only a value has told the type, so that {@code T} may be a superclass of it. */
  public void noteToldByValue() {
    toldByValue = true;
  }

  public boolean isToldByValue() {
    return toldByValue;
  }

  /** Returns the conversion, if it is one by factories that nobody declared. */
  public @Nullable FactoryConversion undeclaredFactories() {
    return isUndeclared() && conversion() instanceof FactoryConversion factories ? factories : null;
  }

  @Override
  public Conversion conversion() {
    return (Conversion) planConversion().value();
  }

  @Override
  public Node planConversion() {
    if (conversion == null) {
      Node special =
          declared != null ? declaredConversion(declared) : members.library.conversion(this);
      usesFactories = special == null;
      Node recipe =
          special != null ? special : Factories.conversion(maker, sample, planOperations());
      conversion = open == null ? Node.fold(recipe) : Node.madeBy(recipe, open.conversion);
    }
    return conversion;
  }

  private Node declaredConversion(Node numericType) {
    Members own =
        members.of(
            numericType instanceof Node.Constant
                ? numericType.value().getClass()
                : InstanceFormat.classOfType(maker));
    MemberInfo ofLong = own.find("of", Object.class, own.type, long.class);
    boolean offered =
        ofLong != null && ofLong.hasReceiver() && Modifier.isPublic(ofLong.modifiers());
    Node call =
        offered
            ? own.call("of", Object.class, new Class<?>[] {own.type, long.class}, FIRST, SECOND)
            : null;
    return Callee.constructor(DeclaredConversion.class).call(numericType, Node.operation(call));
  }

  private Node planOperations() {
    if (operations == null) {
      Node differ = differ(FIRST, SECOND);
      operations =
          Node.fold(
              Callee.constructor(ValueOperations.class)
                  .call(
                      Node.operation(trusted("add")),
                      Node.operation(trusted("subtract")),
                      Node.operation(trusted("multiply")),
                      Node.operation(trusted("divide")),
                      Node.operation(differ),
                      Node.operation(planIsFinite()),
                      Node.operation(differ == null ? Readers.fieldsAsText(maker) : null)));
    }
    return operations;
  }

  /** Returns the {@link ExactValues} of the type, as a constant. */
  Node exactValues() {
    if (exactValues == null) {
      Node values;
      if (hasOnlyFactories()) {
        values = Callee.method(FactoryConversion.class, "values").call(planConversion());
      } else {
        Node text = Callee.method(Object.class, "toString").call(FIRST);
        Node make =
            Callee.method(SiteConversion.class, "fromText", String.class)
                .call(siteConversion(), text);
        values = Readers.readBack(maker, planOperations(), Node.operation(make));
      }
      exactValues = keep(Callee.constructor(ExactValues.class).call(values, siteConversion()));
    }
    return exactValues;
  }

  /** Whether only the running program can make the constants. */
  public boolean isOpen() {
    return open != null;
  }

  /** Plans a constant that is made once. */
  private Node keep(Node recipe) {
    return open == null ? Node.fold(recipe) : OpenInstance.kept(recipe);
  }

  /** Whether a test of constants is true, and does not throw. Equal names mean equal tests. */
  public boolean holds(String name, Node test) {
    return ask(
        name,
        Callee.method(LateConstants.class, "holds", Operation.class).call(Node.operation(test)),
        false);
  }

  /** Whether computing a constant does not throw. */
  public boolean succeeds(String name, Node constant) {
    return holds(name, Node.with(Node.ofBoolean(true), constant));
  }

  /** Answers a test once. A type with NaN is taken to fail one that is {@code unusual} for it. */
  private boolean ask(String name, Node test, boolean unusual) {
    if (open != null) {
      return open.ask(name, test, !(unusual && isFloating()));
    }
    Boolean known = answers.get(name);
    if (known == null) {
      known = (Boolean) test.value();
      answers.put(name, known);
    }
    return known;
  }

  private boolean has(String trait) {
    return ask(trait, Callee.method(TypeTraits.class, trait).call(traits()), false);
  }

  private boolean has(String trait, Class<?> parameter, Node argument) {
    return ask(
        trait, Callee.method(TypeTraits.class, trait, parameter).call(traits(), argument), false);
  }

  private Node traits() {
    if (traits == null) {
      traits =
          Node.fold(Callee.constructor(TypeTraits.class).call(siteConversion(), planOperations()));
    }
    return traits;
  }

  private Node siteConversion() {
    return requireNonNull(siteConversion, "the arithmetic belongs to no site");
  }

  Object convert(String number) {
    return ((SiteConversion) siteConversion().value()).fromText(number);
  }

  /** Plans the conversion of a whole number. */
  public Node fromLong(Node whole) {
    return Callee.method(SiteConversion.class, "fromLong", long.class)
        .call(siteConversion(), whole);
  }

  /** Only a type with NaN can be trusted to take every double. */
  @Override
  public @Nullable Node widen(Node primitive) {
    if (primitive.type == long.class || !isFloating() || !isBinary()) {
      return null;
    }
    Arithmetic doubles = requireNonNull(BuiltInTypes.of(Double.class, MathContext.UNLIMITED));
    return Factories.call(maker, sample, double.class, requireNonNull(doubles.widen(primitive)));
  }

  @Override
  public Node unbox(Node operand, String place) {
    Node instance = super.unbox(operand, place);
    Node expected = sample == null ? null : InstanceFormat.of(members, sample);
    if (expected == null) {
      return instance;
    }
    Node actual = requireNonNull(InstanceFormat.of(members, FIRST));
    Node wanted = open == null ? Node.fold(expected) : expected;
    Node check =
        Callee.method(
                Operands.class,
                "requireFormat",
                Object.class,
                Object.class,
                Object.class,
                Class.class,
                String.class)
            .call(FIRST, actual, wanted, Node.constant(type), Node.constant(place));
    return Node.with(
        actual.type == int.class && open == null
            ? Node.when(Helpers.matches(wanted, actual), FIRST, check)
            : check,
        instance);
  }

  /** Whether the type holds a double exactly, as a binary number. */
  public boolean isBinary() {
    return open == null ? conversion().isBinary() : conversionIs("isBinary");
  }

  /** Whether the type holds no more digits than a double. */
  public boolean isDoublePrecision() {
    return open == null ? conversion().isDoublePrecision() : conversionIs("isDoublePrecision");
  }

  private boolean conversionIs(String name) {
    return declared == null
        && ask(name, Callee.method(Conversion.class, name).call(planConversion()), false);
  }

  public boolean hasDerivatives() {
    return members.library.hasDerivatives(members);
  }

  /** Whether the type has NaN or infinities. */
  public boolean isFloating() {
    return members.has("isNaN") || members.has("isFinite") || members.library.isFloating(members);
  }

  /** Whether constants come from factories that nobody declared for it, if from anywhere. */
  public boolean isUndeclared() {
    return declared == null && ((SiteConversion) siteConversion().value()).isDirect();
  }

  /**
   * Whether no plain number at all can be a value, as for a vector or an amount with a currency.
   */
  public boolean takesNoNumbers() {
    if (!hasOnlyFactories()) {
      return false;
    } else if (open == null) {
      return !((FactoryConversion) conversion()).makesNumbers();
    }
    Node makesNumbers =
        Callee.method(FactoryConversion.class, "makesNumbers").call(planConversion());
    return ask("takesNoNumbers", Helpers.not(makesNumbers), true);
  }

  private boolean hasOnlyFactories() {
    return isUndeclared() && usesFactories;
  }

  /**
   * Whether an undeclared type has fractions, but holds or divides them only to some number of
   * places.
   */
  public boolean isFixedPoint() {
    return isUndeclared()
        && !isBinary()
        && ask(
            "isFixedPoint", Callee.method(TypeTraits.class, "isFixedPoint").call(traits()), true);
  }

  boolean canCheckRange() {
    return isUndeclared()
        && !isFloating()
        && !isBinary()
        && has("canOverflow")
        && has("isReadExactly", ExactValues.class, exactValues());
  }

  boolean dividesExactly() {
    return has("holdsAThird", ExactValues.class, exactValues());
  }

  @Override
  public boolean isBoundedInteger() {
    return has("isBoundedInteger");
  }

  public boolean accepts(String number) {
    return ask(
        number,
        Callee.method(TypeTraits.class, "accepts", SiteConversion.class, String.class)
            .call(siteConversion(), Node.constant(number)),
        false);
  }

  private boolean isUnsigned() {
    return accepts("1") && !accepts("-1");
  }

  boolean holdsOnlyWholeNumbers() {
    return accepts("1") && !accepts("0.5");
  }

  public boolean dividesIntoFractions() {
    return has("dividesIntoFractions");
  }

  boolean hasFixedPlaces() {
    return !isFloating() && has("hasFixedPlaces");
  }

  /** Plans reading the double nearest to a value. */
  public @Nullable Node approximate(Node value) {
    return Readers.getter(members, double.class, value, "getReal", "doubleValue");
  }

  /** Whether the adapter or the type itself has this operator for two values. */
  public boolean hasMethod(String name) {
    return trusted(name) != null;
  }

  @Override
  public boolean hasBinary(String name) {
    return trusted(name) != null || derived(name, false, new Node[] {FIRST, SECOND}) != null;
  }

  @Override
  public @Nullable Node apply(String name, boolean checked, Node... operands) {
    Node supplied =
        adapter == null || operands.length == 0 ? null : adapter.apply(name, checked, operands);
    if (supplied != null || operands.length == 0) {
      return supplied;
    }
    Class<?>[] types = Types.repeat(type, operands.length);
    if (checked && OverflowCheck.canOverflow(name)) {
      Node exact = exactForm(name, types, operands);
      if (exact != null) {
        return exact;
      }
      Node[] arguments = Node.arguments(MethodType.genericMethodType(operands.length));
      Node plain = null;
      if (OverflowCheck.applies(this)) {
        // Constants of a mutable type are made for each call, so changing them does no harm.
        plain =
            Node.allConstant(operands)
                ? unprotected(name, types, arguments)
                : apply(name, false, arguments);
      }
      if (plain != null) {
        return OverflowCheck.plan(this, name, plain, operands);
      }
    }
    Node found = isMisnamed(name, types) ? null : method(name, types, operands);
    return found != null ? found : derived(name, checked, operands);
  }

  private boolean isMisnamed(String name, Class<?>[] types) {
    boolean doubtful =
        (name.equals("round") || name.equals("remainder")) && declared == null && !isFloating();
    Node call =
        doubtful
            ? unprotected(name, types, Node.arguments(MethodType.genericMethodType(types.length)))
            : null;
    return call != null
        && has(
            name.equals("round") ? "roundsOtherwise" : "leavesNoRemainder",
            Operation.class,
            Node.operation(call));
  }

  /**
   * The name promises a check for overflow, but some types give a wider class under it. So the
   * result must be declared as the type, or just as the plain operator's is.
   */
  private @Nullable Node exactForm(String name, Class<?>[] types, Node... operands) {
    MemberInfo exact = members.find(name.concat("Exact"), type, types);
    MemberInfo plain = members.find(name, type, types);
    boolean fits =
        exact != null
            && (members.certainlyGivesType(exact)
                || (plain != null && plain.type().returnType() == exact.type().returnType()));
    return fits ? method(name.concat("Exact"), types, operands) : null;
  }

  /** Plans an operator on arguments 0 and 1 for trials, whose operands nothing else holds. */
  @Nullable Node trusted(String name) {
    Node supplied = adapter == null ? null : adapter.apply(name, false, FIRST, SECOND);
    return supplied != null ? supplied : unprotected(name, Types.repeat(type, 2), FIRST, SECOND);
  }

  /** Plans a call of the type's method, under any of its customary names. */
  private @Nullable Node method(String name, Class<?>[] types, Node... operands) {
    if (immutable) {
      return unprotected(name, types, operands);
    }
    Node operator =
        unprotected(name, types, Node.arguments(MethodType.genericMethodType(types.length)));
    if (mutations == null) {
      mutations = new MutationCheck(this);
    }
    return operator == null ? null : mutations.protect(name, operator, types, operands);
  }

  private @Nullable Node unprotected(String name, Class<?>[] types, Node... operands) {
    for (String spelling : Operator.spellings(name)) {
      Node found = members.call(spelling, type, types, operands);
      found = found != null || maker.type == type ? found : ofMaker(spelling, types, operands);
      if (found != null) {
        return found;
      }
    }
    return members.library.function(members, name, types, operands);
  }

  /** Plans a call of a method that only the class of the constants has. */
  private @Nullable Node ofMaker(String name, Class<?>[] types, Node... operands) {
    Class<?>[] narrowTypes = types.clone();
    Node[] narrowed = operands.clone();
    for (int i = 0; i < types.length; i++) {
      if (types[i] == type) {
        narrowTypes[i] = maker.type;
        narrowed[i] =
            Helpers.requireInstance(operands[i], maker.type, Messages.name(maker.type, name));
      }
    }
    return maker.call(name, type, narrowTypes, narrowed);
  }

  /** Plans what follows from the type's other methods without a change of meaning. */
  private @Nullable Node derived(String name, boolean checked, Node[] operands) {
    if (name.equals("remainder") && members.has("mod") && isUnsigned()) {
      return method("mod", Types.repeat(type, 2), operands);
    }
    if (operands.length == 2 && (name.equals("min") || name.equals("max"))) {
      boolean least = name.equals("min");
      Node order = adapter == null ? null : adapter.compare(FIRST, SECOND);
      order = order != null ? order : new Comparison(this).extremeOrder(least);
      return order == null ? null : Helpers.extreme(order, least, operands[0], operands[1]);
    }
    if (operands.length == 1 && name.equals("signum")) {
      Node sign = members.call(name, int.class, operands);
      return sign == null ? null : fromLong(sign);
    }
    Node count =
        operands.length == 2 && (name.equals("pow") || Operator.isShift(name))
            ? Power.countOf(this, operands[1])
            : null;
    return count == null ? null : applyCount(name, checked, operands[0], count);
  }

  @Override
  public @Nullable Node applyCount(String name, boolean checked, Node value, Node count) {
    Node supplied = adapter == null ? null : adapter.applyCount(name, checked, value, count);
    if (supplied != null) {
      return supplied;
    }
    if (checked && OverflowCheck.canOverflow(name)) {
      Node exact = exactForm(name, new Class<?>[] {type, long.class}, value, count);
      exact =
          exact != null
              ? exact
              : exactForm(
                  name, new Class<?>[] {type, int.class}, value, Power.countAsInt(name, count));
      if (exact != null) {
        return exact;
      }
      Node plain =
          OverflowCheck.applies(this)
              ? applyCount(name, false, FIRST, Node.argument(long.class, 1))
              : null;
      if (plain != null) {
        return OverflowCheck.plan(this, name, plain, value, count);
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

  /** Plans a call of the type's method that takes a count. */
  @Nullable Node counted(String name, Node value, Node count) {
    Node found = applyScalar(name, value, long.class, count);
    return found != null
        ? found
        : applyScalar(name, value, int.class, Power.countAsInt(name, count));
  }

  @Override
  public @Nullable Node applyScalar(String name, Node value, Class<?> scalar, Node operand) {
    // Seven digits are enough only for a type that is made of floats itself.
    return scalar == float.class && !Mutability.holdsFloats(maker.type)
        ? null
        : method(name, new Class<?>[] {type, scalar}, value, operand);
  }

  @Override
  public @Nullable Node applyRounded(
      String name, Node value, Class<?> scalar, Node operand, RoundingMode mode) {
    Node operator =
        unprotected(
            name,
            new Class<?>[] {type, scalar, RoundingMode.class},
            FIRST,
            SECOND,
            Node.constant(mode));
    if (operator == null || immutable) {
      return operator == null ? null : Node.with(operator, value, operand);
    }
    return new MutationCheck(this)
        .protect(name, operator, new Class<?>[] {type, scalar}, new Node[] {value, operand});
  }

  @Override
  public @Nullable Node compare(Node left, Node right, int unordered) {
    Node supplied = adapter == null ? null : adapter.compare(left, right);
    Node order = supplied != null ? null : new Comparison(this).order(unordered);
    return order == null ? supplied : Node.with(order, left, right);
  }

  @Override
  public @Nullable Node differ(Node left, Node right) {
    Node supplied = adapter == null ? null : adapter.compare(left, right);
    Node difference = supplied != null ? null : new Comparison(this).difference();
    return difference == null ? supplied : Node.with(difference, left, right);
  }

  @Override
  public boolean isFinite(Object carried) {
    return !isFloating() || ((ValueOperations) planOperations().value()).isFinite(carried);
  }

  @Override
  public void requireUnflagged(Object carried) {
    Node unflagged = type.isInstance(carried) ? planIsUnflagged() : null;
    if (unflagged != null && unflagged.value(carried).equals(false)) {
      throw new ArithmeticException(Messages.FLAGGED);
    }
  }

  /** Plans whether argument 0 records no overflow in itself; null if no value can. */
  public @Nullable Node planIsUnflagged() {
    return members.library.isUnflagged(members, FIRST);
  }

  /** Plans whether argument 0 is neither infinite nor NaN; null if no value is. */
  public @Nullable Node planIsFinite() {
    if (!isFloating()) {
      return null;
    }

    // isInfinite comes first, since an isFinite may only ask whether the value fits a double.
    Node infinite = members.call("isInfinite", boolean.class, FIRST);
    Node finite =
        infinite != null ? Helpers.not(infinite) : members.call("isFinite", boolean.class, FIRST);
    Node approximate = approximate(FIRST);
    if (finite == null) {
      finite =
          approximate != null && (Mutability.holdsOnlyDoubles(maker.type) || !members.has("isNaN"))
              ? Callee.method(Double.class, "isFinite", double.class).call(approximate)
              : Node.ofBoolean(true);
    }
    Node isNaN = members.call("isNaN", boolean.class, FIRST);
    return isNaN == null ? finite : Helpers.both(Helpers.not(isNaN), finite);
  }

  @Override
  public boolean isImmutable() {
    return immutable;
  }
}
