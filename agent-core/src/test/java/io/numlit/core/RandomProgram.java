package io.numlit.core;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes the body of a method with random control flow, a statement a line. Every site divides by a
 * number of its own, which Java folds to 0, and has that number again as a plain argument beside
 * it.
 */
final class RandomProgram {
  /** What the programs use; they are instance methods of subclasses of this. */
  static final String BASE =
      """
      class Base {
        record Box(Object content) {}
        static final boolean DEBUG = false, ON = true;
        final boolean off = false;
        static boolean p, q; static int n; static Object o; static String s; static int[] all;
        static boolean use(Double value, int number) { return p; }
        static Double operand(int number) { return null; }
        static boolean takes(Runnable code) { return p; }
        static boolean both(boolean a, boolean b) { return p; }
        static java.io.StringReader open(boolean b) { return null; }
      }
      """;

  private final Random random;
  private final boolean patterns;
  private int numbers = 2;
  private int patternSwitchesAround;

  /** With {@code patterns}, the programs need Java 22. */
  RandomProgram(Random random, boolean patterns) {
    this.random = random;
    this.patterns = patterns;
  }

  String body() {
    return statements(3, List.of("return;")) + call();
  }

  private String statements(int depth, List<String> jumps) {
    StringBuilder code = new StringBuilder();
    for (int left = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2); left > 0; left--) {
      code.append(statement(depth, jumps));
    }
    return code.toString();
  }

  private String block(int depth, List<String> jumps) {
    return "{\n" + statements(depth, jumps) + "}\n";
  }

  /** Must stand inside an {@code if}, or Java may find the next statement unreachable. */
  private String blockThatMayJump(int depth, List<String> jumps) {
    return "{\n" + statements(depth, jumps) + (random.nextInt(3) == 0 ? jump(jumps) : "") + "}\n";
  }

  private String jump(List<String> jumps) {
    return (jumps.isEmpty() || random.nextInt(6) == 0 ? "throw new Error();" : oneOf(jumps)) + "\n";
  }

  private String statement(int depth, List<String> jumps) {
    int inner = depth - 1;
    return switch (random.nextInt(depth <= 0 ? 3 : 16)) {
      case 0 -> call();
      case 1 -> "q = " + condition(2) + ";\n";
      case 2 -> "if (" + condition(1) + ")\n" + jump(jumps);
      case 3 -> "if (" + condition(2) + ") " + blockThatMayJump(inner, jumps);
      case 4 ->
          "if ("
              + condition(2)
              + ") "
              + blockThatMayJump(inner, jumps)
              + "else "
              + block(inner, jumps);
      case 5, 6, 7 -> maybe(loop(inner, jumps));
      case 8, 9 -> maybe(attempt(inner, jumps));
      case 10 -> labelledBlock(inner, jumps);
      case 11 -> maybe(switchStatement(inner, jumps));
      case 12 -> "if (" + switchExpression(inner) + ")\n" + call();
      case 13 -> "both(" + nestedCode(inner) + ", " + nestedCode(inner) + ");\n";
      case 14 -> "synchronized (Base.class) " + block(inner, jumps);
      default -> "assert " + condition(1) + " : " + site() + ";\n";
    };
  }

  private String maybe(String statement) {
    return "if (" + oneOf(List.of("ON", "p")) + ")\n" + statement;
  }

  private String labelledBlock(int depth, List<String> jumps) {
    String label = name();
    return label + ": " + block(depth, with(jumps, "break " + label + ";"));
  }

  private String loop(int depth, List<String> jumps) {
    String label = name();
    String body =
        blockThatMayJump(
            depth,
            with(jumps, "break;", "continue;", "break " + label + ";", "continue " + label + ";"));
    // Java refuses a loop whose condition is the constant false.
    String test =
        random.nextInt(6) == 0
            ? "ON"
            : "(" + condition(2) + oneOf(List.of(") && ", ") || ")) + oneOf(List.of("p", site()));
    String loop =
        switch (random.nextInt(4)) {
          case 0 -> "while (" + test + ") " + body;
          case 1 -> "do " + body + "while (" + test + ");\n";
          case 2 -> "for (" + site() + "; " + test + "; " + site() + ") " + body;
          default -> "for (int " + name() + " : " + site() + " ? all : null) " + body;
        };
    return label + ": " + loop;
  }

  private String attempt(int depth, List<String> jumps) {
    String resource = random.nextInt(5) == 0 ? "(var " + name() + " = open(" + site() + ")) " : "";
    StringBuilder code = new StringBuilder("try " + resource + blockThatMayJump(depth, jumps));
    List<String> caught = List.of("RuntimeException", "Error").subList(0, random.nextInt(3));
    for (String type : caught) {
      code.append("catch (" + type + " " + name() + ") " + blockThatMayJump(depth, jumps));
    }
    if (caught.isEmpty() || random.nextBoolean()) {
      code.append("finally " + blockThatMayJump(depth, jumps));
    }
    return code.toString();
  }

  private String switchStatement(int depth, List<String> jumps) {
    List<String> labels =
        switch (random.nextInt(patterns ? 5 : 3)) {
          case 0 -> List.of("n", "case 7", "default", "case 1");
          case 1 -> List.of("s", "case \"b\"", "case \"a\"");
          case 2 -> List.of("1", "case 2", "case 1", "default");
          default ->
              List.of(
                  "o",
                  "case Box(String _) when p && (" + condition(1) + ")",
                  "case Box(Integer _)",
                  "case Long _ when " + site(),
                  "default");
        };
    boolean arrows = random.nextBoolean();
    int around = patternSwitchesAround;
    patternSwitchesAround += labels.get(0).equals("o") ? 1 : 0;
    StringBuilder code = new StringBuilder("switch (" + labels.get(0) + ") {\n");
    for (String label : labels.subList(1, labels.size())) {
      code.append(
          label + (arrows ? " -> " : ": ") + blockThatMayJump(depth, with(jumps, "break;")));
    }
    patternSwitchesAround = around;
    return code + "}\n";
  }

  private String switchExpression(int depth) {
    return "switch (n) {\ncase 1 -> %s;\ndefault -> {\n%syield %s;\n}\n}"
        .formatted(condition(1), statements(depth, List.of("yield q;")), condition(1));
  }

  private String nestedCode(int depth) {
    String body = block(depth, List.of("return;"));
    // javac 25 crashes on an anonymous class in a case that it copies.
    return switch (random.nextInt(patternSwitchesAround > 0 ? 2 : 4)) {
      case 0 -> "takes(() -> " + body + ")";
      case 2 -> "takes(new Runnable() {\npublic void run() " + body + "})";
      case 1 -> "takes(() -> " + site() + ")";
      default -> "takes(() -> new Object() { boolean field = " + site() + "; })";
    };
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth <= 0 ? 6 : 13)) {
      case 0, 1 -> site();
      case 2 -> oneOf(List.of("p", "n > 0", "new Base().off"));
      case 3 -> oneOf(List.of("DEBUG", "ON"));
      case 4 -> "val(operand(%d)) > 1 / %<d".formatted(++numbers);
      case 5 -> random.nextInt(4) == 0 ? siteWithArms() : site();
      case 6, 7 -> "(" + condition(depth - 1) + " && " + condition(depth - 1) + ")";
      case 8, 9 -> "(" + condition(depth - 1) + " || " + condition(depth - 1) + ")";
      case 10 -> "!(" + condition(depth - 1) + ")";
      case 11 ->
          "((%s) %s (%s))"
              .formatted(condition(depth - 1), oneOf(List.of("&", "|", "==", "^")), condition(0));
      default ->
          "(%s ? %s : %s)".formatted(condition(depth - 1), condition(depth - 1), condition(0));
    };
  }

  private String siteWithArms() {
    return "use(lit(%s ? 1 / %d : 2 / %<d), %<d)".formatted(condition(1), ++numbers);
  }

  private String call() {
    return site() + ";\n";
  }

  private String site() {
    // Inferring the type takes javac most of its time.
    return "use(Literals.<Double>lit(1 / %d), %<d)".formatted(++numbers);
  }

  private String name() {
    return "v" + ++numbers;
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> with(List<String> jumps, String... more) {
    return Stream.concat(jumps.stream(), Stream.of(more)).toList();
  }
}
