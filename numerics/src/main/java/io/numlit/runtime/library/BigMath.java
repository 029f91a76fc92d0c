package io.numlit.runtime.library;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.MemberInfo;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The BigFloat of big-math, whose values are made by the context that each of them carries. */
final class BigMath implements Library {
  private static @Nullable Members context(Members members) {
    MemberInfo getter = members.find("getContext", Object.class, members.type);
    Members context = getter == null ? null : members.of(getter.type().returnType());
    return context != null && context.has("getMathContext") && context.has("valueOf")
        ? context
        : null;
  }

  @Override
  public @Nullable Node precision(Members members, Node value) {
    Members context = context(members);
    return context == null
        ? null
        : context.call(
            "getMathContext",
            MathContext.class,
            requireNonNull(members.call("getContext", Object.class, value)));
  }

  @Override
  public @Nullable Node instanceFactory(
      Members members, Node sample, Class<?> parameter, Node number) {
    Members context = parameter == BigDecimal.class ? context(members) : null;
    return context == null
        ? null
        : context.call(
            "valueOf",
            members.type,
            new Class<?>[] {context.type, parameter},
            requireNonNull(members.call("getContext", Object.class, sample)),
            number);
  }
}
