package io.numlit.runtime.types;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.convert.DeclaredConversion;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts together the {@link SiteConversion} of one type at one site. */
public final class Conversions {
  /** The names of the JDK's number types and of wide integers. It only improves a message. */
  private static final String TYPE_NAMES =
      "Byte|Short|Integer|Long|Float|Double|BigInteger|BigDecimal|[UI][1-9][0-9]*";

  public final SiteConversion value;

  private final ResolvedType resolved;
  private final MathContext context;
  private final boolean builtIn;
  private final String typeNames;
  private final @Nullable DeclaredConverters converters;
  private @Nullable Node node;

  public Conversions(ResolvedType resolved, CallerContext caller) {
    this.resolved = resolved;
    this.context = caller.context();
    this.builtIn = BuiltInTypes.has(resolved.valueClass()) || resolved.valueClass() == Ratio.class;
    StringBuilder names = new StringBuilder(TYPE_NAMES);
    for (Class<?> source : caller.using()) {
      names.append("|\\Q").append(source.getSimpleName()).append("\\E");
    }
    this.typeNames = names.toString();
    boolean plain = builtIn && caller.using().isEmpty();
    this.converters = plain ? null : DeclaredConverters.of(resolved.valueClass(), caller);
    // The commonest sites get theirs without reflection, which is slow to start.
    Conversion own = resolved.arithmetic().conversion();
    this.value =
        plain && resolved.override() == null
            ? new SiteConversion(resolved.valueClass(), own, own, null, typeNames, null, context)
            : (SiteConversion) plan().value();
    if (!builtIn) {
      ((CustomArithmetic) resolved.arithmetic()).useConversion(plan());
    }
  }

  /** Returns the conversion as a constant of a plan. */
  public Node plan() {
    if (node == null) {
      Arithmetic arithmetic = resolved.arithmetic();
      Node own = arithmetic.planConversion();
      Node override = resolved.override();
      node =
          Node.fold(
              Callee.constructor(SiteConversion.class)
                  .call(
                      Node.constant(resolved.valueClass()),
                      override == null
                          ? own
                          : Node.fold(
                              Callee.constructor(DeclaredConversion.class)
                                  .call(override, Node.constant(null))),
                      builtIn ? own : Node.constant(null),
                      converters == null ? Node.constant(null) : converters.planTable(),
                      Node.constant(typeNames),
                      Node.operation(
                          builtIn ? null : arithmetic.differ(Node.argument(0), Node.argument(1))),
                      Node.constant(context)));
    }
    return node;
  }

  /** Whether the type has converters of any kind, such as suffixes. */
  public boolean hasConverters() {
    return converters != null && converters.table().exist();
  }

  /** Returns what is wrong with the converters in scope. */
  public List<String> problems() {
    return converters == null ? List.of() : converters.problems();
  }
}
