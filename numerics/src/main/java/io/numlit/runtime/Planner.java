package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a site's expression into a plan for one type. Constants are converted and constant parts
 * computed here, once. A problem becomes a node that throws, so that all of them are found.
 */
final class Planner {
  /** Stands for a constant that only an instance could make, while a build checks a site. */
  private static final Node UNKNOWN = Node.argument(-1);

  final Site site;
  final Scope scope;
  final Arithmetic arithmetic;
  final Node[] arguments;
  final List<String> problems;
  private final Domain domain;
  private final Leaves leaves;
  private final boolean sharesConstants;
  private boolean instanceAssumed;
  private boolean checksVariables;

  Planner(Site site, Node[] arguments, Domain domain, Scope scope, List<String> problems) {
    this.site = site;
    this.scope = scope;
    this.domain = domain;
    this.arithmetic = domain.arithmetic();
    this.arguments = arguments;
    this.problems = problems;
    this.leaves = new Leaves(site, new Conversions(domain, scope));
    this.sharesConstants = arithmetic.isImmutable();
    this.checksVariables = site.throwOnOverflow();
  }

  /** Checks what can be checked before an instance of the type is at hand. */
  Planner assumingInstance() {
    instanceAssumed = true;
    return this;
  }

  /** Plans the whole site, whose result is a {@code T} or a comparison's int. */
  Node planSite() {
    Node defect = null;
    for (String problem : leaves.conversions().problems()) {
      defect = fail(problem, null);
    }
    Expression root = site.expression();
    Node plan = plan(root);
    if (defect != null || plan instanceof Node.Failure) {
      return defect != null ? defect : plan;
    }
    if (root instanceof Expression.Operation operation && isComparison(operation.operator())) {
      return plan;
    }
    Node boxed = arithmetic.box(plan);
    return plan instanceof Node.Constant ? Node.constant(boxed.value()) : boxed;
  }

  Node plan(Expression expression) {
    if (expression instanceof Expression.Operand operand) {
      return operand(arguments[operand.index()]);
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
    return leaves.conversions().isDirect();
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

  private Node operand(Node argument) {
    Class<?> type = argument.type;
    if (type == Object.class) {
      return arithmetic.unbox(OperandCheck.plan(site, domain, scope, argument));
    }
    Node widened =
        type.isPrimitive() && type != char.class && leaves.conversions().isDirect()
            ? arithmetic.widen(argument)
            : null;
    if (widened != null) {
      return widened;
    }
    String converter =
        type == String.class
            ? "ofText"
            : type == char.class
                ? "ofChar"
                : type == float.class ? "ofFloat" : type == double.class ? "ofDouble" : "ofLong";
    return arithmetic.unbox(Node.callOn(leaves, converter, argument));
  }

  private Node constant(Expression leaf) {
    if (instanceAssumed
        && (!(leaf instanceof Expression.Written written) || isPlainNumber(written.text()))) {
      return UNKNOWN;
    }
    try {
      Object value = leaves.ofConstant(leaf);
      return sharesConstants
          ? arithmetic.constant(value)
          : Node.callOn(leaves, "ofConstant", Node.constant(leaf));
    } catch (Throwable e) {
      return fail(leaves.conversions().problem(Messages.show(leaf, 0), e), e);
    }
  }

  private boolean isPlainNumber(String text) {
    Literal literal = Conversions.tryParse(text);
    return literal != null
        && (literal.suffix().isEmpty() || literal.suffix().equals(domain.type().getSimpleName()));
  }

  private Node operation(Expression.Operation operation) {
    Operator operator = operation.operator();
    String name = methodName(operator);
    Node special =
        isShift(name) || arithmetic.carrier == Object.class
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
          differ == null ? null : Node.call(Planner.class, "zeroOrOne", differ),
          operands);
    }
    if (isComparison(operator)) {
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
            ? arithmetic.applyStrict(name, checked, operands)
            : arithmetic.apply(name, checked, operands),
        operands);
  }

  boolean checks(Node... operands) {
    return checksVariables || Node.allConstant(operands);
  }

  /** Reports a missing operator, passes on a failed operand, and computes a constant. */
  Node finish(Expression expression, @Nullable Node planned, Node... operands) {
    Node result =
        planned != null ? planned : fail(Messages.missing(expression, domain.type()), null);
    for (Node operand : operands) {
      if (operand instanceof Node.Failure) {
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
      return sharesConstants ? new Node.Constant(result.type, value) : result;
    } catch (Throwable e) {
      return fail(Messages.constantFailed(expression, domain.type(), e), e);
    }
  }

  private boolean areFinite(Node[] operands) {
    for (Node operand : operands) {
      Object value = operand.value();
      if (domain.type().isInstance(value) && !arithmetic.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  Node fail(String problem, @Nullable Throwable cause) {
    problems.add(problem);
    return new Node.Failure(site, problem, cause);
  }

  static int zeroOrOne(int comparison) {
    return comparison == 0 ? 0 : 1;
  }

  static boolean isShift(String name) {
    return name.startsWith("shift") || name.equals("unsignedShiftRight");
  }

  private static boolean isComparison(Operator operator) {
    return methodName(operator).equals("compareTo");
  }

  static String methodName(Operator operator) {
    return switch (operator) {
      case ADD -> "add";
      case SUBTRACT -> "subtract";
      case MULTIPLY -> "multiply";
      case DIVIDE -> "divide";
      case REMAINDER -> "remainder";
      case NEGATE -> "negate";
      case AND -> "and";
      case OR -> "or";
      case XOR -> "xor";
      case NOT -> "not";
      case SHIFT_LEFT -> "shiftLeft";
      case SHIFT_RIGHT -> "shiftRight";
      case UNSIGNED_SHIFT_RIGHT -> "unsignedShiftRight";
      case COMPARE_EQUAL, COMPARE_NAN_LESS, COMPARE_NAN_GREATER -> "compareTo";
    };
  }
}
