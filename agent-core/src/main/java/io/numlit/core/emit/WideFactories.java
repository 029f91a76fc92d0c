package io.numlit.core.emit;

import io.numlit.Literal;
import io.numlit.core.lift.Lifted;
import io.numlit.core.lift.Limits;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceSite;
import io.numlit.core.syntax.Syntax;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Makes {@code U256.of(1e24)} call the overload for BigDecimal, with the number as written. */
public final class WideFactories {
  private WideFactories() {}

  /** Empty where the argument is no constant, or the {@code double} is that very number. */
  public static Optional<Replacement> replace(
      String file, CodeSite code, SourceSite source, Lifted lifted, Consumer<String> warnings)
      throws SiteProblem {
    if (source.syntax() instanceof Syntax.Rounded constant) {
      String doubt =
          "%s may not be the number as written, because Java makes %s of the constant; write lit(...) for the number as written, or ofBinaryValue(...) for the double"
              .formatted(source.text(), digits(constant.rounded()));
      if (!constant.mayBeExact()) {
        throw new SiteProblem(doubt);
      }
      warnings.accept(doubt);
    }
    if (!(lifted.expression() instanceof Expression.Written written)
        || !(code.flow() instanceof Flow.Constant constant)) {
      return Optional.empty();
    }
    if (constant.value() instanceof Double value
        && Double.isFinite(value)
        && Literal.parse(written.text()).toBigDecimal().compareTo(new BigDecimal(value)) == 0) {
      return Optional.empty();
    }
    String site =
        new Site(
                file,
                source.line(),
                written,
                false,
                WitnessKind.NONE,
                "",
                false,
                MathContext.UNLIMITED)
            .encode();
    Limits.checkEncoded(site);
    String descriptor = Type.getMethodDescriptor(Type.getType(Object.class));
    InvokeDynamicInsnNode exact =
        BootstrapCalls.expression(
            "lit", descriptor, site, Type.getType(BigDecimal.class), List.of());
    return Optional.of(new Replacement(code, lifted, List.of(), null, exact, null));
  }

  private static String digits(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).toPlainString() : Double.toString(value);
  }
}
