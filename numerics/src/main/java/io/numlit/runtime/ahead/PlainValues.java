package io.numlit.runtime.ahead;

import io.numlit.Literal;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The values that can be written down, however they were made. */
public final class PlainValues {
  /** A class file holds 65,535 bytes of one string, and a character takes up to three. */
  private static final int MAX_TEXT = 20_000;

  private PlainValues() {}

  /** Whether a class file can hold the value as it is. */
  static boolean isLoadable(@Nullable Object value) {
    return value == null
        || value instanceof Boolean
        || value instanceof Character
        || (value instanceof String text && text.length() <= MAX_TEXT)
        || (value instanceof Number && value.getClass().getPackageName().equals("java.lang"));
  }

  static boolean isPlain(@Nullable Object value) {
    return isLoadable(value) || recipe(value) != null;
  }

  /** Plans making an equal value from loadable ones; null if it is of no class that is known. */
  static @Nullable Node recipe(@Nullable Object value) {
    if (value instanceof String text) {
      int middle = text.length() / 2;
      return Callee.method(String.class, "concat", String.class)
          .call(Node.constant(text.substring(0, middle)), Node.constant(text.substring(middle)));
    } else if (value instanceof BigInteger whole) {
      return whole.bitLength() < Long.SIZE
          ? Callee.method(BigInteger.class, "valueOf", long.class).call(ofLong(whole.longValue()))
          : create(BigInteger.class, String.class, whole.toString(16), int.class, 16);
    } else if (value instanceof BigDecimal decimal) {
      BigInteger digits = decimal.unscaledValue();
      return digits.bitLength() < Long.SIZE
          ? Callee.method(BigDecimal.class, "valueOf", long.class, int.class)
              .call(ofLong(digits.longValue()), Node.ofInt(decimal.scale()))
          : create(BigDecimal.class, BigInteger.class, digits, int.class, decimal.scale());
    } else if (value instanceof MathContext context) {
      return create(
          MathContext.class,
          int.class,
          context.getPrecision(),
          RoundingMode.class,
          context.getRoundingMode());
    } else if (value instanceof Duration duration) {
      return Callee.method(Duration.class, "ofSeconds", long.class, long.class)
          .call(ofLong(duration.getSeconds()), ofLong(duration.getNano()));
    } else if (value instanceof Literal literal) {
      return Callee.method(Literal.class, "parse", CharSequence.class)
          .call(Node.constant(literal.text()));
    } else if (value instanceof Ratio ratio) {
      return ratio.terminates()
          ? Callee.method(Ratio.class, "of", BigDecimal.class)
              .call(Node.constant(ratio.toDecimal(MathContext.UNLIMITED)))
          : Callee.method(Ratio.class, "of", Literal.class).call(Node.constant(ratio.toLiteral()));
    }
    return value instanceof Enum<?> constant ? field(constant) : null;
  }

  private static Node ofLong(long value) {
    return Node.constant(long.class, value);
  }

  private static Node create(
      Class<?> type, Class<?> firstType, Object first, Class<?> secondType, Object second) {
    return constructor(type, firstType, secondType)
        .call(Node.constant(firstType, first), Node.constant(secondType, second));
  }

  /** Returns the public constructor that has exactly these parameters. */
  public static Callee constructor(Class<?> type, Class<?>... parameters) {
    try {
      return Callee.of(type.getConstructor(parameters), null);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static Node field(Enum<?> constant) {
    try {
      return Callee.of(constant.getDeclaringClass().getField(constant.name()), null).call();
    } catch (NoSuchFieldException e) {
      throw new LinkageError(constant.name(), e);
    }
  }

  /** Plans an exception of the same class with the same message; null where none can be made. */
  static Node exceptionLike(@Nullable Throwable thrown) {
    try {
      if (thrown != null) {
        Node copy =
            Callee.of(thrown.getClass().getConstructor(String.class), null)
                .call(Node.constant(thrown.getMessage()));
        if (Modifier.isPublic(thrown.getClass().getModifiers())
            && copy.value().toString().equals(thrown.toString())) {
          return copy;
        }
      }
    } catch (NoSuchMethodException | RuntimeException none) {
      // The message of the failure says all that this cause would.
    }
    return Node.constant(null);
  }
}
