package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.scan.Instructions;
import io.numlit.core.twin.NumberKind;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.TwinFunction;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Translates the operators, casts and functions of a plain method into terms. */
final class Arithmetic {
  private static final List<Operator> BY_OPCODE =
      List.of(
          Operator.ADD,
          Operator.SUBTRACT,
          Operator.MULTIPLY,
          Operator.DIVIDE,
          Operator.REMAINDER,
          Operator.NEGATE);
  private static final Set<Expression> ALL_ONES =
      Set.of(
          new Expression.JavaValue(-1L),
          new Expression.Operation(Operator.NEGATE, List.of(new Expression.JavaValue(1L))));
  private static final Set<String> DIVISIONS = Set.of("floorDiv", "floorMod", "ceilDiv", "ceilMod");

  private final NumberKind kind;
  private final Sites sites;

  Arithmetic(NumberKind kind, Sites sites) {
    this.kind = kind;
    this.sites = sites;
  }

  /** Whether the instruction is arithmetic in T, and so has been translated. */
  boolean translate(CodeStep step) {
    Operator operator = operator(step);
    if (operator != null) {
      operation(operator, step);
      return true;
    }
    int opcode = step.opcode();
    boolean whole = kind == NumberKind.LONG;
    if (whole ? opcode == I2L : opcode == I2D || opcode == L2D) {
      await(step, operands(step).get(0));
    } else if (!whole && opcode == F2D) {
      await(step, Term.of(TwinFunction.OF_FLOAT, operands(step)));
    } else if (whole ? opcode == L2I : opcode == D2I) {
      root(step, whole ? TwinFunction.LOW_INT : TwinFunction.TO_INT, Type.INT_TYPE);
    } else if (!whole && opcode == D2L) {
      root(step, TwinFunction.TO_LONG, Type.LONG_TYPE);
    } else {
      return false;
    }
    return true;
  }

  private @Nullable Operator operator(CodeStep step) {
    int opcode = step.opcode();
    if (step.taken().isEmpty() || !kind.type().equals(step.value(0).getType())) {
      return null;
    } else if (opcode >= IADD && opcode <= DNEG) {
      return BY_OPCODE.get((opcode - IADD) / (ISUB - IADD));
    }
    return switch (opcode) {
      case LSHL -> Operator.SHIFT_LEFT;
      case LSHR -> Operator.SHIFT_RIGHT;
      case LUSHR -> Operator.UNSIGNED_SHIFT_RIGHT;
      case LAND -> Operator.AND;
      case LOR -> Operator.OR;
      case LXOR -> Operator.XOR;
      case LCMP, DCMPL, DCMPG -> comparison(step);
      default -> null;
    };
  }

  private static Operator comparison(CodeStep step) {
    int jump = Instructions.next(step.instruction()).getOpcode();
    if (jump == IFEQ || jump == IFNE) {
      return Operator.COMPARE_EQUAL;
    }
    return step.opcode() == DCMPG ? Operator.COMPARE_NAN_GREATER : Operator.COMPARE_NAN_LESS;
  }

  private void operation(Operator operator, CodeStep step) {
    boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
    if (divides && kind == NumberKind.LONG && !sites.isNonZeroConstant(step.position() + 1)) {
      sites.settleFrom(step.position());
      Term division = Term.of(operator, operands(step));
      sites.emitDivision(division, Term.OBJECT, sites.absorb(step.instruction()));
      return;
    }
    List<Term> operands = operands(step);
    if (operator.isComparison()) {
      sites.emit(Term.of(operator, operands), Type.INT_TYPE, sites.absorb(step.instruction()));
    } else if (operator == Operator.XOR && ALL_ONES.contains(operands.get(1).expression())) {
      // That is how ~x is compiled, and an unsigned type has no -1.
      await(step, Term.of(Operator.NOT, operands.subList(0, 1)));
    } else {
      await(step, Term.of(operator, operands));
    }
  }

  /** Translates a call whose role is {@link CallRole#FUNCTION}; false if it would narrow a T. */
  boolean function(CodeStep step, MethodInsnNode call) {
    Type result = Type.getReturnType(call.desc);
    boolean exact = call.name.endsWith("Exact") && result.equals(kind.type());
    if (kind == NumberKind.LONG && (exact || DIVISIONS.contains(call.name))) {
      // These throw on longs too, so they get a site apart from that of their arguments.
      sites.settleFrom(step.position());
      Term value = valueOf(step, call);
      if (exact) {
        sites.emitExact(value, sites.absorb(call));
      } else {
        Term root =
            result.equals(kind.type()) ? value : Term.of(TwinFunction.TO_INT, List.of(value));
        sites.emitDivision(root, kind.inTwin(result), sites.absorb(call));
      }
      return true;
    } else if (result.equals(kind.type())) {
      await(step, valueOf(step, call));
      return true;
    }
    switch (call.name) {
      case "isNaN" -> root(step, TwinFunction.IS_NAN, result);
      case "isInfinite" -> root(step, TwinFunction.IS_INFINITE, result);
      case "isFinite" -> root(step, TwinFunction.IS_FINITE, result);
      case "compare" -> root(step, TwinFunction.COMPARE, result);
      case "round" -> root(step, TwinFunction.ROUND, result);
      case "signum" -> {
        List<Term> both =
            List.of(operands(step).get(0), Term.constant(new Expression.JavaValue(0L)));
        sites.emit(Term.of(TwinFunction.COMPARE, both), result, sites.absorb(call));
      }
      case "toIntExact" ->
          // The call stays. A T too large for a long becomes the largest one, so it still throws.
          sites.emit(
              Term.of(TwinFunction.TO_LONG, operands(step)), Type.LONG_TYPE, call.getPrevious());
      default -> {
        return false;
      }
    }
    return true;
  }

  private Term valueOf(CodeStep step, MethodInsnNode call) {
    if (call.name.equals("sum")) {
      return Term.of(Operator.ADD, operands(step));
    }
    boolean wholePower = call.name.equals("pow") && !call.desc.equals("(DD)D");
    String name = wholePower ? TwinFunction.WHOLE_POWER : call.name;
    int library = sites.library(call.owner);
    return Term.of(arguments -> new Expression.MathCall(name, library, arguments), operands(step));
  }

  private List<Term> operands(CodeStep step) {
    return sites.take(
        step.position(), step.taken().stream().map(value -> kind.inTwin(value.getType())).toList());
  }

  private void await(CodeStep step, Term term) {
    sites.await(step.position(), term, sites.absorb(step.instruction()));
  }

  private void root(CodeStep step, TwinFunction function, Type result) {
    sites.emit(Term.of(function, operands(step)), result, sites.absorb(step.instruction()));
  }
}
