package io.numlit.runtime.planner;

import io.numlit.Literal;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.types.ResolvedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a site's expression into a plan for one type. ConstantSource are converted and constant
 * parts computed here, once. A problem becomes a node that throws, so that all of them are found.
 */
public final class Planner {
  /** Stands for a constant that only an instance could make, while a build checks a site. */
  private static final Node UNKNOWN = Node.argument(-1);

  final Site site;
  final CallerContext caller;
  final Arithmetic arithmetic;
  final Node[] arguments;
  final List<String> problems;
  private final ResolvedType resolved;
  private final Leaves leaves;
  private final boolean sharesConstants;
  private boolean instanceAssumed;
  private boolean checksVariables;

  /** {@code arguments} are those of the site; each problem is added to {@code problems}. */
  public Planner(
      Site site,
      Node[] arguments,
      ResolvedType resolved,
      CallerContext caller,
      List<String> problems) {
    this.site = site;
    this.caller = caller;
    this.resolved = resolved;
    this.arithmetic = resolved.arithmetic();
    this.arguments = arguments;
    this.problems = problems;
    this.leaves = new Leaves(site.place(), resolved, caller);
    this.sharesConstants = arithmetic.isImmutable();
    this.checksVariables = site.throwOnOverflow();
  }

  /** Checks what can be checked before an instance of the type is at hand. */
  public Planner assumingInstance() {
    instanceAssumed = true;
    return this;
  }

  /** Plans the whole site, whose result is a {@code T} or a comparison's int. */
  public Node planSite() {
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
    Node defect = null;
    for (String problem : leaves.conversions.problems()) {
      defect = fail(problem, null);
    }
    Node plan = plan(site.expression());
    return defect != null ? defect : plan;
  }

  Node plan(Expression expression) {
    if (expression instanceof Expression.Operand operand) {
      return leaves.operand(arguments[operand.index()]);
    } else if (expression instanceof Expression.Operation operation) {
      return operation(operation);
    } else if (expression instanceof Expression.MathCall call) {
      return function(call);
    } else if (expression instanceof Expression.Choice choice) {
      return new Node.Choice(
          arithmetic.carrier, arguments[choice.selector()], planAll(choice.arms()));
    }
    return constant(expression);
  }

  boolean convertsDirectly() {
    return leaves.conversions.value.isDirect();
  }

  /** Plans a part that throws on overflow, whatever the site does. */
  Node planChecked(Expression part) {
    boolean outside = checksVariables;
    checksVariables = true;
    Node plan = plan(part);
    checksVariables = outside;
    return plan;
  }

  private Node[] planAll(List<Expression> expressions) {
    Node[] nodes = new Node[expressions.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = plan(expressions.get(i));
    }
    return nodes;
  }

  private Node constant(Expression leaf) {
    if (instanceAssumed
        && (!(leaf instanceof Expression.Written written) || isPlainNumber(written.text()))) {
      return UNKNOWN;
    }
    try {
      return leaves.constant(leaf);
    } catch (Throwable e) {
      return fail(Messages.refused(Messages.show(leaf, 0), resolved.type(), e), e);
    }
  }

  private boolean isPlainNumber(String text) {
    Literal literal = SiteConversion.tryParse(text);
    return literal != null
        && (literal.suffix().isEmpty() || literal.suffix().equals(resolved.type().getSimpleName()));
  }

  private Node operation(Expression.Operation operation) {
    Operator operator = operation.operator();
    String name = operator.methodName();
    Node special =
        operator.isShift() || !arithmetic.carrier.isPrimitive()
            ? Scalars.plan(this, operation, name)
            : null;
    if (special != null) {
      return special;
    }
    Node[] operands = planAll(operation.operands());
    if (operator == Operator.COMPARE_EQUAL) {
      Node differ = arithmetic.differ(operands[0], operands[1]);
      return finish(
          operation,
          differ == null ? null : Callee.method(Orders.class, "zeroOrOne", int.class).call(differ),
          operands);
    }
    if (operator.isComparison()) {
      int unordered = operator == Operator.COMPARE_NAN_LESS ? -1 : 1;
      return finish(operation, arithmetic.compare(operands[0], operands[1], unordered), operands);
    }
    return finish(operation, arithmetic.apply(name, checks(operands), operands), operands);
  }

  private Node function(Expression.MathCall call) {
    String name = call.name();
    Node special = Scalars.planFunction(this, call);
    if (special != null) {
      return special;
    }
    Node[] operands = planAll(call.arguments());
    boolean checked = checks(operands);
    return finish(
        call,
        call.library() == Expression.MathCall.STRICT_MATH
            ? arithmetic.applyFrom(StrictMath.class, name, checked, operands)
            : arithmetic.apply(name, checked, operands),
        operands);
  }

  boolean checks(Node... operands) {
    return checksVariables || Node.allConstant(operands);
  }

  /** Reports a missing operator, passes on a failed operand, and computes a constant. */
  Node finish(Expression expression, @Nullable Node planned, Node... operands) {
    Node result =
        planned != null ? planned : fail(Messages.missing(expression, resolved.type()), null);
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
      if (result.type != int.class && !arithmetic.isFinite(value) && areFinite(operands)) {
        throw new ArithmeticException(
            "the result is infinite or NaN, from overflow, division by zero or an argument out of range");
      }
      return sharesConstants ? Node.madeBy(result, value) : result;
    } catch (Throwable e) {
      return fail(Messages.constantFailed(expression, resolved.type(), e), e);
    }
  }

  private boolean areFinite(Node[] operands) {
    for (Node operand : operands) {
      Object value = operand.value();
      if (resolved.type().isInstance(value) && !arithmetic.isFinite(value)) {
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
