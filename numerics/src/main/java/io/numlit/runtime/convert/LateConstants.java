package io.numlit.runtime.convert;

import io.numlit.LiteralException;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.site.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Makes the constants that a build had to leave to the running program, and refuses them in the
 * words that the planner would have used.
 */
public final class LateConstants {
  private final String place;
  private final Class<?> type;
  private final @Nullable Operation finite;
  private final @Nullable Operation unflagged;

  /** The two operations test a value; they are null where every value passes. */
  public LateConstants(
      String place, Class<?> type, @Nullable Operation finite, @Nullable Operation unflagged) {
    this.place = place;
    this.type = type;
    this.finite = finite;
    this.unflagged = unflagged;
  }

  /** Converts the number that is written as {@code shown}. */
  public Object convert(Operation work, String shown) {
    try {
      return work.of(null);
    } catch (Exception | AssertionError e) {
      throw Messages.at(place, Messages.refused(shown, type, e), e);
    }
  }

  /** Computes the part that is written as {@code shown}, whose operands have values already. */
  public Object compute(Object[] operands, Operation work, String shown) {
    try {
      Object value = work.of(null);
      if (!passes(unflagged, value)) {
        throw new ArithmeticException(Messages.FLAGGED);
      }
      boolean justified = passes(finite, value);
      for (Object operand : operands) {
        justified = justified || !passes(finite, operand);
      }
      if (!justified) {
        throw new ArithmeticException(Messages.NOT_FINITE);
      }
      return value;
    } catch (Exception | AssertionError e) {
      throw Messages.at(place, Messages.constantFailed(shown, type, e), e);
    }
  }

  private boolean passes(@Nullable Operation test, Object value) {
    return test == null || !type.isInstance(value) || (Boolean) test.of(value);
  }

  /** Returns the first value, or else the second, and throws the first refusal if both fail. */
  public static Object either(Operation first, Operation second) {
    try {
      return first.of(null);
    } catch (LiteralException refusal) {
      try {
        return second.of(null);
      } catch (LiteralException alsoRefused) {
        throw refusal;
      }
    }
  }

  /** Whether the test is true, and does not throw. */
  public static boolean holds(Operation test) {
    try {
      return (Boolean) test.of(null);
    } catch (RuntimeException cannotTell) {
      return false;
    }
  }
}
