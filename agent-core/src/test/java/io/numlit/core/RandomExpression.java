package io.numlit.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Writes a random expression as Java source, and evaluates it beside, with the JDK's arithmetic
 * alone. The source may use {@code T x}, {@code int n} and {@code boolean yes}.
 */
final class RandomExpression<T extends Comparable<T>> {
  static final int X = 7;
  static final int N = -3;
  static final MathContext CONTEXT = new MathContext(40);

  /** {@code value} throws where the expression has none. */
  record Term<T>(String source, Supplier<T> value, boolean constant) {}

  /** An operator, and how it is computed on variables and on constants. */
  record Op<T>(String format, BinaryOperator<T> onVariables, BinaryOperator<T> onConstants) {
    Op(String format, BinaryOperator<T> always) {
      this(format, always, always);
    }
  }

  private final Random random;
  private final Function<String, T> parse;
  private final List<Op<T>> operators;
  private final boolean integral;

  private RandomExpression(
      Random random, Function<String, T> parse, boolean integral, List<Op<T>> operators) {
    this.random = random;
    this.parse = parse;
    this.integral = integral;
    this.operators = operators;
  }

  static RandomExpression<Double> ofDouble(Random random) {
    return new RandomExpression<>(
        random,
        Double::valueOf,
        false,
        List.<Op<Double>>of(
            new Op<>("(%s + %s)", (a, b) -> a + b),
            new Op<>("(%s - %s)", (a, b) -> a - b),
            new Op<>("(%s * %s)", (a, b) -> a * b),
            new Op<>("(%s / %s)", (a, b) -> a / nonZero(b)),
            new Op<>("(%s %% %s)", (a, b) -> a % nonZero(b)),
            new Op<>("Math.max(%s, -%s)", (a, b) -> Math.max(a, -b)),
            new Op<>("(%s * Math.sqrt(Math.abs(%s)))", (a, b) -> a * Math.sqrt(Math.abs(b)))));
  }

  static RandomExpression<Long> ofLong(Random random, boolean withMasks) {
    List<Op<Long>> masks =
        List.of(
            new Op<Long>("(%s & ~%s)", (a, b) -> a & ~b),
            new Op<Long>("(%s ^ %s >> 35)", (a, b) -> a ^ (b >> 35)),
            new Op<Long>("(%s | %s >>> 2)", (a, b) -> a | (b >>> 2)));
    List<Op<Long>> operators = new ArrayList<>(withMasks ? masks : List.of());
    operators.addAll(
        List.<Op<Long>>of(
            new Op<>("(%s + %s)", (a, b) -> a + b, Math::addExact),
            new Op<>("(%s - %s)", (a, b) -> a - b, Math::subtractExact),
            new Op<>("(%s * %s)", (a, b) -> a * b, Math::multiplyExact),
            new Op<>("(%s / %s)", (a, b) -> a / b),
            new Op<>("(%s %% %s)", (a, b) -> a % b),
            new Op<>("Math.min(%s, %s)", Math::min)));
    return new RandomExpression<>(random, Long::valueOf, true, operators);
  }

  static RandomExpression<BigDecimal> ofBigDecimal(Random random) {
    return new RandomExpression<>(
        random,
        BigDecimal::new,
        false,
        List.<Op<BigDecimal>>of(
            new Op<>("(%s + %s)", (a, b) -> a.add(b, CONTEXT)),
            new Op<>("(%s - %s)", (a, b) -> a.subtract(b, CONTEXT)),
            new Op<>("(%s * %s)", (a, b) -> a.multiply(b, CONTEXT)),
            new Op<>("(%s / %s)", (a, b) -> a.divide(b, CONTEXT)),
            new Op<>("(%s * Math.abs(%s))", (a, b) -> a.multiply(b.abs(), CONTEXT))));
  }

  private static double nonZero(double divisor) {
    if (divisor == 0) {
      throw new ArithmeticException();
    }
    return divisor;
  }

  /** An expression all of whose parts have a value. */
  Term<T> next(int depth) {
    while (true) {
      Term<T> term = depth == 0 || random.nextInt(6) == 0 ? leaf() : branch(depth);
      try {
        T value = term.value().get();
        return new Term<>(term.source(), () -> value, term.constant());
      } catch (ArithmeticException hasNoValue) {
        // Draw another.
      }
    }
  }

  private Term<T> branch(int depth) {
    Term<T> a = next(depth - 1);
    Term<T> b = next(depth - 1);
    int kind = random.nextInt(10);
    if (kind == 0) {
      boolean first = random.nextBoolean();
      String source = "(%s ? %s : %s)".formatted(first ? "yes" : "!yes", a.source(), b.source());
      return new Term<>(source, first ? a.value() : b.value(), false);
    } else if (kind == 1) {
      Term<T> bound = next(depth - 1);
      boolean first = parse.apply("" + X).compareTo(bound.value().get()) < 0;
      String source = "(%s < %s ? %s : %s)".formatted(x(), bound.source(), a.source(), b.source());
      return new Term<>(source, first ? a.value() : b.value(), false);
    }
    Op<T> op = operators.get(random.nextInt(operators.size()));
    boolean constant = a.constant() && b.constant();
    BinaryOperator<T> compute = constant ? op.onConstants() : op.onVariables();
    return new Term<>(
        op.format().formatted(a.source(), b.source()),
        () -> compute.apply(a.value().get(), b.value().get()),
        constant);
  }

  private Term<T> leaf() {
    int bits = random.nextInt();
    String whole = "" + (1 + random.nextInt(99));
    String fraction = random.nextInt(100) + "." + random.nextInt(1000) + random.nextLong(1L << 62);
    return switch (random.nextInt(integral ? 6 : 8)) {
      case 0 -> term(x(), "" + X, false);
      case 1 -> term("n", "" + N, false);
      case 2 -> term("0x" + Integer.toHexString(bits), Integer.toUnsignedString(bits), true);
      case 3 -> term("(" + bits + "L)", "" + bits, true);
      case 4, 5 -> term(whole, whole, true);
      case 6 -> term(fraction, fraction, true);
      default -> term(whole + "e-2f", whole + "e-2", true);
    };
  }

  private String x() {
    return integral ? "bits(x)" : "val(x)";
  }

  private Term<T> term(String source, String value, boolean constant) {
    return new Term<>(source, () -> parse.apply(value), constant);
  }
}
