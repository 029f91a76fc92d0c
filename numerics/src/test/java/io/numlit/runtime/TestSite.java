package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.LiteralException;
import io.numlit.runtime.link.InterpretedSite;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Links a site from a prefix expression such as {@code (+ $0 (sqrt 2))}: {@code $n} is an operand,
 * {@code #n} a Java value, and {@code (? n a b)} a choice by argument n. {@code library.sin} is a
 * function of the first class in {@code using}.
 */
final class TestSite {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[()]|[^\\s()]+");
  private static final List<String> SYMBOLS =
      List.of("+ - * / % neg & | ^ ~ << >> >>> == cmpl cmpg".split(" "));

  private final Expression expression;
  private final Class<?> target;
  private boolean generic;
  private WitnessKind witness = WitnessKind.NONE;
  private boolean throwing;
  private boolean roundingGiven;
  private MathContext context = MathContext.UNLIMITED;
  private Class<?>[] using = {};
  private Class<?>[] parameters = {};
  private Lookup caller = MethodHandles.lookup();

  private TestSite(String source, Class<?> target) {
    this.expression = parse(source);
    this.target = target;
  }

  static TestSite of(Class<?> target, String source) {
    TestSite site = new TestSite(source, target);
    int operands =
        Pattern.compile("\\$(\\d+)")
            .matcher(source)
            .results()
            .mapToInt(m -> Integer.parseInt(m.group(1)) + 1)
            .max()
            .orElse(0);
    return site.taking(Types.repeat(Object.class, operands));
  }

  static TestSite generic(String source) {
    TestSite site = of(Object.class, source);
    site.generic = true;
    return site;
  }

  static Object lit(Class<?> target, String source, Object... operands) {
    return of(target, source).call(operands);
  }

  /** The value of a constant expression in the type of {@code witness}. */
  static Object litLike(Object witness, String source) {
    return generic(source).witness(WitnessKind.VALUE).call(witness);
  }

  TestSite taking(Class<?>... types) {
    parameters = types;
    return this;
  }

  TestSite witness(WitnessKind kind) {
    witness = kind;
    return this;
  }

  TestSite throwing() {
    throwing = true;
    return this;
  }

  TestSite precision(int digits) {
    context = new MathContext(digits, RoundingMode.HALF_EVEN);
    return this;
  }

  TestSite rounding(RoundingMode mode) {
    context = new MathContext(context.getPrecision(), mode);
    roundingGiven = true;
    return this;
  }

  TestSite from(Lookup lookup) {
    caller = lookup;
    return this;
  }

  TestSite using(Class<?>... classes) {
    using = classes;
    return this;
  }

  Site site() {
    return new Site(
        "Foo.java",
        12,
        expression,
        generic,
        witness,
        witness == WitnessKind.NONE ? "" : "w",
        throwing,
        context,
        roundingGiven);
  }

  MethodType type() {
    boolean compares =
        expression instanceof Expression.Operation root
            && root.operator().name().startsWith("COMPARE");
    MethodType type = MethodType.methodType(compares ? int.class : Object.class, parameters);
    return witness == WitnessKind.NONE ? type : type.appendParameterTypes(Object.class);
  }

  CallSite link() {
    return Bootstraps.expression(
        caller, "lit", type(), Bootstraps.FORMAT, site().encode(), target, using);
  }

  /** Calls a new site until it is compiled, and checks that evaluation and compiled code agree. */
  Object call(Object... arguments) {
    return callUntilCompiled(link(), arguments);
  }

  static Object callUntilCompiled(CallSite site, Object... arguments) {
    Object first = invoke(site, arguments);
    for (int i = 0;
        site instanceof MutableCallSite && i < InterpretedSite.CALLS_BEFORE_COMPILING;
        i++) {
      invoke(site, arguments);
    }
    assertEquals(first, invoke(site, arguments));
    return first;
  }

  static Object invoke(CallSite site, Object... arguments) {
    try {
      return site.getTarget().invokeWithArguments(arguments);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** Checks that every call fails at this place with these words. */
  void fails(String words, Object... arguments) {
    CallSite site = link();
    for (int i = 0; i < InterpretedSite.CALLS_BEFORE_COMPILING + 2; i++) {
      String message =
          assertThrows(LiteralException.class, () -> invoke(site, arguments)).getMessage();
      assertTrue(
          message.startsWith("Foo.java:12: ") && message.contains(words) && message.contains("; "),
          message);
    }
  }

  List<String> problems(Class<?> as) {
    return BuildChecks.problems(caller.lookupClass(), type(), site().encode(), as, using);
  }

  static Expression parse(String source) {
    Deque<String> tokens = new ArrayDeque<>();
    TOKEN.matcher(source).results().forEach(match -> tokens.add(match.group()));
    return parse(tokens);
  }

  private static Expression parse(Deque<String> tokens) {
    String token = tokens.remove();
    if (!token.equals("(")) {
      return leaf(token);
    }
    String head = tokens.remove();
    int selector = head.equals("?") ? Integer.parseInt(tokens.remove()) : -1;
    List<Expression> parts = new ArrayList<>();
    while (!tokens.element().equals(")")) {
      parts.add(parse(tokens));
    }
    tokens.remove();
    if (selector >= 0) {
      return new Expression.Choice(selector, parts);
    }
    if (head.startsWith("library.")) {
      return new Expression.MathCall(head.replace("library.", ""), 0, parts);
    }
    return SYMBOLS.contains(head)
        ? new Expression.Operation(List.of(Operator.values()).get(SYMBOLS.indexOf(head)), parts)
        : new Expression.MathCall(head.replace("strict.", ""), head.startsWith("strict."), parts);
  }

  private static Expression leaf(String token) {
    String rest = token.substring(1);
    return switch (token.charAt(0)) {
      case '$' -> new Expression.Operand(Integer.parseInt(rest));
      case '"' -> new Expression.Written(rest.substring(0, rest.length() - 1));
      case '\'' -> new Expression.CharLiteral(rest.charAt(0));
      case '#' -> new Expression.JavaValue(javaValue(rest));
      default ->
          List.of("PI", "E", "TAU").contains(token)
              ? new Expression.MathConstant(token)
              : new Expression.Written(token);
    };
  }

  private static Number javaValue(String text) {
    if (text.endsWith("L")) {
      return Long.valueOf(text.replace("L", ""));
    } else if (text.endsWith("f")) {
      return Float.valueOf(text);
    } else if (text.matches("-?\\d+")) {
      return Integer.valueOf(text);
    }
    return Double.valueOf(text);
  }
}
