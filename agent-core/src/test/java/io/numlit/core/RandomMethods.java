package io.numlit.core;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes random plain methods {@code m0, m1, ...} of {@code (a, b, v[], m[][], n)}, each with a
 * caller {@code call0, ...} that runs it in any type. For fractions it also writes {@code exact0,
 * ...}, the same programs with method calls in place of operators.
 */
final class RandomMethods {
  /** What the methods compute with. */
  enum Mode {
    /** All that a double has. */
    DOUBLE,
    /** Only what a fraction has too. */
    FRACTION,
    LONG
  }

  /** One piece of code in both spellings. */
  private record Code(String plain, String exact) {
    static Code same(String text) {
      return new Code(text, text);
    }

    static Code of(String plain, String exact, Code... parts) {
      return new Code(
          plain.formatted(Stream.of(parts).map(Code::plain).toArray()),
          exact.formatted(Stream.of(parts).map(Code::exact).toArray()));
    }

    static Code both(String pattern, Code... parts) {
      return of(pattern, pattern, parts);
    }
  }

  /** Several are one and the same double, and only their source tells them apart. */
  private static final List<Code> DOUBLES =
      List.of(
          new Code("(1.0 / 3)", "apply(of(1), \"/\", of(3))"),
          new Code("THIRD", "apply(of(1), \"/\", of(3))"),
          decimal("0.3333333333333333"),
          new Code("(0.1 + 0.2)", "of(\"0.3\")"),
          decimal("0.30000000000000004"),
          decimal("0.1"),
          decimal("0.1000000000000000000001"),
          decimal("1.0000000000000000000001"),
          decimal("1.0"),
          decimal("0.0"),
          decimal("2.5e1"),
          new Code("(-1.5)", "of(\"-1.5\")"),
          new Code("0x1p-2", "of(\"0.25\")"),
          new Code("TABLE[n & 1][1]", "((n & 1) == 0 ? of(\"0.7\") : apply(of(2), \"/\", of(7)))"));

  private static final List<Code> NARROWER =
      List.of(
          new Code("1", "of(1)"),
          new Code("3", "of(3)"),
          new Code("(7 / 2)", "of(3)"),
          new Code("'a'", "of(97)"),
          new Code("9007199254740993L", "of(9007199254740993L)"),
          new Code("(n / 2 + 1)", "of(n / 2 + 1)"),
          new Code("k", "of(k)"));

  private static final List<Code> FLOATS =
      List.of(
          new Code("0.1f", "new BigFraction((double) 0.1f)"),
          new Code("(n / 3f + 1)", "new BigFraction((double) (n / 3f + 1))"));

  private static final List<String> UNUSUAL_DOUBLES =
      List.of(
          "Double.NaN", "(1.0 / 0)", "(-0.0)", "Math.PI", "Double.MIN_VALUE", "1e300", "outside");

  private static final List<String> LONGS =
      List.of(
          "0L",
          "1L",
          "(-1L)",
          "THIRD",
          "(1L << 40)",
          "0x9E3779B97F4A7C15L",
          "Long.MIN_VALUE",
          "(Long.MAX_VALUE + 1)",
          "TABLE[n & 1][1]",
          "outside");

  private static final Pattern VARIABLE = Pattern.compile("(?<!')\\b[abkmnvwxz]\\b");

  private final Random random;
  private final Mode mode;
  private final String type;
  private int method;
  private int names;

  RandomMethods(Random random, Mode mode) {
    this.random = random;
    this.mode = mode;
    this.type = mode == Mode.LONG ? "long" : "double";
  }

  private static Code decimal(String text) {
    return new Code(text, "of(\"" + text + "\")");
  }

  /** The source of the class {@code demo.Demo}. */
  String source(int methods) {
    StringBuilder out =
        new StringBuilder(
            """
            package demo;
            import static io.numlit.Literals.*;
            import static io.numlit.core.numbers.Exact.*;
            import io.numlit.*;
            import java.util.Arrays;
            import org.hipparchus.fraction.BigFraction;
            public class Demo {
            """);
    out.append(
        mode == Mode.LONG
            ? "static final long THIRD = 100L / 3; static long outside = 12;"
                + " private static final long[][] TABLE = {{0, 7}, {1, 1L << 33}};\n"
            : "static final double THIRD = 1.0 / 3; static double outside = 0.6;"
                + " private static final double[][] TABLE = {{0, 0.7}, {1, 2.0 / 7}};\n");
    for (method = 0; method < methods; method++) {
      Code body = Code.both("%s\n%s\nreturn %s;", locals(), block(2, 5), value(2));
      String signature = "public static # %s(# a, # b, #[] v, #[][] m, int n) {\n%s\n}\n";
      out.append("@AnyNumber(" + type + ".class) ")
          .append(signature.formatted("m" + method, body.plain()).replace("#", type));
      if (mode == Mode.FRACTION) {
        out.append(signature.formatted("exact" + method, body.exact()).replace("#", "BigFraction"));
      }
      String caller =
          "@NumericLiterals public static <T> T call%d(T a, T b, T[] v, T[][] m, int n) {"
              + " return lit(m%<d(val(a), val(b), vals(v), vals(m), n)); }\n";
      out.append(
          (mode == Mode.LONG ? caller.replaceAll("vals?\\(", "bits(") : caller).formatted(method));
    }
    return out.append("}").toString();
  }

  private Code locals() {
    return Code.of(
        "int k = 0;\n# x = %s;\n#[] w = new #[3];\n#[][] z = new #[2][3];",
        "int k = 0;\n# x = %s;\n#[] w = zeros(3);\n#[][] z = {zeros(3), zeros(3)};", constant());
  }

  private Code block(int depth, int statements) {
    Code block = statement(depth);
    return statements == 1 ? block : Code.both("%s\n%s", block, block(depth, statements - 1));
  }

  private Code statement(int depth) {
    String name = "t" + names++;
    return switch (random.nextInt(depth == 0 ? 8 : 16)) {
      case 0, 1, 2, 3 -> Code.both("%s;", assignment(3));
      case 4 -> Code.both("k += %s %% 5;", whole());
      case 5 ->
          Code.both(
              "if (%s)\nthrow new IllegalStateException(\"at \" + %s);", rarely(), variable());
      case 6 -> arrayStatement();
      case 7 -> Code.both("if (%s)\nreturn %s;", rarely(), value(2));
      case 8, 9 ->
          Code.both(
              "if (%s) {\n%s\n} else {\n%s\n}", test(), block(depth - 1, 2), block(depth - 1, 1));
      case 10 ->
          Code.both(
              "for (int @ = 0; @ < 3; @++, k++) {\n%s\n}".replace("@", name), block(depth - 1, 2));
      case 11 ->
          Code.of(
              "for (# @ : v) {\nx -= @;\n%s\n}".replace("@", name),
              "for (# @ : v) {\nx = apply(x, \"-\", @);\n%s\n}".replace("@", name),
              block(depth - 1, 1));
      case 12 ->
          Code.both(
              pick(List.of(
                      "int @ = 0;\nwhile (@++ < 2 && %2$s) {\n%1$s\n}",
                      "int @ = 0;\ndo {\n%s\n} while (@++ < 2 && %s);"))
                  .replace("@", name),
              block(depth - 1, 2),
              test());
      case 13 ->
          Code.both(
              "switch (%s & 3) {\ncase 0:\n%s\ncase 1:\n%s\nbreak;\ndefault:\n%s\n}",
              whole(), statement(0), statement(depth - 1), statement(0));
      default ->
          Code.both(
              "try {\n%s\n} catch (RuntimeException @) {\n%s\n} finally {\n%s;\n}"
                  .replace("@", name),
              block(depth - 1, 3),
              statement(0),
              compound(variable(), constant()));
    };
  }

  private Code arrayStatement() {
    return switch (random.nextInt(6)) {
      case 0 -> Code.both("Arrays.fill(w, %s);", value(1));
      case 1 -> Code.same("w = v.clone();");
      case 2 ->
          new Code(
              "w = Arrays.copyOf(Arrays.copyOf(v, 2), 3);", "w = padded(Arrays.copyOf(v, 2), 3);");
      case 3 -> Code.same("System.arraycopy(w, 1, m[k & 1], 0, 2);");
      case 4 -> Code.same("z[k & 1] = m[n & 1];");
      default -> Code.both("w = new #[] {%s, %s, %s};", value(1), constant(), constant());
    };
  }

  private Code assignment(int depth) {
    Code target = variable();
    return switch (random.nextInt(6)) {
      case 0, 1 -> Code.both("%s = %s", target, value(depth));
      case 2 -> Code.of("%s++", "apply(%1$s = apply(%1$s, \"+\", of(1)), \"-\", of(1))", target);
      case 3 -> Code.of("--%s", "%1$s = apply(%1$s, \"-\", of(1))", target);
      default -> compound(target, operand(depth));
    };
  }

  private Code compound(Code target, Code operand) {
    Code operator = Code.same(operator());
    return Code.of("%s %s= %s", "%1$s = apply(%1$s, \"%2$s\", %3$s)", target, operator, operand);
  }

  private String operator() {
    return pick(
        mode == Mode.LONG && random.nextInt(3) == 0
            ? List.of("&", "|", "^", "<<", ">>", ">>>")
            : List.of("+", "-", "*", "+", "-", "*", "/", "%"));
  }

  /** Of the methods' own type. */
  private Code value(int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0 ? constant() : variable();
    }
    int less = depth - 1;
    return switch (random.nextInt(14)) {
      case 0 -> Code.of("(-%s)", "%s.negate()", value(less));
      case 1 -> Code.both("(%s ? %s : %s)", test(), value(less), value(less));
      case 2 -> Code.both("(%s)", assignment(less));
      case 3 -> Code.of("(#) %s", "of(%s)", whole());
      case 4 -> function(less);
      case 5 -> method == 0 ? value(less) : call(less);
      case 6 ->
          Code.both("(switch (k & 1) {\ncase 0 -> %s;\ndefault -> %s;\n})", variable(), variable());
      default -> binary(value(less), operand(less));
    };
  }

  /**
   * Folded longs are too often 0 or -1, and the build refuses two formulas that it cannot tell
   * apart.
   */
  private Code binary(Code left, Code right) {
    boolean folds =
        mode == Mode.LONG && !VARIABLE.matcher(left.plain() + " " + right.plain()).find();
    return Code.of(
        "(%s %s %s)",
        "apply(%s, \"%s\", %s)", folds ? variable() : left, Code.same(operator()), right);
  }

  private Code call(int depth) {
    Code callee = Code.of("m%s", "exact%s", Code.same("" + random.nextInt(Math.min(method, 3))));
    return Code.both("%s(%s, %s, w, m, k)", callee, value(depth), variable());
  }

  private Code function(int depth) {
    if (mode == Mode.FRACTION || random.nextBoolean()) {
      Code name = Code.same(pick(List.of("min", "max")));
      return random.nextBoolean()
          ? Code.of("Math.abs(%s)", "%s.abs()", value(depth))
          : Code.of(
              "Math.%s(%s, %s)", "apply(%2$s, \"%1$s\", %3$s)", name, value(depth), value(depth));
    }
    List<String> patterns =
        mode == Mode.LONG
            ? List.of("(~%s)", "Math.floorMod(%s, %s)", "(long) Long.signum(%s)")
            : List.of(
                "Math.sqrt(%s)",
                "Math.sin(%s)",
                "Math.exp(%s)",
                "Math.floor(%s)",
                "Math.pow(%s, %s)",
                "Math.pow(%s, 7)",
                "(double) Math.round(%s)");
    return Code.both(pick(patterns), value(depth), value(depth));
  }

  /** Of the methods' own type, or of one that Java widens to it. */
  private Code operand(int depth) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> pick(NARROWER);
      case 2 -> mode == Mode.LONG ? pick(NARROWER) : pick(FLOATS);
      default -> value(depth);
    };
  }

  private Code constant() {
    if (mode == Mode.LONG) {
      return Code.same(pick(LONGS));
    }
    return mode == Mode.DOUBLE && random.nextInt(8) == 0
        ? Code.same(pick(UNUSUAL_DOUBLES))
        : pick(DOUBLES);
  }

  private Code variable() {
    // The exact program evaluates a target twice, so only the others may count in an index.
    return Code.same(
        mode != Mode.FRACTION && random.nextInt(12) == 0
            ? "v[k++ & 3]"
            : pick(
                List.of(
                    "a",
                    "b",
                    "x",
                    "x",
                    "v[k & 1]",
                    "v[2]",
                    "w[n & 1]",
                    "m[k & 1][n & 1]",
                    "z[1][k & 1]")));
  }

  /** An int that depends on a variable, so that no compiler folds it. */
  private Code whole() {
    Code value = Code.of("(%s * %s)", "apply(%s, \"*\", %s)", variable(), constant());
    if (mode != Mode.FRACTION && random.nextInt(4) == 0) {
      return Code.both(
          (mode == Mode.LONG ? "Long" : "Double") + ".compare(%s, %s)", value, variable());
    }
    return random.nextBoolean()
        ? Code.of("(int) %s", "(int) cast(%s, 32)", value)
        : Code.of("(int) ((long) %s >> 1)", "(int) (cast(%s, 64) >> 1)", value);
  }

  private Code test() {
    if (mode == Mode.DOUBLE && random.nextInt(6) == 0) {
      return Code.both(
          "Double." + pick(List.of("isNaN", "isInfinite", "isFinite")) + "(%s)", value(1));
    }
    Code relation = Code.same(pick(List.of("<", "<=", ">", ">=", "==", "!=")));
    Code test = Code.of("%s %s %s", "compare(%1$s, %3$s) %2$s 0", variable(), relation, operand(1));
    return random.nextInt(4) == 0 ? Code.both("!(%s)", test) : test;
  }

  private Code rarely() {
    return Code.both("(k + n) %% 3 == 0 && %s", test());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
