package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of problems. Nothing here runs while a correct site links. */
final class Messages {
  private static final int SHOWN_DEPTH = 4;
  private static final int SHOWN_LENGTH = 80;

  private Messages() {}

  static LiteralException at(Site site, String problem, @Nullable Throwable cause) {
    return new LiteralException(site.file() + ":" + site.line() + ": " + problem, cause);
  }

  /** Says why {@code text} has no value in {@code type}, without repeating what the cause says. */
  static String refused(String text, Class<?> type, Throwable cause) {
    String shown = shorten(text);
    String reason = reason(cause);
    boolean complete = reason.startsWith(shown + " ") && reason.contains(name(type));
    return withFix(
        complete ? reason : shown + " is not a valid " + name(type) + ": " + reason,
        "change the value or the type");
  }

  static String constantFailed(Expression constant, Class<?> type, Throwable cause) {
    return withFix(
        "the constant "
            + shorten(show(constant, 0))
            + " has no value in "
            + name(type)
            + ": "
            + reason(cause),
        "change the expression or the type");
  }

  static String missing(Expression expression, Class<?> type) {
    String method;
    String what;
    if (expression instanceof Expression.MathCall call) {
      method = call.name();
      what = "function " + method;
    } else {
      Operator operator = ((Expression.Operation) expression).operator();
      method = Planner.methodName(operator);
      what =
          method.equals("compareTo") && operator != Operator.COMPARE_EQUAL
              ? "order for < <= > >="
              : "operator " + symbol(operator);
    }
    return name(type)
        + " has no "
        + what
        + "; use a type that has it"
        + (type.getClassLoader() == null
            ? ""
            : ", or give " + name(type) + " a method " + method + " or a NumericAdapter");
  }

  static String takesNoLiterals(Class<?> type) {
    return name(type)
        + " takes no plain numbers; give it a @FromLiteral method, name a class that has one in using, or add a NumericAdapter";
  }

  static String needsInstance(Class<?> type) {
    return "the constants of "
        + name(type)
        + " depend on an instance, and there is none; add a val(...) operand, or a parameter that is a "
        + name(type)
        + " or its NumericType";
  }

  static String noType() {
    return "nothing says which type to compute in; add a NumericType parameter, a val(...) operand or a type suffix";
  }

  static String name(Class<?> type) {
    return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
  }

  static String name(Executable member) {
    String owner = name(member.getDeclaringClass());
    return member instanceof Method
        ? owner + "." + member.getName()
        : "the constructor of " + owner;
  }

  static String reason(Throwable cause) {
    if (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
      return "a class failed to initialize with " + cause.getCause();
    }
    String message = cause.getMessage();
    if (message == null || cause instanceof Error) {
      return "it threw " + cause;
    }
    return message.equals("/ by zero") ? "division by zero" : message;
  }

  private static String withFix(String problem, String fix) {
    return problem.contains("; ") ? problem : problem + "; " + fix;
  }

  private static String shorten(String text) {
    return text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH - 3) + "...";
  }

  static String show(Expression expression, int depth) {
    if (expression instanceof Expression.Written written) {
      return written.text();
    } else if (expression instanceof Expression.CharLiteral character) {
      return "'" + character.value() + "'";
    } else if (expression instanceof Expression.JavaValue java) {
      return java.value().toString();
    } else if (expression instanceof Expression.MathConstant constant) {
      return "Math." + constant.name();
    } else if (depth < SHOWN_DEPTH && expression instanceof Expression.MathCall call) {
      return "Math." + call.name() + "(" + join(call.arguments(), ", ", depth) + ")";
    } else if (depth < SHOWN_DEPTH && expression instanceof Expression.Operation operation) {
      String symbol = symbol(operation.operator());
      String operands = join(operation.operands(), " " + symbol + " ", depth);
      if (operation.operands().size() == 1) {
        return symbol + operands;
      }
      return depth == 0 ? operands : "(" + operands + ")";
    }
    return "...";
  }

  private static String join(List<Expression> expressions, String separator, int depth) {
    return String.join(separator, expressions.stream().map(part -> show(part, depth + 1)).toList());
  }

  private static String symbol(Operator operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT, NEGATE -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case AND -> "&";
      case OR -> "|";
      case XOR -> "^";
      case NOT -> "~";
      case SHIFT_LEFT -> "<<";
      case SHIFT_RIGHT -> ">>";
      case UNSIGNED_SHIFT_RIGHT -> ">>>";
      case COMPARE_EQUAL -> "==";
      case COMPARE_NAN_LESS -> ">";
      case COMPARE_NAN_GREATER -> "<";
    };
  }
}
