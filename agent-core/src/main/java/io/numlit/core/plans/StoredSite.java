package io.numlit.core.plans;

import static java.util.Objects.requireNonNull;

import io.numlit.core.scan.Instructions;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.planner.Planner;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.TwinFunction;
import io.numlit.runtime.types.ResolvedType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * A site as a rewritten class holds it.
 *
 * @param inputs the operands and any witness
 * @param target {@code T}, or its bound
 * @param namesClasses whether it has converters, or calls a class like {@code FastMath}
 */
public record StoredSite(
    Site site, List<Type> inputs, Type result, Type target, boolean namesClasses) {
  private static final int FIXED_ARGUMENTS = 3;

  private static final Map<Type, Class<?>> OPERAND_CLASSES =
      Stream.of(
              Object.class,
              int.class,
              long.class,
              float.class,
              double.class,
              char.class,
              short.class,
              byte.class,
              String.class,
              BigDecimal.class,
              BigInteger.class)
          .collect(Collectors.toMap(Type::getType, operand -> operand));

  /** The functions of Math whose last bit depends on the machine and the JVM. */
  private static final Set<String> INEXACT =
      Set.of(
          ("sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log10 log1p"
                  + " cbrt hypot pow "
                  + TwinFunction.WHOLE_POWER)
              .split(" "));

  /** Empty for an instruction that is no {@code lit} or comparison. */
  public static Optional<StoredSite> of(AbstractInsnNode instruction) {
    if (!Instructions.isExpressionSite(instruction)) {
      return Optional.empty();
    }
    InvokeDynamicInsnNode call = (InvokeDynamicInsnNode) instruction;
    return Optional.of(
        new StoredSite(
            Site.decode((String) call.bsmArgs[1]),
            List.of(Type.getArgumentTypes(call.desc)),
            Type.getReturnType(call.desc),
            (Type) call.bsmArgs[2],
            call.bsmArgs.length > FIXED_ARGUMENTS));
  }

  /** Whether the site makes or fills an array for a twin, so that its result is no number. */
  public boolean isAboutArrays() {
    TwinFunction function = TwinFunction.calledBy(site.expression());
    return function != null
        && function != TwinFunction.OF_FLOAT
        && result.getSort() != Type.BOOLEAN
        && result.getSort() != Type.INT
        && result.getSort() != Type.LONG;
  }

  /** Whether a constant must be computed by the JVM that runs the site, to give the same bits. */
  public boolean hasMachineConstant(Wrapper wrapper) {
    return (wrapper == Wrapper.DOUBLE || wrapper == Wrapper.FLOAT)
        && hasInexactConstant(site.expression());
  }

  private static boolean hasInexactConstant(Expression expression) {
    return (expression instanceof Expression.MathCall call
            && call.library() == Expression.MathCall.MATH
            && INEXACT.contains(call.name())
            && !hasOperand(call))
        || expression.parts().stream().anyMatch(StoredSite::hasInexactConstant);
  }

  private static boolean hasOperand(Expression expression) {
    return expression instanceof Expression.Operand
        || expression.parts().stream().anyMatch(StoredSite::hasOperand);
  }

  /**
   * Plans a site that names no classes, as the run time would without an adapter, up to its unboxed
   * result. Empty if the site has a problem in this type.
   */
  public Optional<Node> planIn(Wrapper wrapper) {
    Node[] arguments = new Node[inputs.size()];
    for (int i = 0; i < arguments.length; i++) {
      Class<?> known = OPERAND_CLASSES.get(inputs.get(i));
      if (known == null) {
        return Optional.empty();
      }
      arguments[i] = Node.argument(known, i);
    }
    List<String> problems = new ArrayList<>();
    Planner planner =
        new Planner(
            site,
            arguments,
            ResolvedType.of(requireNonNull(BuiltInTypes.of(wrapper.valueClass, site.context()))),
            new CallerContext(Object.class, null, List.of(), List.of(), site.context()),
            problems);
    try {
      Node plan = result.getSort() == Type.OBJECT ? planner.planBody() : planner.planSite();
      return problems.isEmpty() && !plan.fails() ? Optional.of(plan) : Optional.empty();
    } catch (RuntimeException reportedByTheSite) {
      return Optional.empty();
    }
  }
}
