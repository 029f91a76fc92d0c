package io.numlit.runtime.site;

import static java.util.stream.Collectors.joining;

import io.numlit.Literal;
import io.numlit.LiteralException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The wording of problems. Nothing here runs while a correct site links. */
public final class Messages {
  private static final int SHOWN_DEPTH = 4;
  private static final int SHOWN_LENGTH = 80;

  /** Why a constant has no value, although computing it threw nothing. */
  public static final String NOT_FINITE =
      "the result is infinite or NaN, from overflow, division by zero or an argument out of range";

  /** The same for a type that records an overflow in its result. */
  public static final String FLAGGED = "the result overflows, or a divisor is zero";

  private Messages() {}

  /** Returns the exception for a problem at {@code place}, which is a file and a line. */
  public static LiteralException at(String place, String problem, @Nullable Throwable cause) {
    return new LiteralException(place + ": " + problem, cause);
  }

  /** Says why {@code text} has no value in {@code type}, without repeating what the cause says. */
  public static String refused(String text, Class<?> type, Throwable cause) {
    if (cause instanceof LiteralException) {
      return reason(cause);
    }
    String shown = shorten(text);
    String reason = reason(cause);
    boolean complete = reason.startsWith(shown + " ") && reason.contains(name(type));
    return withFix(
        complete ? reason : shown + " is not a valid " + name(type) + ": " + reason,
        "change the value or the type");
  }

  public static String constantFailed(String constant, Class<?> type, Throwable cause) {
    return withFix(
        "the constant "
            + shorten(constant)
            + " has no value in "
            + name(type)
            + ": "
            + reason(cause),
        "change the expression or the type");
  }

  public static String missing(Expression expression, Class<?> type) {
    String method;
    String what;
    if (expression instanceof Expression.MathCall call) {
      method = call.name();
      what = "function " + method;
    } else {
      Operator operator = ((Expression.Operation) expression).operator();
      method = operator.methodName();
      what =
          operator.isComparison() && operator != Operator.COMPARE_EQUAL
              ? "order for < <= > >="
              : "operator " + operator.symbol();
    }
    return name(type)
        + " has no "
        + what
        + "; use a type that has it"
        + (type.getClassLoader() == null
            ? ""
            : ", or give "
                + name(type)
                + " a method "
                + method
                + " that this class can call, or a NumericAdapter");
  }

  public static String takesNoLiterals(Class<?> type) {
    return name(type)
        + " takes no plain numbers; give it a @FromLiteral method, name a class that has one in using, or add a NumericAdapter";
  }

  public static String needsInstance(Class<?> type) {
    return "the constants of "
        + name(type)
        + " depend on an instance, and there is none; add a val(...) operand, or a parameter that is a "
        + name(type)
        + " or its NumericType";
  }

  public static String shrunk(String problem) {
    return problem
        + "; give the shrinker the rules META-INF/proguard/numlit.pro of numlit-numerics and keep your number classes whole, or use linking=ahead-of-time";
  }

  public static String shrunkWithoutCensus(Class<?> type, String records) {
    return type.getName()
        + " was shrunk, and "
        + records
        + " has no census under that name to show that it lost nothing; give the shrinker the rules META-INF/proguard/numlit.pro of numlit-numerics, keep that folder, and that class with -keep class ITS.NAME.IN.THE.SOURCE { *; }, or use linking=ahead-of-time";
  }

  public static String noType() {
    return "nothing says which type to compute in; add a NumericType parameter, a val(...) operand or a type suffix";
  }

  public static String name(Class<?> type) {
    return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
  }

  /** Names a method, or with {@code <init>} a constructor. */
  public static String name(Class<?> owner, String member) {
    return member.equals("<init>")
        ? "the constructor of " + name(owner)
        : name(owner) + "." + member;
  }

  public static String changesOperand(Class<?> type, String method) {
    return name(type, method)
        + " changes its operand, so the expression would give another number; use an immutable type, or add a NumericAdapter whose operators copy";
  }

  public static String mixedTypes(String expected, String actual) {
    return "the expression mixes two types, "
        + expected
        + " and "
        + actual
        + "; convert the operands to one";
  }

  /**
   * Throws an error that says nothing about the site, such as a lack of memory, so that it is
   * retried.
   */
  public static void rethrowIfPassing(@Nullable Throwable thrown) {
    if (thrown instanceof Error error
        && !(error instanceof LinkageError)
        && !(error instanceof AssertionError)) {
      throw error;
    }
  }

  /** Words a failure to plan a site as a problem. */
  public static String unusable(Throwable cause) {
    return cause instanceof LiteralException
        ? reason(cause)
        : "the type cannot be used: " + reason(cause) + "; mend its class, or the class path";
  }

  public static String suffixOfOtherType(Literal literal, String named, Class<?> target) {
    return "the suffix of "
        + literal
        + " makes it a "
        + named
        + ", not a "
        + name(target)
        + "; change the suffix or the type";
  }

  public static String unknownSuffix(Literal literal, String where, Set<String> known) {
    String inScope = known.isEmpty() ? "none is in scope" : "in scope: " + String.join(", ", known);
    return "the suffix "
        + literal.suffix()
        + " of "
        + literal
        + " is unknown "
        + where
        + " ("
        + inScope
        + "); correct it, or name its class in using";
  }

  public static String reason(Throwable cause) {
    if (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
      return "a class failed to initialize with " + cause.getCause();
    }
    String message = cause.getMessage();
    if (message == null || cause instanceof Error) {
      return "it threw " + cause;
    }
    return message.equals("/ by zero") ? "division by zero" : message;
  }

  /** Adds a fix to a problem that names none. */
  public static String withFix(String problem, String fix) {
    return problem.contains("; ") ? problem : problem + "; " + fix;
  }

  private static String shorten(String text) {
    return text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH - 3) + "...";
  }

  public static String show(Expression expression, int depth) {
    if (expression instanceof Expression.Written written) {
      return written.text();
    } else if (expression instanceof Expression.CharLiteral character) {
      return "'" + character.value() + "'";
    } else if (expression instanceof Expression.JavaValue java) {
      return java.value().toString();
    } else if (expression instanceof Expression.MathConstant constant) {
      return "Math." + constant.name();
    } else if (expression instanceof Expression.MathCall call && call.arguments().isEmpty()) {
      return "Math." + call.name();
    } else if (depth < SHOWN_DEPTH && expression instanceof Expression.MathCall call) {
      return "Math." + call.name() + "(" + join(call.arguments(), ", ", depth) + ")";
    } else if (depth < SHOWN_DEPTH && expression instanceof Expression.Operation operation) {
      String symbol = operation.operator().symbol();
      String operands = join(operation.operands(), " " + symbol + " ", depth);
      if (operation.operands().size() == 1) {
        return symbol + operands;
      }
      return depth == 0 ? operands : "(" + operands + ")";
    }
    return "...";
  }

  private static String join(List<Expression> expressions, String separator, int depth) {
    return expressions.stream().map(part -> show(part, depth + 1)).collect(joining(separator));
  }
}
