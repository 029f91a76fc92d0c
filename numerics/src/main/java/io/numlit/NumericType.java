package io.numlit;

/**
 * Names a number type at run time, with whatever its constants depend on: a precision, a width. A
 * parameter or field of this type tells generic code what {@code T} is.
 *
 * <p>Call sites cache constants by {@code equals}, so an implementation must be immutable, and
 * equal instances must convert alike.
 *
 * @param <T> the class of the values
 */
public interface NumericType<T> {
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
          "unknown suffix in \"" + literal + "\"; the only suffix of " + name + " is its name");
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
