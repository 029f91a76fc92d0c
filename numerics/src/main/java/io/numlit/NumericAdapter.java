package io.numlit;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Supplies the constants and operators of a type whose methods follow no custom. Register it as a
 * {@link java.util.ServiceLoader} provider, or pass it wherever a {@link NumericType} is wanted.
 *
 * <p>Operators are asked for by name: {@code add subtract multiply divide remainder negate and or
 * xor not shiftLeft shiftRight unsignedShiftRight} and the function names of {@link Math}. Where
 * overflow must be detected, the name with {@code Exact} appended is asked for first. Whatever the
 * adapter leaves out is sought among the type's own methods.
 *
 * @param <T> the class of the values, which must be immutable
 */
public interface NumericAdapter<T> extends NumericType<T> {
  /** Returns the operator or function of one value with this name. */
  default Optional<UnaryOperator<T>> unary(String name) {
    return Optional.empty();
  }

  /** Returns the operator or function of two values with this name. */
  default Optional<BinaryOperator<T>> binary(String name) {
    return Optional.empty();
  }

  /** Returns the shift, {@code pow} or {@code scalb} with this name, whose count is an int. */
  default Optional<BiFunction<T, Integer, T>> withCount(String name) {
    return Optional.empty();
  }

  /** Returns the order that comparisons use. */
  default Optional<Comparator<T>> order() {
    return Optional.empty();
  }
}
