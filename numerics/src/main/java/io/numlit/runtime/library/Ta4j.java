package io.numlit.runtime.library;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.ops.Precisions;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The ta4j library. Its NaN is a class of its own beside DoubleNum and DecimalNum. In 0.18 every
 * DecimalNumFactory shares its one, hundred and thousand, which have just their own one to four
 * digits of precision and rely on the other operand to have more.
 */
final class Ta4j implements Library {
  private static final int DIGITS_OF_SHARED_CONSTANTS = 4;
  private static final int DEFAULT_DIGITS = 32;

  @Override
  public @Nullable Node sampleOf(Members members, Node factory) {
    return members.call(
        "numOf",
        Object.class,
        new Class<?>[] {members.type, Number.class},
        factory,
        Node.constant(1));
  }

  @Override
  public @Nullable Node precision(Members members, Node value) {
    Node context =
        members.has("getNumFactory")
            ? members.call("getMathContext", MathContext.class, value)
            : null;
    return context == null
        ? null
        : Callee.method(
                Precisions.class, "orDefault", MathContext.class, int.class, MathContext.class)
            .call(
                context,
                Node.ofInt(DIGITS_OF_SHARED_CONSTANTS),
                Node.constant(new MathContext(DEFAULT_DIGITS, RoundingMode.HALF_UP)));
  }

  /** The factory of NaN makes NaN of every number, and NaN computes with any other class. */
  @Override
  public @Nullable Class<?> standIn(Members members) {
    if (!members.type.getSimpleName().equals("NaN") || !members.has("getNumFactory")) {
      return null;
    }
    try {
      return Class.forName(
          members.type.getPackageName().concat(".DoubleNum"), false, members.type.getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
