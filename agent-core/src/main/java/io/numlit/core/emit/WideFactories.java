package io.numlit.core.emit;

import io.numlit.Literal;
import io.numlit.core.lift.Lifted;
import io.numlit.core.lift.Limits;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceSite;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Makes {@code U256.of(1e24)} call the overload for BigDecimal, with the number as written. */
public final class WideFactories {
  private WideFactories() {}

  /** Empty where the argument is no literal, or the {@code double} is that very number. */
  public static Optional<Replacement> replace(
      String file, CodeSite code, SourceSite source, Lifted lifted) throws SiteProblem {
    if (!(lifted.expression() instanceof Expression.Written written)
        || !(code.flow() instanceof Flow.Constant constant)) {
      refuseRoundedConstants(code, source);
      return Optional.empty();
    } else if (Literal.parse(written.text())
            .toBigDecimal()
            .compareTo(new BigDecimal((Double) constant.value()))
        == 0) {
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

  private static void refuseRoundedConstants(CodeSite code, SourceSite source) throws SiteProblem {
    for (Flow arm : code.flow().arms(promotion -> {})) {
      if (arm instanceof Flow.Constant constant
          && constant.value() instanceof Double value
          && looksRounded(value)) {
        throw new SiteProblem(
            "%s would be %s, because Java rounds the constant to a double; write lit(...) for the number as written, or ofBinaryValue(...) for the double"
                .formatted(source.text(), new BigDecimal(value).toPlainString()));
      }
    }
  }

  /**
   * A whole number that is neither the decimal that it prints as, nor a power of two or a limit.
   */
  private static boolean looksRounded(double value) {
    double size = Math.abs(value);
    return size > 0x1p53
        && size < Double.MAX_VALUE
        && size != Math.scalb(1.0, Math.getExponent(size))
        && new BigDecimal(size).compareTo(BigDecimal.valueOf(size)) != 0;
  }
}
