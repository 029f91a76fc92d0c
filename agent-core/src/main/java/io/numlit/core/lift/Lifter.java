package io.numlit.core.lift;

import io.numlit.Kind;
import io.numlit.core.classes.MathClasses;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.Mark;
import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.TwinFunction;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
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
  private final List<Flow.TwinCall> calls = new ArrayList<>();
  private final List<Flow.OperandMarker> widenedFloats = new ArrayList<>();
  private final List<Type> using;
  private List<Integer> onStack = new ArrayList<>();

  private Lifter(Kind only, List<Type> using) {
    this.only = new LiftedKinds(only);
    this.using = new ArrayList<>(using);
  }

  /** The site must have been paired with this syntax. */
  public static Lifted lift(CodeSite site, Syntax syntax, Mark mark) {
    Lifter lifter = new Lifter(mark.only(), mark.using());
    Expression expression = lifter.site(site, syntax);
    return new Lifted(
        expression,
        lifter.operands,
        lifter.onStack,
        lifter.arms,
        lifter.absorbed,
        lifter.values,
        lifter.using,
        lifter.calls,
        lifter.widenedFloats);
  }

  /** Whether the site can have been compiled from this syntax. */
  static boolean agree(CodeSite site, Syntax syntax) {
    try {
      new Lifter(Kind.ALL, List.of()).site(site, syntax);
      return true;
    } catch (Mismatch e) {
      return false;
    }
  }

  private Expression site(CodeSite site, Syntax syntax) {
    return switch (site.kind()) {
      case LIT, SCALAR_CALL -> expression(site.flow(), syntax);
      case COMPARISON -> comparison(site.flow(), syntax);
      case TWIN_CALL -> twinCall((Flow.TwinCall) site.flow(), syntax);
      case ANONYMOUS_CLASS -> operand(site.flow().type());
      case DISCARDED_OPERAND -> {
        DiscardedOperands.arithmeticOf(site.flow()).forEach(absorbed::add);
        yield operand(site.flow().type());
      }
    };
  }

  // The operator comes from the source: bits(a) < bits(b) and bits(a) > bits(b) compile to the same
  // instruction, but differ in what they need from a NaN.
  private Expression comparison(Flow flow, Syntax syntax) {
    Operator operator = ((Syntax.Operation) syntax).operator();
    List<Syntax> parts = syntax.parts();
    Flow right = flow.inputs().get(1);
    // The Eclipse compiler turns 0 < n into n > 0 where n is an int.
    if (right.type().equals(Type.INT_TYPE)
        && FoldedConstants.pushesZero(right)
        && FoldedConstants.isZero(parts.get(0))) {
      parts = List.of(parts.get(1), parts.get(0));
      operator =
          switch (operator) {
            case COMPARE_NAN_GREATER -> Operator.COMPARE_NAN_LESS;
            case COMPARE_NAN_LESS -> Operator.COMPARE_NAN_GREATER;
            default -> operator;
          };
    }
    return new Expression.Operation(operator, expressions(flow.inputs(), parts));
  }

  private Expression twinCall(Flow.TwinCall call, Syntax syntax) {
    require(isCallOf(call, syntax));
    call.discard().ifPresent(absorbed::add);
    List<Expression> arguments = new ArrayList<>();
    if (call.instruction().getOpcode() != Opcodes.INVOKESTATIC) {
      arguments.add(TwinFunction.AS_IS.of(List.of(operand(TwinArguments.REFERENCE))));
    }
    Type[] parameters = Type.getArgumentTypes(call.instruction().desc);
    for (int i = 0; i < parameters.length; i++) {
      Flow input = call.inputs().get(i);
      Syntax written = syntax.parts().get(i);
      if (parameters[i].equals(call.kind().type())) {
        arguments.add(expression(input, written));
      } else {
        boolean ofT = TwinArguments.isArrayOfT(input, written);
        arguments.add(
            TwinFunction.AS_IS.of(
                List.of(
                    ofT
                        ? expression(input, written)
                        : operand(TwinArguments.typeAsIs(parameters[i])))));
      }
    }
    return TwinFunction.CALL.of(arguments);
  }

  private static boolean isCallOf(Flow.TwinCall call, Syntax syntax) {
    return syntax instanceof Syntax.TwinCall written
        && written.name().equals(call.instruction().name)
        && written.parts().size() == call.inputs().size();
  }

  /** The call is a site of its own, so that it runs in its turn. Its result is an operand here. */
  private Expression resultOf(Flow.TwinCall call, Syntax syntax) {
    require(isCallOf(call, syntax));
    calls.add(call);
    TwinArguments.markersIn(call, syntax)
        .forEach(
            marker ->
                values.add(new Lifted.Value(marker, call, operands.size(), call.instruction())));
    return operand(call.kind().inTwin(call.type()));
  }

  private Expression expression(Flow promoted, Syntax syntax) {
    if (syntax instanceof Syntax.Plain plain) {
      return plain(promoted, plain);
    } else if (syntax instanceof Syntax.Rounded rounded) {
      return plain(promoted, rounded.plain());
    } else if (syntax instanceof Syntax.Conditional choice
        && choice.pruned() != null
        && promoted.arms(promotion -> {}).size() < choice.parts().size()) {
      return expression(promoted, choice.pruned());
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
    } else if (flow instanceof Flow.TwinCall call && syntax instanceof Syntax.TwinCall) {
      return resultOf(call, syntax);
    }
    if (syntax instanceof Syntax.Operation written && isLeftOut(written, flow)) {
      return withoutItsOperator(written, flow);
    }
    absorbed.add(flow.instruction());
    if (flow instanceof Flow.OperandMarker call && syntax instanceof Syntax.OperandMarker marker) {
      return operandMarker(call, marker);
    } else if (flow instanceof Flow.MathCall call && syntax instanceof Syntax.MathCall written) {
      require(call.instruction().name.equals(written.name()));
      return new Expression.MathCall(
          written.name(),
          MathClasses.numberOf(call.instruction().owner, using),
          expressions(call.inputs(), written.parts()));
    } else if (flow instanceof Flow.Operation code && syntax instanceof Syntax.Operation written) {
      return operation(code, written);
    }
    throw new Mismatch();
  }

  /**
   * The Eclipse compiler leaves out a bit operator with zero, even if Java only folds it to that.
   */
  private static boolean isLeftOut(Syntax.Operation written, Flow flow) {
    if (written.parts().stream().noneMatch(FoldedConstants::isZero)) {
      return false;
    }
    return switch (written.operator()) {
      case AND -> flow instanceof Flow.ZeroMask;
      case OR, XOR ->
          !(flow instanceof Flow.Operation code
              && code.operator() == written.operator()
              && code.inputs().stream().anyMatch(FoldedConstants::pushesZero));
      default -> false;
    };
  }

  private Expression withoutItsOperator(Syntax.Operation written, Flow flow) {
    if (flow instanceof Flow.ZeroMask mask) {
      absorbed.addAll(List.of(mask.pop(), mask.instruction()));
      Expression whole = aroundOperand(written, (Flow.OperandMarker) mask.operand());
      require(absorbed.contains(mask.operand().instruction()));
      return whole;
    }
    return new Expression.Operation(
        written.operator(),
        written.parts().stream()
            .map(part -> FoldedConstants.isZero(part) ? unfold(part) : expression(flow, part))
            .toList());
  }

  /** Lifts arithmetic of constants and one operand, of which only that operand was compiled. */
  private Expression aroundOperand(Syntax syntax, Flow.OperandMarker call) {
    if (syntax.value() != null) {
      return unfold(syntax);
    } else if (syntax instanceof Syntax.Operation operation) {
      return new Expression.Operation(
          operation.operator(),
          operation.parts().stream().map(part -> aroundOperand(part, call)).toList());
    }
    require(syntax instanceof Syntax.OperandMarker && !absorbed.contains(call.instruction()));
    return expression(call, syntax);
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
    return unfold(syntax);
  }

  /** Recovers the expression that the compiler folded into one constant. */
  private Expression unfold(Syntax syntax) {
    if (!only.leavesToJava(syntax, LiftedKinds.isFloating(syntax.value()))) {
      if (syntax instanceof Syntax.Literal literal) {
        return literal.written();
      } else if (syntax instanceof Syntax.MathConstant constant) {
        int library = MathClasses.numberOf(constant.owner(), using);
        return library < 0
            ? new Expression.MathConstant(constant.name())
            : new Expression.MathCall(constant.name(), library, List.of());
      } else if (syntax instanceof Syntax.Operation operation) {
        return new Expression.Operation(
            operation.operator(), operation.parts().stream().map(this::unfold).toList());
      } else if (syntax instanceof Syntax.Conditional choice && choice.pruned() != null) {
        return unfold(choice.pruned());
      }
    }
    require(syntax.value() != null);
    return FoldedConstants.javaValue(syntax.value());
  }

  private Expression operandMarker(Flow.OperandMarker call, Syntax.OperandMarker marker) {
    if (isWidenedInEachArm(call.argument(), marker.argument())) {
      widenedFloats.add(call);
      return operand(Type.FLOAT_TYPE);
    } else if (!call.takesValueOfT()) {
      return expression(call.argument(), marker.argument());
    }
    values.add(new Lifted.Value(marker, call.argument(), operands.size(), call.instruction()));
    return operand(call.argument().type());
  }

  /** For {@code val(c ? f : g)}, javac makes a double of each float before the arms meet. */
  private static boolean isWidenedInEachArm(Flow flow, Syntax syntax) {
    return syntax instanceof Syntax.Plain plain
        && Type.FLOAT_TYPE.equals(plain.type())
        && !(flow instanceof Flow.Promotion)
        && !(flow instanceof Flow.Constant && plain.value() != null)
        && flow.type().equals(Type.DOUBLE_TYPE);
  }

  /**
   * Passes the value as Java computed it, in its own type: without the promotions that follow it
   * and would lose digits, but with those that are part of it.
   */
  private Expression plain(Flow promoted, Syntax.Plain plain) {
    Flow flow = promoted;
    while (flow instanceof Flow.Promotion promotion && !promotion.type().equals(plain.type())) {
      flow = absorb(promotion);
    }
    if (flow instanceof Flow.Constant constant) {
      // A compiler may find the value of what is no constant, such as n & 0.
      boolean foundValue =
          plain.value() == null
              && plain.computed()
              && FoldedConstants.keeps(plain.type(), flow.type());
      return foundValue ? operand(flow.type()) : constant(constant, plain);
    }
    require(plain.computed() || flow instanceof Flow.Opaque || flow instanceof Flow.TwinCall);
    return operand(flow.type());
  }

  private Expression conditional(Flow flow, List<Syntax> parts) {
    boolean text = flow.type().getSort() == Type.OBJECT;
    if (text && !parts.stream().allMatch(Syntax.Literal.class::isInstance)) {
      return operand(flow.type());
    } else if (flow instanceof Flow.Opaque) {
      // The arms are boxed numbers, and Java unboxes the chosen one: that is a single operand.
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
