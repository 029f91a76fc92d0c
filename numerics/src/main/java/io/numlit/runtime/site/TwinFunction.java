package io.numlit.runtime.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a twin needs beyond operators and the functions of {@code Math}. The manual's page "Twin
 * format" specifies each. Shared with the rewriter; not API.
 */
public enum TwinFunction {
  IS_NAN("isNaN"),
  IS_INFINITE("isInfinite"),
  IS_FINITE("isFinite"),
  COMPARE("compare"),
  TO_INT("toInt"),
  TO_LONG("toLong"),
  LOW_INT("lowInt"),
  ROUND("round"),
  NEW_ARRAY("newArray"),
  TABLE("table"),
  COPY_OF("copyOf"),
  CONVERT("convert"),
  CONVERT_INTO("convertInto"),
  /** The root of a site that calls a twin. */
  CALL("call"),
  /** An argument of that call which is passed on, and not converted. */
  AS_IS("asIs"),
  /** The one function that gives a {@code T}. */
  OF_FLOAT("ofFloat");

  /** Stands in {@link Expression.MathCall} for the library of these functions. */
  public static final int LIBRARY = -3;

  /** The name under which a twin calls an overload of {@code pow} for a whole exponent. */
  public static final String WHOLE_POWER = "wholePow";

  private final String storedName;

  TwinFunction(String storedName) {
    this.storedName = storedName;
  }

  /** Returns a call of this function. */
  public Expression of(List<Expression> arguments) {
    return new Expression.MathCall(storedName, LIBRARY, arguments);
  }

  /** Returns the function that the expression calls; null if it is anything else. */
  public static @Nullable TwinFunction calledBy(Expression expression) {
    if (expression instanceof Expression.MathCall call && call.library() == LIBRARY) {
      for (TwinFunction function : values()) {
        if (function.storedName.equals(call.name())) {
          return function;
        }
      }
    }
    return null;
  }
}
