package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import java.util.List;

/** The four-node finite element on the square from (-1, -1) to (1, 1). */
@NumericLiterals
final class BilinearElement<T extends Number> {
  private final NumericType<T> type;

  BilinearElement(NumericType<T> type) {
    this.type = type;
  }

  /** The shape functions at a point, anticlockwise from the node at (-1, -1). */
  List<T> shapes(T xi, T eta) {
    T n1 = lit(0.25 * (1 - val(xi)) * (1 - val(eta)));
    T n2 = lit(0.25 * (1 + val(xi)) * (1 - val(eta)));
    T n3 = lit(0.25 * (1 + val(xi)) * (1 + val(eta)));
    T n4 = lit(0.25 * (1 - val(xi)) * (1 + val(eta)));
    return List.of(n1, n2, n3, n4);
  }

  /** An entry of the mass matrix, by 2 x 2 Gauss quadrature, which is exact for it. */
  T mass(int row, int column) {
    List<T> gaussPoints = List.of(lit(-1 / Math.sqrt(3)), lit(1 / Math.sqrt(3)));
    T sum = lit(0);
    for (T xi : gaussPoints) {
      for (T eta : gaussPoints) {
        List<T> n = shapes(xi, eta);
        sum = lit(val(sum) + val(n.get(row)) * val(n.get(column)));
      }
    }
    return sum;
  }
}
