package io.numlit.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes classes that nest lambdas, local classes, initializers and constructors at random, with
 * annotations and {@code NumericType}s of distinct precisions at random levels. Each site is given
 * the precision that the manual promises it, or a comment that expects a build error.
 */
final class RandomScopes {
  /** What is in force at a place. A precision of 0 stands for none. */
  private record Scope(int annotated, int typed, Reach reach, List<String> variables, int depth) {
    Scope annotated(int precision) {
      return precision == 0 ? this : new Scope(precision, typed, reach, variables, depth);
    }

    Scope typed(int precision, Reach where) {
      return precision == 0 ? this : new Scope(annotated, precision, where, variables, depth);
    }

    Scope parameter(int precision) {
      List<String> more = new ArrayList<>(variables);
      more.add(nameOf(precision));
      return precision == 0 ? this : new Scope(annotated, precision, Reach.VARIABLE, more, depth);
    }

    Scope deeper() {
      return new Scope(annotated, typed, reach, variables, depth + 1);
    }
  }

  private enum Reach {
    VARIABLE,
    FIELD,
    NONE
  }

  private enum Kind {
    STATIC,
    MEMBER,
    LOCAL
  }

  private static final String TYPE = "NumericType<BigDecimal>";
  private static final String NUMBER = "1." + "1234567".repeat(14);
  private static final int MAX_DEPTH = 5;
  private static final String SUPPORT =
      """
      static final List<String> WRONG = new ArrayList<>();
      static final Set<Integer> RUN = new HashSet<>();
      static NumericType<BigDecimal> digits(int n) { return NumericType.decimal(new MathContext(n)); }
      static int note(int site, int expected, BigDecimal x) {
        RUN.add(site);
        if (x.precision() != expected) WRONG.add("site " + site + " has " + x.precision() + " digits");
        return 0;
      }
      static class Base { Base(int unused) {} }
      """;

  private final Random random;
  private final boolean withErrors;
  private final StringBuilder text = new StringBuilder();
  private int names;
  private int precisions;
  private int sites;
  private int errors;

  /** {@code withErrors} keeps the sites that must be refused; the rest is the same either way. */
  RandomScopes(long seed, int classes, boolean withErrors) {
    this.random = new Random(seed);
    this.withErrors = withErrors;
    List<String> uses = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      uses.add(declare(Kind.STATIC, new Scope(0, 0, Reach.FIELD, List.of(), 0)));
    }
    line("static Object run() {");
    uses.forEach(this::line);
    line("return Arrays.asList(RUN.size(), WRONG); }");
  }

  /** Members whose {@code run()} gives the number of sites that ran, and the wrong ones. */
  String members() {
    return SUPPORT + text;
  }

  int sites() {
    return sites;
  }

  int errors() {
    return errors;
  }

  private void statements(Scope outside) {
    Scope scope = outside.deeper();
    if (!scope.variables().isEmpty() && random.nextInt(5) == 0) {
      // The compiler captures what is mentioned, which must not change any precision.
      line(scope.variables().get(random.nextInt(scope.variables().size())) + ".hashCode();");
    }
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      switch (scope.depth() >= MAX_DEPTH ? 0 : random.nextInt(6)) {
        case 1, 2 -> lambda(scope, scope);
        case 3 -> anonymous(scope);
        case 4 -> line(declare(Kind.LOCAL, scope));
        default -> site(scope, "%s;");
      }
    }
  }

  private void site(Scope scope, String statement) {
    int expected = scope.typed() != 0 ? scope.typed() : scope.annotated();
    String call = "note(%d, %d, lit(%s * 3))";
    if (scope.reach() != Reach.NONE) {
      int digits = expected == 0 ? NUMBER.length() - 1 : expected;
      line(statement.formatted(call.formatted(sites++, digits, NUMBER)));
    } else if (withErrors) {
      errors++;
      line(statement.formatted(call.formatted(-1, 0, NUMBER)) + " // error: out of reach");
    } else {
      line(statement.formatted("Math.abs(0)"));
    }
  }

  /** In an initializer, the sites of a lambda and those of a class in it have different scopes. */
  private void lambda(Scope ofSites, Scope ofClasses) {
    int precision = maybePrecision(3);
    boolean second = random.nextBoolean();
    String parameters = second ? "Long, " + TYPE : TYPE + ", Long";
    if (precision == 0) {
      line("((Runnable) () -> {");
    } else {
      String pair = second ? "n" + names++ + ", %s" : "%s, n" + names++;
      line("((BiConsumer<%s>) (%s) -> {".formatted(parameters, pair.formatted(nameOf(precision))));
    }
    if (ofSites.equals(ofClasses) || precision != 0) {
      statements(ofSites.parameter(precision));
    } else {
      site(ofSites, "%s;");
      anonymous(ofClasses.deeper());
    }
    String arguments = (second ? "0L, %s" : "%s, 0L").formatted(argument(precision));
    line(precision == 0 ? "}).run();" : "}).accept(" + arguments + ");");
  }

  private void anonymous(Scope scope) {
    line("new Object() {");
    Scope inside = field(scope);
    initializers(inside, inside, inside);
    line("}" + method(inside) + ";");
  }

  /** Declares a class, and returns the statements that use it with each of its constructors. */
  private String declare(Kind kind, Scope outside) {
    String name = "C" + names++;
    int annotated = maybePrecision(3);
    line(
        annotation(annotated, "")
            + (kind == Kind.STATIC ? "static " : "")
            + "class "
            + name
            + " extends Base {");
    Scope around = outside.annotated(annotated).deeper();
    Scope inside = field(around);
    boolean hasField = inside.typed() != around.typed();
    int precision = maybePrecision(2);
    int constructors = 1 + random.nextInt(3);
    boolean inAll = precision == 0 || constructors == 1 || random.nextInt(4) > 0;
    if (inAll) {
      Scope withParameter = inside.typed(precision, Reach.VARIABLE);
      initializers(withParameter, withParameter, hasField ? inside : withParameter);
    } else {
      // A site directly in the initializer would follow each constructor, so there is none.
      Scope shared = hasField ? inside : inside.typed(precision, Reach.NONE);
      initializers(null, shared, shared);
    }
    List<String> creations = new ArrayList<>();
    for (int i = 0; i < constructors; i++) {
      int own = inAll || i > 0 ? precision : 0;
      creations.add(constructor(name, i, own, around, inside));
    }
    if (random.nextInt(3) == 0) {
      line(
          annotation(maybePrecision(2), "")
              + name
              + "(String s) { this("
              + creations.get(0)
              + "); }");
      creations.add("\"\"");
    }
    String call = method(inside);
    line("}");
    StringBuilder uses = new StringBuilder();
    for (String arguments : creations) {
      boolean byReference = kind == Kind.LOCAL && arguments.equals("\"\"");
      String creation = byReference ? "((Function<String, %s>) %<s::new).apply(%s)" : "new %s(%s)";
      uses.append(creation.formatted(name, arguments)).append(call).append(";\n");
    }
    return uses.toString();
  }

  /** Writes a constructor with {@code padding} other parameters, and returns its arguments. */
  private String constructor(String name, int padding, int precision, Scope around, Scope inside) {
    List<String> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < padding; i++) {
      parameters.add("long n" + names++);
      arguments.add("0L");
    }
    if (precision != 0) {
      parameters.add(TYPE + " " + nameOf(precision));
      arguments.add(argument(precision));
    }
    int annotated = maybePrecision(2);
    boolean shallow = annotated != 0 && random.nextBoolean();
    line(
        annotation(annotated, shallow ? ", nested = false" : "")
            + name
            + "("
            + String.join(", ", parameters)
            + ") {");
    if (random.nextInt(3) == 0) {
      // Before super(...) there are no fields, and so none that hold the variables around the
      // class.
      boolean lost = around.typed() != 0 && around.reach() == Reach.VARIABLE;
      Scope early = lost ? around.typed(around.typed(), Reach.NONE) : around;
      site(early.annotated(annotated).parameter(precision), "super(%s);");
    } else {
      line("super(0);");
    }
    Scope scope = inside.annotated(annotated).parameter(precision);
    if (shallow || padding > 0) {
      site(scope, "%s;");
    } else {
      statements(scope);
    }
    line("}");
    return String.join(", ", arguments);
  }

  private Scope field(Scope scope) {
    int precision = maybePrecision(4);
    if (precision != 0) {
      String access = random.nextBoolean() ? "private " : "";
      line("%sfinal %s f%d = %s;".formatted(access, TYPE, names++, argument(precision)));
    }
    return scope.typed(precision, Reach.FIELD);
  }

  private void initializers(Scope ofSites, Scope ofLambdas, Scope ofClasses) {
    if (ofSites != null && random.nextInt(3) == 0) {
      site(ofSites, "int i" + names++ + " = %s;");
    }
    if (ofClasses.depth() < MAX_DEPTH - 1 && random.nextInt(3) == 0) {
      String name = "r" + names++;
      line("final Runnable " + name + " = () -> {");
      site(ofLambdas, "%s;");
      lambda(ofLambdas.deeper(), ofClasses.deeper());
      line("};");
      line("{ " + name + ".run(); }");
    }
    if (ofClasses.depth() < MAX_DEPTH - 1 && random.nextInt(4) == 0) {
      line("{");
      anonymous(ofClasses.deeper());
      line("}");
    }
  }

  /** Writes a method, perhaps with a member class that it uses, and returns a call of it. */
  private String method(Scope scope) {
    boolean hasMember = scope.depth() < MAX_DEPTH - 1 && random.nextInt(4) == 0;
    String uses = hasMember ? declare(Kind.MEMBER, scope) : "";
    int annotated = maybePrecision(3);
    int precision = maybePrecision(3);
    String parameter = precision == 0 ? "" : ", " + TYPE + " " + nameOf(precision);
    line(annotation(annotated, "") + "void go(double n" + names++ + parameter + ") {");
    line(uses);
    statements(scope.annotated(annotated).parameter(precision));
    line("}");
    return precision == 0 ? ".go(0)" : ".go(0, " + argument(precision) + ")";
  }

  /** One time in {@code odds}, a precision that no code nearby has; else 0. */
  private int maybePrecision(int odds) {
    return random.nextInt(odds) == 0 ? 2 + precisions++ % 95 : 0;
  }

  private static String annotation(int precision, String more) {
    return precision == 0 ? "" : "@NumericLiterals(precision = " + precision + more + ") ";
  }

  private static String nameOf(int precision) {
    return "t" + precision;
  }

  private static String argument(int precision) {
    return "digits(" + precision + ")";
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
