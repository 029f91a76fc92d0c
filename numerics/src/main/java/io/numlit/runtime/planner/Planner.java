package io.numlit.runtime.planner;

import io.numlit.Literal;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.TwinFunction;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.Conversions;
import io.numlit.runtime.types.ResolvedType;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a site's expression into a plan for one type. Constants are converted and constant parts
 * computed here, once. A problem becomes a node that throws, so that all of them are found.
 */
public final class Planner {
  /** Stands for a constant that only an instance could make, while a build checks a site. */
  private static final Node UNKNOWN = Node.argument(-1);

  final Site site;
  final CallerContext caller;
  final Arithmetic arithmetic;
  final Node[] arguments;
  final List<String> problems;
  final Leaves leaves;

  final Class<?> valueClass;

  /** Null unless a build links ahead of time for a type whose constants depend on an instance. */
  final @Nullable OpenConstants open;

  private final boolean inTwin;
  private boolean instanceAssumed;
  private boolean checksVariables;
  private boolean exact;

  /** {@code arguments} are those of the site; each problem is added to {@code problems}. */
  public Planner(
      Site site,
      Node[] arguments,
      ResolvedType resolved,
      CallerContext caller,
      List<String> problems) {
    this(site, arguments, resolved, new Conversions(resolved, caller), caller, problems);
  }

  /** The same for a type whose conversions are put together already. */
  public Planner(
      Site site,
      Node[] arguments,
      ResolvedType resolved,
      Conversions conversions,
      CallerContext caller,
      List<String> problems) {
    this.site = site;
    this.caller = caller;
    this.arithmetic = resolved.arithmetic();
    this.valueClass = resolved.valueClass();
    this.arguments = arguments;
    this.problems = problems;
    this.leaves = new Leaves(site.place(), arithmetic, conversions);
    this.checksVariables = site.throwOnOverflow();
    this.inTwin = site.witness() == WitnessKind.TWIN;
    CustomArithmetic custom = knownCustom();
    this.open = custom != null && custom.isOpen() ? new OpenConstants(this, custom) : null;
  }

  /**
   * Returns a planner for plain numbers in a built-in type: no converter applies, and nothing
   * wraps.
   */
  Planner forPlainNumbers(Arithmetic builtIn, MathContext context) {
    return forPlainNumbers(builtIn, context, arguments);
  }

  Planner forPlainNumbers(Arithmetic builtIn, MathContext context, Node[] arguments) {
    CallerContext plain =
        new CallerContext(caller.siteClass(), null, List.of(), caller.libraries(), context);
    Planner planner = new Planner(site, arguments, ResolvedType.of(builtIn), plain, problems);
    planner.checksVariables = true;
    planner.exact = true;
    return planner;
  }

  /** Checks what can be checked before an instance of the type is at hand. */
  public Planner assumingInstance() {
    instanceAssumed = true;
    return this;
  }

  /** Whether the type has no plain numbers, so that a bare literal keeps its Java meaning. */
  public boolean typeTakesNoNumbers() {
    CustomArithmetic custom = knownCustom();
    return custom != null && custom.takesNoNumbers();
  }

  /** Returns the arithmetic if the type is not built in and its constants can be tried. */
  @Nullable CustomArithmetic knownCustom() {
    return !instanceAssumed
            && arithmetic.carrier == Object.class
            && arithmetic instanceof CustomArithmetic custom
        ? custom
        : null;
  }

  /**
   * Plans the whole site, whose result is a {@code T}, a comparison's int or that of a {@link
   * TwinFunction}.
   */
  public Node planSite() {
    if (site.expression() instanceof Expression.MathCall call
        && call.library() == TwinFunction.LIBRARY) {
      Node root = TwinRules.planRoot(this);
      if (root != null) {
        return root;
      }
    }
    Node body = planBody();
    if (body.fails()
        || (site.expression() instanceof Expression.Operation root
            && root.operator().isComparison())) {
      return body;
    }
    if (body instanceof Node.Constant && arithmetic.carrier != long.class) {
      return body.type.isPrimitive() ? Node.constant(body.value()) : body;
    }
    return body instanceof Node.Constant ? Node.fold(arithmetic.box(body)) : arithmetic.box(body);
  }

  /** Plans the site up to its carried result, which is a primitive where {@code T} wraps one. */
  public Node planBody() {
    return planPart(site.expression());
  }

  /** The same for a part that is a result of its own, as the argument of a call is. */
  Node planPart(Expression part) {
    Node defect = null;
    for (String problem : leaves.conversions.problems()) {
      defect = fail(problem, null);
    }
    Node plan = plan(part);
    return defect != null ? defect : open == null ? plan : open.afterItsConstants(plan);
  }

  Node plan(Expression expression) {
    if (expression instanceof Expression.Operand operand) {
      return leaves.operand(arguments[operand.index()]);
    } else if (expression instanceof Expression.Written || expression.parts().isEmpty()) {
      return constant(inTwin ? TwinRules.fitted(this, expression) : expression);
    }
    int known = problems.size();
    Node plan = inTwin ? TwinRules.plan(this, expression) : null;
    if (plan != null) {
      return plan;
    } else if (expression instanceof Expression.Operation operation) {
      plan = operation(operation);
    } else if (expression instanceof Expression.MathCall call) {
      plan = function(call);
    } else {
      Expression.Choice choice = (Expression.Choice) expression;
      plan =
          Node.Choice.of(arithmetic.carrier, arguments[choice.selector()], planAll(choice.arms()));
    }
    if (plan.fails()) {
      return new SecondChance(this).plan(expression, plan, known);
    }
    return open == null ? plan : open.orSecondChance(expression, plan, known);
  }

  /** Whether a part stands for a problem, or is a constant that will turn out to be one. */
  public boolean fails(Expression part, Node plan) {
    return plan.fails()
        || (open != null
            && plan.constant
            && !((CustomArithmetic) arithmetic).succeeds(part.toString(), plan));
  }

  /** Drops the problems after the first {@code known}, since another way was found. */
  void forgetProblems(int known) {
    problems.subList(known, problems.size()).clear();
  }

  /** Plans a part that throws on overflow, whatever the site does. */
  Node planChecked(Expression part) {
    boolean outside = checksVariables;
    checksVariables = true;
    Node plan = plan(part);
    checksVariables = outside;
    return plan;
  }

  /** Returns the argument that an operand names, unconverted. */
  Node argument(Expression operand) {
    return arguments[((Expression.Operand) operand).index()];
  }

  Node[] planAll(List<Expression> expressions) {
    Node[] nodes = new Node[expressions.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = plan(expressions.get(i));
    }
    return nodes;
  }

  Node constant(Expression leaf) {
    if (instanceAssumed
        && (!(leaf instanceof Expression.Written written) || isPlainNumber(written.text()))) {
      return UNKNOWN;
    } else if (open != null) {
      return open.converted(leaf);
    }
    try {
      return leaves.constant(leaf);
    } catch (Throwable e) {
      Messages.rethrowIfPassing(e);
      return fail(Messages.refused(Messages.show(leaf, 0), valueClass, e), e);
    }
  }

  private boolean isPlainNumber(String text) {
    Literal literal = SiteConversion.tryParse(text);
    return literal != null
        && (literal.suffix().isEmpty() || literal.suffix().equals(valueClass.getSimpleName()));
  }

  Node operation(Expression.Operation operation) {
    Operator operator = operation.operator();
    Node special = null;
    if (operator.isShift()) {
      special = Counted.plan(this, operation, operator.methodName());
    } else if (!arithmetic.carrier.isPrimitive()) {
      special = Scalars.plan(this, operation, operator.methodName());
    }
    return special != null ? special : combine(operation, planAll(operation.operands()));
  }

  Node function(Expression.MathCall call) {
    String name = call.name();
    Node special = arithmetic.carrier == Object.class ? Derivatives.plan(this, call) : null;
    if (special == null && Counted.handles(name)) {
      special = Counted.plan(this, call, name);
    } else if (special == null
        && arithmetic.carrier == Object.class
        && (name.equals("min") || name.equals("max"))) {
      special = Scalars.plan(this, call, name);
    }
    return special != null ? special : combine(call, planAll(call.arguments()));
  }

  /** Plans an operator or function on operands that are planned already. */
  Node combine(Expression expression, Node... operands) {
    if (expression instanceof Expression.MathCall call) {
      return finish(
          call,
          arithmetic.applyFrom(library(call), call.name(), checks(call.name(), operands), operands),
          operands);
    }
    Operator operator = ((Expression.Operation) expression).operator();
    Node planned;
    if (operator == Operator.COMPARE_EQUAL) {
      Node differ = arithmetic.differ(operands[0], operands[1]);
      planned =
          differ == null ? null : Callee.method(Orders.class, "zeroOrOne", int.class).call(differ);
    } else if (operator.isComparison()) {
      planned =
          arithmetic.compare(
              operands[0], operands[1], operator == Operator.COMPARE_NAN_LESS ? -1 : 1);
    } else {
      String name = operator.methodName();
      planned =
          operator == Operator.DIVIDE && arithmetic.carrier == Object.class
              ? HiddenDivision.plan(knownCustom(), operands[0], operands[1])
              : null;
      planned =
          planned != null ? planned : arithmetic.apply(name, checks(name, operands), operands);
    }
    return finish(expression, planned, operands);
  }

  Class<?> library(Expression.MathCall call) {
    return switch (call.library()) {
      case Expression.MathCall.MATH -> Math.class;
      case Expression.MathCall.STRICT_MATH -> StrictMath.class;
      default -> caller.libraries().get(call.library());
    };
  }

  /** Whether the operator must be exact or throw. A shift to the right cannot overflow. */
  boolean checks(String name, Node... operands) {
    boolean shiftsRight = Operator.isShift(name) && !name.equals(Operator.SHIFT_LEFT.methodName());
    return exact || (Node.allConstant(operands) && !inTwin) || (checksVariables && !shiftsRight);
  }

  /** Reports a missing operator, passes on a failed operand, and computes a constant. */
  Node finish(Expression expression, @Nullable Node planned, Node... operands) {
    Node result = planned != null ? planned : fail(Messages.missing(expression, valueClass), null);
    if (open != null) {
      return open.finish(expression, result, operands);
    }
    for (Node operand : operands) {
      if (operand.fails()) {
        return operand;
      }
    }
    if (!result.constant) {
      return result;
    }
    try {
      Object value = result.value();
      arithmetic.requireUnflagged(value);
      if (!inTwin
          && result.type != int.class
          && !arithmetic.isFinite(value)
          && areFinite(operands)) {
        throw new ArithmeticException(Messages.NOT_FINITE);
      }
      return arithmetic.isImmutable() ? Node.madeBy(result, value) : result;
    } catch (Throwable e) {
      Messages.rethrowIfPassing(e);
      // A twin throws what the type throws, as it would between variables.
      return inTwin
          ? result
          : fail(Messages.constantFailed(Messages.show(expression, 0), valueClass, e), e);
    }
  }

  private boolean areFinite(Node[] operands) {
    for (Node operand : operands) {
      Object value = operand.value();
      if (arithmetic.type.isInstance(value) && !arithmetic.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  Node fail(String problem, @Nullable Throwable cause) {
    problems.add(problem);
    return Node.failure(site.place(), problem, cause);
  }
}
