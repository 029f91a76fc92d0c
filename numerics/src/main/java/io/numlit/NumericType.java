package io.numlit;

import io.numlit.runtime.NumericTypes;
import io.numlit.text.ParseErrors;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Names a number type at run time, with whatever its constants depend on: a precision, a width. A
 * parameter or field of this type tells generic code what {@code T} is.
 *
 * <p>Call sites cache constants by {@code equals}, so an implementation must be immutable, and
 * equal instances must convert alike. The values it makes must be immutable too.
 *
 * @param <T> the class of the values
 */
public interface NumericType<T> {
  /**
   * Returns the type of a class whose constants need no instance.
   *
   * @throws IllegalArgumentException if the class takes no literals, or needs {@link #ofValue}
   */
  static <T> NumericType<T> of(Class<T> valueClass) {
    return NumericTypes.of(valueClass);
  }

  /** Returns {@code BigDecimal} with every operation rounded to {@code context}. */
  static NumericType<BigDecimal> decimal(MathContext context) {
    return NumericTypes.decimal(context);
  }

  /**
   * Returns the type of {@code value}, with its width, precision or size.
   *
   * @throws IllegalArgumentException if its class takes no literals
   */
  static <T> NumericType<T> ofValue(T value) {
    return NumericTypes.ofValue(value);
  }

  /** Returns the class of the values. */
  Class<T> valueClass();

  /**
   * Converts a number. Numlit deals with any suffix before it calls this method.
   *
   * @throws ArithmeticException or {@link IllegalArgumentException} if the type has no such value
   */
  T from(Literal literal);

  /**
   * Reads text in the grammar of {@link Literal}.
   *
   * @throws NumberFormatException if the text is malformed or the type has no such value
   */
  default T parse(CharSequence text) {
    Literal literal = Literal.parse(text);
    String name = valueClass().getSimpleName();
    if (!literal.suffix().isEmpty()
        && !(literal.suffix().equals(name) && literal.suffixArgument().isEmpty())) {
      throw new NumberFormatException(
          "unknown suffix in "
              + ParseErrors.quote(literal.text())
              + ParseErrors.lookAlikeIn(literal.suffix())
              + "; the only suffix of "
              + name
              + " is its name");
    }
    try {
      return from(literal.withoutSuffix());
    } catch (ArithmeticException | IllegalArgumentException refusal) {
      NumberFormatException failure = new NumberFormatException(refusal.getMessage());
      failure.initCause(refusal);
      throw failure;
    }
  }

  /** Returns the value of the literal 0. */
  default T zero() {
    return parse("0");
  }

  /** Returns the value of the literal 1. */
  default T one() {
    return parse("1");
  }
}
