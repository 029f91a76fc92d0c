package io.numlit.benchmarks.sweep;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Collects, for one width, the work on BigInteger that each operation replaces. */
final class Baselines {
  /**
   * One row of the sweep.
   *
   * @param title the operation's signature, and after a space whatever sets this row apart
   * @param work takes {@link Operands}
   */
  record Row(String title, Shape shape, MethodHandle work) {
    String signature() {
      return title.substring(0, title.indexOf(')') + 1);
    }
  }

  final Width width;
  final Shape full;
  private final List<Row> rows = new ArrayList<>();

  private Baselines(Width width) {
    this.width = width;
    Function<Random, BigInteger> any = any(width.full());
    full = new Shape(any, any, any, random -> 10, false);
  }

  static List<Row> of(Width width) {
    Baselines baselines = new Baselines(width);
    new ArithmeticBaselines(baselines).addAll();
    new BitBaselines(baselines).addAll();
    new ConversionBaselines(baselines).addAll();
    return List.copyOf(baselines.rows);
  }

  Function<Random, BigInteger> any(int length) {
    return random -> width.draw(random, length);
  }

  Function<Random, BigInteger> positive(int length) {
    return any(length).andThen(BigInteger::abs);
  }

  // A result that is primitive stays so: a box would cost more than many operations do.

  void object(String title, Shape shape, Function<Operands, Object> work) {
    add(title, shape, Function.class, work);
  }

  void number(String title, Shape shape, ToLongFunction<Operands> work) {
    add(title, shape, ToLongFunction.class, work);
  }

  void floating(String title, Shape shape, ToDoubleFunction<Operands> work) {
    add(title, shape, ToDoubleFunction.class, work);
  }

  void test(String title, Shape shape, Predicate<Operands> work) {
    add(title, shape, Predicate.class, work);
  }

  private void add(String title, Shape shape, Class<?> kind, Object work) {
    for (var method : kind.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        try {
          MethodHandle bound = MethodHandles.publicLookup().unreflect(method).bindTo(work);
          rows.add(
              new Row(
                  title, shape, bound.asType(methodType(method.getReturnType(), Operands.class))));
        } catch (IllegalAccessException impossible) {
          throw new LinkageError(kind + " is public", impossible);
        }
      }
    }
  }
}
