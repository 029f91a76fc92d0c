package io.numlit.runtime.library;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.ops.Precisions;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The decimal4j library. It scales by a {@code double} but not by a BigDecimal, so a rate with more
 * places than the type is applied here, with the library's own default rounding.
 */
final class Decimal4j implements Library {
  @Override
  public @Nullable Node function(Members members, String name, Class<?>[] types, Node... operands) {
    boolean scales = name.equals("multiply") || name.equals("divide");
    if (!scales || types[1] != BigDecimal.class || !members.has("getScaleMetrics")) {
      return null;
    }
    Node exact = members.call("toBigDecimal", BigDecimal.class, operands[0]);
    if (exact == null) {
      return null;
    }
    Node scaled =
        Callee.method(
                Precisions.class,
                "scaleKeepingPlaces",
                BigDecimal.class,
                BigDecimal.class,
                boolean.class)
            .call(exact, operands[1], Node.ofBoolean(name.equals("divide")));
    return members.call("valueOf", members.type, new Class<?>[] {BigDecimal.class}, scaled);
  }
}
