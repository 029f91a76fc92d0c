package io.numlit.core;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a generic method with a loop, and the helpers that it calls, at random. */
final class RandomLoop {
  /** The operators and literals that a method may use, and so the wrappers that it works in. */
  enum Dialect {
    ANY,
    FLOATING,
    WHOLE
  }

  private final Random random;
  private final Dialect dialect;
  private final String name;
  private List<String> operands = List.of();
  private int loops;

  RandomLoop(Random random, Dialect dialect, String name) {
    this.random = random;
    this.dialect = dialect;
    this.name = name;
  }

  /** The method takes {@code p, q, a, n, k, d, f, log} and then the given witness. */
  String members(String witness) {
    String head =
        "@NumericLiterals(overflow = Overflow.%s) static <T%s>"
            .formatted(
                pick("WRAP", "THROW"),
                pick("", " extends Number", " extends Number & Comparable<T>"));
    operands = List.of("u", "v");
    String helpers =
        """
        %1$s T %2$sFormula(T u, T v, int n, long k, double d) { return %3$s; }
        %1$s T %2$sEither(T u, T v, int n, long k, double d) {
          if (%4$s) return u;
          return n > 0 ? %2$sEither(%5$s, v, n - 1, k, d) : %2$sFormula(v, u, n, k, d);
        }
        """
            .formatted(head, name, lit(), comparison(), lit());
    operands = List.of("p", "q");
    String start = "T x = %s;\nT y = %s;\n".formatted(pick("p", lit()), pick("q", "a[0]", lit()));
    operands = List.of("x", "y", "x", "y", "p", "q", "a[i]");
    return helpers
        + """
        %s T %s(T p, T q, T[] a, int n, long k, double d, UnaryOperator<T> f, List<Object> log, %s) {
          %s
          for (int i = 0; i < a.length; i++) {
            x = lit(%s);
            %s
            log.add(i);
          }
          log.add(y);
          return x;
        }
        """
            .formatted(head, name, witness, start, expression(2), block(2, 4));
  }

  private String block(int depth, int statements) {
    return IntStream.range(0, statements)
        .mapToObj(i -> statement(depth))
        .collect(Collectors.joining("\n", "{\n", "\n}"));
  }

  private String statement(int depth) {
    String target = pick("x", "y", "x", "y", "q");
    return switch (random.nextInt(depth == 0 ? 9 : 16)) {
      case 0, 1, 2 -> target + " = " + value() + ";";
      case 3 -> "a[i] = " + value() + ";";
      case 4 -> "log.add(" + pick("x", "y", "x.toString()", "\"\" + y") + ");";
      case 5 -> pick("x = y = ", "a[i] = x = ", "y = a[i] = ") + value() + ";";
      case 6 -> "%s = %s ? %s : %s;".formatted(target, condition(), value(), value());
      case 7 ->
          "if (%s) %s;".formatted(condition(), pick("break", "continue", "return " + value()));
      case 8 -> "x = lit(%s + %s);".formatted(read("x"), read("x = " + value()));
      case 9, 10 -> "if (%s) %s else %s".formatted(condition(), inner(depth), inner(depth));
      case 11 ->
          "try %s catch (RuntimeException e%d) { log.add(e%2$d); %s }"
              .formatted(inner(depth), depth, statement(0));
      case 12 -> "try %s finally { y = %s; }".formatted(inner(depth), lit());
      case 13 -> "for (int j%1$d = 0; j%1$d < 2; j%1$d++) %2$s".formatted(loops++, inner(depth));
      case 14 -> "synchronized (log) " + inner(depth);
      default ->
          "%s = switch (i) { case 0 -> %s; case 1 -> %s; default -> %s; };"
              .formatted(target, value(), value(), value());
    };
  }

  private String inner(int depth) {
    return block(depth - 1, 1 + random.nextInt(2));
  }

  private String value() {
    return switch (random.nextInt(12)) {
      case 0, 1 -> pick(operands);
      case 2 -> "f.apply(" + pick(operands) + ")";
      case 3, 4 ->
          "%s%s(%s, %s, n, k, d)"
              .formatted(name, pick("Formula", "Either"), pick(operands), pick("x", "y", lit()));
      case 5 -> random.nextInt(4) == 0 ? "(T) null" : "y";
      default -> lit();
    };
  }

  private String condition() {
    return random.nextInt(4) == 0 ? pick("x == null", "y != null", "i == n") : comparison();
  }

  private String comparison() {
    String relation = pick("<", "<=", ">", ">=", "==", "!=");
    return "%s %s %s".formatted(expression(1), relation, pick(constant(), operand()));
  }

  private String lit() {
    return "Literals.<T>lit(" + expression(2) + ")";
  }

  private String read(String value) {
    return (dialect == Dialect.WHOLE ? "bits(" : "val(") + value + ")";
  }

  private String operand() {
    return read(pick(operands));
  }

  /** Every expression has an operand, so that none fails as a constant. */
  private String expression(int depth) {
    if (depth == 0) {
      return operand();
    }
    String left = expression(depth - 1);
    String right = random.nextBoolean() ? expression(depth - 1) : constant();
    String form =
        switch (random.nextInt(10)) {
          case 0 -> pick("-(%s)", "Math.abs(%s)", "Math.min(%s, %s)", "Math.max(%s, %s)");
          case 1 -> pick("n > 1 ? %s : %s", "%s < 2 ? %s : 3", "n > 0 ? %s : k > 0 ? %s : 1");
          case 2, 3, 4 -> ownForm();
          default -> pick("%s + %s", "%s - %s", "%s * %s", "%s / %s", "%s %% %s", "%2$s / %1$s");
        };
    return "(" + form.formatted(left, right) + ")";
  }

  private String ownForm() {
    return switch (dialect) {
      case ANY -> pick("%s * n", "%s + k", "Math.pow(%s, 3)", "%s - d");
      case FLOATING ->
          pick(
              "Math.sqrt(%s)",
              "StrictMath.sin(%s)",
              "%s * Math.PI",
              "%s * Math.log(2)",
              "Math.fma(%s, %s, 0.1)",
              "Math.scalb(%s, n)",
              "Math.floor(%s)",
              "Math.copySign(%s, %s)",
              "%s / d",
              "%s + k");
      case WHOLE ->
          pick(
              "%s & %s",
              "%s | %s",
              "%s ^ %s",
              "~%s",
              "%s << n",
              "%s >> k",
              "%s >>> 3",
              "%s << %s",
              "%s >>> %s",
              "Math.floorDiv(%s, %s)",
              "Math.floorMod(%s, 1L * %s)",
              "Math.addExact(%s, %s)",
              "Math.multiplyExact(%s, %s)",
              "Math.negateExact(%s)",
              "Math.incrementExact(%s)",
              "Math.decrementExact(%s)");
    };
  }

  private String constant() {
    return dialect == Dialect.FLOATING
        ? pick("0.1", "2", "(1.0 / 3)", "1e30", "n")
        : pick("1", "2", "7", "(-1)", "1000003", "n");
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
