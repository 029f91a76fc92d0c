package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** The Dormand-Prince 5(4) method for y' = f(t, y), with adaptive steps. */
@NumericLiterals
final class DormandPrince<T extends Number> {
  private final NumericType<T> type;
  private final List<T> c;
  private final List<List<T>> a;
  private final List<T> b5;
  private final List<T> b4;

  /** javac folds {@code 35.0 / 384} to a double, but numlit divides in {@code T}. */
  DormandPrince(NumericType<T> type) {
    this.type = type;
    c = List.of(lit(0), lit(1.0 / 5), lit(3.0 / 10), lit(4.0 / 5), lit(8.0 / 9), lit(1), lit(1));
    b5 =
        List.of(
            lit(35.0 / 384),
            lit(0),
            lit(500.0 / 1113),
            lit(125.0 / 192),
            lit(-2187.0 / 6784),
            lit(11.0 / 84));
    b4 =
        List.of(
            lit(5179.0 / 57600),
            lit(0),
            lit(7571.0 / 16695),
            lit(393.0 / 640),
            lit(-92097.0 / 339200),
            lit(187.0 / 2100),
            lit(1.0 / 40));
    a =
        List.of(
            List.of(),
            List.of(lit(1.0 / 5)),
            List.of(lit(3.0 / 40), lit(9.0 / 40)),
            List.of(lit(44.0 / 45), lit(-56.0 / 15), lit(32.0 / 9)),
            List.of(
                lit(19372.0 / 6561), lit(-25360.0 / 2187), lit(64448.0 / 6561), lit(-212.0 / 729)),
            List.of(
                lit(9017.0 / 3168),
                lit(-355.0 / 33),
                lit(46732.0 / 5247),
                lit(49.0 / 176),
                lit(-5103.0 / 18656)),
            b5);
  }

  /** Returns y(end), keeping the estimated error of each step within the tolerance. */
  T integrate(BinaryOperator<T> f, T start, T initial, T end, T tolerance) {
    T t = start;
    T y = initial;
    T h = lit((val(end) - val(start)) / 16);
    while (val(t) < val(end)) {
      h = lit(Math.min(val(h), val(end) - val(t)));
      List<T> k = slopes(f, t, y, h);
      T fifthOrder = dot(b5, k);
      T error = lit(Math.abs(val(h) * (val(fifthOrder) - val(dot(b4, k)))));
      if (val(error) > val(tolerance)) {
        h = lit(val(h) / 2);
        continue;
      }
      t = lit(val(t) + val(h));
      y = lit(val(y) + val(h) * val(fifthOrder));
      // Twice the step makes 32 times the error.
      if (64 * val(error) < val(tolerance)) {
        h = lit(2 * val(h));
      }
    }
    return y;
  }

  private List<T> slopes(BinaryOperator<T> f, T t, T y, T h) {
    List<T> k = new ArrayList<>();
    for (int i = 0; i < c.size(); i++) {
      k.add(
          f.apply(
              lit(val(t) + val(c.get(i)) * val(h)), lit(val(y) + val(h) * val(dot(a.get(i), k)))));
    }
    return k;
  }

  private T dot(List<T> weights, List<T> slopes) {
    T sum = lit(0);
    for (int i = 0; i < weights.size(); i++) {
      sum = lit(val(sum) + val(weights.get(i)) * val(slopes.get(i)));
    }
    return sum;
  }
}
