package io.numlit.runtime.site;

import java.util.List;

/** What a call site computes in its numeric type {@code T}. Shared with the rewriter; not API. */
public sealed interface Expression {
  /** Returns the expressions directly inside this one. */
  default List<Expression> parts() {
    if (this instanceof Operation operation) {
      return operation.operands();
    } else if (this instanceof MathCall call) {
      return call.arguments();
    }
    return this instanceof Choice choice ? choice.arms() : List.of();
  }

  /** A number or text literal as written, sign included, without Java's {@code L f d} suffix. */
  record Written(String text) implements Expression {}

  /** A character literal. */
  record CharLiteral(char value) implements Expression {}

  /** An Integer, Long, Float or Double that Java computed, converted like a run-time value. */
  record JavaValue(Number value) implements Expression {}

  /** {@code PI}, {@code E} or {@code TAU}, at the full precision of {@code T}. */
  record MathConstant(String name) implements Expression {}

  /**
   * An argument of the call site. Its declared type says what it is: {@code Object} is a {@code T},
   * a primitive is converted, and a {@code String} is parsed.
   */
  record Operand(int index) implements Expression {}

  /**
   * An operator of {@code T}. A shift count that is a {@link JavaValue} or a primitive {@link
   * Operand} stays a Java integer.
   */
  record Operation(Operator operator, List<Expression> operands) implements Expression {}

  /**
   * A function of {@code Math} or of a class like it.
   *
   * @param library {@link #MATH}, {@link #STRICT_MATH}, or the position of a class such as {@code
   *     FastMath} among the bootstrap's {@code using} arguments
   */
  record MathCall(String name, int library, List<Expression> arguments) implements Expression {
    public static final int MATH = -1;
    public static final int STRICT_MATH = -2;

    /** A function of {@code Math}, or of {@code StrictMath} when {@code strict}. */
    public MathCall(String name, boolean strict, List<Expression> arguments) {
      this(name, strict ? STRICT_MATH : MATH, arguments);
    }
  }

  /**
   * The arm whose position the {@code int} argument {@code selector} holds. The operands of the
   * other arms are zero or null.
   */
  record Choice(int selector, List<Expression> arms) implements Expression {}
}
