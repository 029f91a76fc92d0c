package io.numlit.runtime.ops;

import io.numlit.LiteralException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches an operator of a mutable type that could not be tried on constants. It compares the
 * operands' states before and after a call, until enough calls have shown that it leaves them
 * alone.
 */
public final class MutationGuard {
  private static final int CALLS_TO_TRUST = 8;

  private final Operation operator;
  private final Operation state;
  private final boolean secondIsValue;
  private final String problem;

  /** Racing threads may lose a count, which only prolongs the watch. */
  private int harmlessCalls;

  /** {@code state} describes a value as an object with a useful {@code equals}. */
  public MutationGuard(Operation operator, Operation state, boolean secondIsValue, String problem) {
    this.operator = operator;
    this.state = state;
    this.secondIsValue = secondIsValue;
    this.problem = problem;
  }

  @SuppressWarnings("ReferenceEquality") // An operator that works in place returns its operand.
  public Object apply(Object first, @Nullable Object second) {
    if (harmlessCalls >= CALLS_TO_TRUST) {
      return operator.of(first, second);
    }
    List<Object> before = states(first, second);
    Object result = operator.of(first, second);
    if (!before.equals(states(first, second))) {
      throw new LiteralException(problem);
    }
    // Adding zero in place changes nothing either, so such a call proves nothing.
    harmlessCalls += result == first || result == second ? 0 : 1;
    return result;
  }

  private List<Object> states(Object first, @Nullable Object second) {
    return secondIsValue ? List.of(state.of(first), state.of(second)) : List.of(state.of(first));
  }
}
