package io.numlit.core.lift;

import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.source.SourceScope;
import io.numlit.core.source.SourceSite;
import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.util.List;

/** Stands in for a missing source, with the constants as the compiler folded them. */
public final class ClassFileSyntax {
  private ClassFileSyntax() {}

  public static SourceSite of(CodeSite site) {
    return new SourceSite(
        site.kind(),
        site.kind() == SiteKind.SCALAR_CALL ? scalarArgument(site.flow()) : of(site.flow()),
        GenericType.Unknown.TYPE,
        SourceScope.UNKNOWN,
        "(no source)",
        site.line(),
        site.line(),
        site.line());
  }

  private static Syntax scalarArgument(Flow flow) {
    return flow instanceof Flow.Constant constant && LiftedKinds.isFloating(constant.value())
        ? new Syntax.Literal(new Expression.JavaValue((Number) constant.value()), constant.value())
        : plain(flow);
  }

  private static Syntax of(Flow flow) {
    if (flow instanceof Flow.Promotion promotion) {
      return of(promotion.input());
    } else if (flow instanceof Flow.Constant constant && constant.value() instanceof String text) {
      return new Syntax.Literal(new Expression.Written(text), text);
    } else if (flow instanceof Flow.Operation operation) {
      return operation(operation);
    } else if (flow instanceof Flow.MathCall call) {
      return new Syntax.MathCall(call.instruction().name, of(call.inputs()));
    } else if (flow instanceof Flow.TwinCall call) {
      return new Syntax.TwinCall(call.instruction().name, of(call.inputs()));
    } else if (flow instanceof Flow.Branches) {
      return new Syntax.Conditional(of(flow.arms(promotion -> {})), null);
    } else if (flow instanceof Flow.ZeroMask mask) {
      Syntax zero = new Syntax.Plain(0L, null, true);
      return new Syntax.Operation(Operator.AND, List.of(of(mask.operand()), zero), null);
    } else if (flow instanceof Flow.OperandMarker marker) {
      return new Syntax.OperandMarker(
          plain(marker.argument()), GenericType.Unknown.TYPE, "a val(...) operand");
    }
    return plain(flow);
  }

  private static List<Syntax> of(List<Flow> flows) {
    return flows.stream().map(ClassFileSyntax::of).toList();
  }

  private static Syntax operation(Flow.Operation operation) {
    List<Flow> inputs = operation.inputs();
    if (operation.isComplement()) {
      return new Syntax.Operation(Operator.NOT, of(inputs.subList(0, 1)), null);
    }
    boolean plainCount = operation.isShift() && inputs.get(1).operandMarkers().isEmpty();
    return new Syntax.Operation(
        operation.operator(),
        plainCount ? List.of(of(inputs.get(0)), plain(inputs.get(1))) : of(inputs),
        null);
  }

  private static Syntax plain(Flow flow) {
    if (flow instanceof Flow.Promotion promotion) {
      return plain(promotion.input());
    }
    return new Syntax.Plain(
        flow instanceof Flow.Constant constant ? constant.value() : null, null, true);
  }
}
