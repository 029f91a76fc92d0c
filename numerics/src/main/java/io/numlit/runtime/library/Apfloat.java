package io.numlit.runtime.library;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.MemberInfo;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.ops.Precisions;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The apfloat library. Each value has a precision of its own, and a result has the lowest of its
 * operands'. A constructor counts the digits that were written, so 0.1 would cut every product to
 * one digit. Constants therefore get the operands' precision.
 */
final class Apfloat implements Library {
  /** The functions of ApfloatMath that mean what those of Math do. */
  private static final Set<String> UNARY =
      Set.of(
          "abs", "acos", "asin", "atan", "cbrt", "ceil", "cos", "cosh", "exp", "floor", "log",
          "sin", "sinh", "sqrt", "tan", "tanh");

  private static final Set<String> BINARY = Set.of("atan2", "pow");

  private static boolean isOurs(Members members) {
    return members.has("radix") && members.has("equalDigits") && members.has("precision");
  }

  /** Apint and Aprational are exact, and have constructors that are. */
  private static boolean isRounded(Members members) {
    return isOurs(members) && !members.has("denominator");
  }

  @Override
  public @Nullable Node precision(Members members, Node value) {
    Node digits = isOurs(members) ? members.call("precision", long.class, value) : null;
    return digits == null
        ? null
        : Callee.method(Precisions.class, "contextOf", long.class).call(digits);
  }

  @Override
  public boolean isImmutable(Members members) {
    return isOurs(members);
  }

  /** Its primitive fields are caches. */
  @Override
  public boolean spreadsItsNumber(Members members) {
    return isOurs(members);
  }

  @Override
  public @Nullable Node instanceFactory(
      Members members, Node sample, Class<?> parameter, Node number) {
    MemberInfo real = members.find("real", Object.class, members.type);
    if (!isRounded(members) || parameter != BigDecimal.class || real == null) {
      return null;
    }
    Members apfloat = members.of(real.type().returnType());
    Node digits =
        Callee.method(Precisions.class, "toHold", BigDecimal.class, long.class)
            .call(number, requireNonNull(members.call("precision", long.class, sample)));
    Node made =
        apfloat.call(
            "<init>", apfloat.type, new Class<?>[] {BigDecimal.class, long.class}, number, digits);
    return made == null || apfloat.type == members.type
        ? made
        : members.call("<init>", members.type, new Class<?>[] {apfloat.type}, made);
  }

  @Override
  public @Nullable Node function(Members members, String name, Class<?>[] types, Node... operands) {
    boolean wholePower = name.equals("pow") && types[1] == long.class;
    if (!isOurs(members) || !(wholePower || (types.length == 1 ? UNARY : BINARY).contains(name))) {
      return null;
    }
    try {
      Class<?> functions =
          Class.forName(
              members.type.getName().concat("Math"), false, members.type.getClassLoader());
      Callee function = Callee.find(functions, name, types);
      return function != null && members.type.isAssignableFrom(function.declared.returnType())
          ? function.call(operands)
          : null;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
