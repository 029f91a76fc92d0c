package io.numlit.core.lift;

import io.numlit.Kind;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Walks a site's bytecode and its source together. The source says what each constant was and which
 * conversions are casts; any disagreement between the two refuses the pair.
 */
public final class Lifter {
  private final LiftedKinds only;
  private final List<Type> operands = new ArrayList<>();
  private final List<Lifted.Arm> arms = new ArrayList<>();
  private final List<AbstractInsnNode> absorbed = new ArrayList<>();
  private final List<Lifted.Value> values = new ArrayList<>();
  private List<Integer> onStack = new ArrayList<>();

  private Lifter(Kind only) {
    this.only = new LiftedKinds(only);
  }

  /** Empty unless the site can have been compiled from this syntax. */
  public static Optional<Lifted> lift(CodeSite site, Syntax syntax, Kind only) {
    Lifter lifter = new Lifter(only);
    try {
      Expression expression =
          site.kind() == SiteKind.COMPARISON
              ? lifter.comparison(site.flow(), syntax)
              : lifter.expression(site.flow(), syntax);
      return Optional.of(
          new Lifted(
              expression,
              lifter.operands,
              lifter.onStack,
              lifter.arms,
              lifter.absorbed,
              lifter.values));
    } catch (Mismatch e) {
      return Optional.empty();
    }
  }

  // Only the source knows which way a comparison of bits sends a NaN.
  private Expression comparison(Flow flow, Syntax syntax) {
    return new Expression.Operation(
        ((Syntax.Operation) syntax).operator(), expressions(flow.inputs(), syntax.parts()));
  }

  private Expression expression(Flow promoted, Syntax syntax) {
    if (syntax instanceof Syntax.Plain plain) {
      return plain(promoted, plain);
    }
    Flow flow = promoted;
    while (flow instanceof Flow.Promotion promotion) {
      flow = absorb(promotion);
    }
    if (flow instanceof Flow.Constant constant) {
      return constant(constant, syntax);
    } else if (only.leavesToJava(syntax, isFloating(flow.type()))) {
      return operand(flow.type());
    } else if (syntax instanceof Syntax.Conditional conditional) {
      return conditional(flow, conditional.parts());
    }
    absorbed.add(flow.instruction());
    if (flow instanceof Flow.OperandMarker call && syntax instanceof Syntax.OperandMarker marker) {
      return operandMarker(call, marker);
    } else if (flow instanceof Flow.MathCall call && syntax instanceof Syntax.MathCall written) {
      require(call.instruction().name.equals(written.name()));
      return new Expression.MathCall(
          written.name(), call.strict(), expressions(call.inputs(), written.parts()));
    } else if (flow instanceof Flow.Operation code && syntax instanceof Syntax.Operation written) {
      return operation(code, written);
    }
    throw new Mismatch();
  }

  private List<Expression> expressions(List<Flow> flows, List<Syntax> parts) {
    require(flows.size() == parts.size());
    List<Expression> expressions = new ArrayList<>();
    for (int i = 0; i < flows.size(); i++) {
      expressions.add(expression(flows.get(i), parts.get(i)));
    }
    return expressions;
  }

  private Expression operation(Flow.Operation code, Syntax.Operation written) {
    List<Flow> inputs = code.inputs();
    if (written.operator() == Operator.NOT) {
      require(code.isComplement());
      absorbed.add(inputs.get(1).instruction());
      inputs = inputs.subList(0, 1);
    } else {
      require(code.operator() == written.operator());
    }
    return new Expression.Operation(written.operator(), expressions(inputs, written.parts()));
  }

  private Expression constant(Flow.Constant constant, Syntax syntax) {
    require(FoldedConstants.agree(syntax.value(), constant.value()));
    absorbed.add(constant.instruction());
    return FoldedConstants.unfold(syntax, only);
  }

  private Expression operandMarker(Flow.OperandMarker call, Syntax.OperandMarker marker) {
    if (!call.takesValueOfT()) {
      return expression(call.argument(), marker.argument());
    }
    values.add(new Lifted.Value(marker, call.argument(), operands.size(), call.instruction()));
    return operand(call.argument().type());
  }

  /** Passes the value as Java computed it, before the promotions that would lose its digits. */
  private Expression plain(Flow promoted, Syntax.Plain plain) {
    Flow flow = promoted;
    while (flow instanceof Flow.Promotion promotion && !promotion.type().equals(plain.castTo())) {
      flow = absorb(promotion);
    }
    if (flow instanceof Flow.Constant constant) {
      return constant(constant, plain);
    }
    require(plain.computed() || flow instanceof Flow.Opaque);
    return operand(flow.type());
  }

  private Expression conditional(Flow flow, List<Syntax> parts) {
    boolean text = flow.type().getSort() == Type.OBJECT;
    if (text && !parts.stream().allMatch(Syntax.Literal.class::isInstance)) {
      return operand(flow.type());
    } else if (flow instanceof Flow.Opaque) { // Boxed arms are joined first, then unboxed.
      require(parts.stream().allMatch(Syntax.Plain.class::isInstance));
      return operand(flow.type());
    }
    List<Flow> branches = flow.arms(promotion -> absorbed.add(promotion.instruction()));
    require(branches.size() == parts.size());
    int selector = operands.size();
    operands.add(Type.INT_TYPE);
    List<Integer> outside = onStack;
    List<Expression> choices = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      onStack = new ArrayList<>();
      choices.add(expression(branches.get(i), parts.get(i)));
      arms.add(new Lifted.Arm(branches.get(i).instruction(), selector, i, onStack));
    }
    onStack = outside;
    return new Expression.Choice(selector, choices);
  }

  private Expression operand(Type type) {
    onStack.add(operands.size());
    operands.add(type);
    return new Expression.Operand(operands.size() - 1);
  }

  private Flow absorb(Flow.Promotion promotion) {
    absorbed.add(promotion.instruction());
    return promotion.input();
  }

  private static boolean isFloating(Type type) {
    return type.getSort() == Type.FLOAT || type.getSort() == Type.DOUBLE;
  }

  private static void require(boolean agreement) {
    if (!agreement) {
      throw new Mismatch();
    }
  }

  private static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch() {
      super(null, null, false, false);
    }
  }
}
