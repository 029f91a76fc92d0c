package example;

import io.numlit.AnyNumber;

/** Gaussian elimination, and a matrix on which it needs more than a double. */
@AnyNumber
public final class LinearSystems {
  private LinearSystems() {}

  /** Solves the Hilbert system of this size whose solution is all ones. */
  public static double[] solveHilbert(int size) {
    double[][] matrix = new double[size][size];
    double[] right = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = 1.0 / (i + j + 1);
        right[i] += matrix[i][j];
      }
    }
    solve(matrix, right);
    return right;
  }

  /** Works in place, and leaves the solution in {@code b}. */
  public static void solve(double[][] a, double[] b) {
    int n = b.length;
    for (int column = 0; column < n; column++) {
      bringUpPivot(a, b, column);
      for (int i = column + 1; i < n; i++) {
        double factor = a[i][column] / a[column][column];
        for (int j = column; j < n; j++) {
          a[i][j] -= factor * a[column][j];
        }
        b[i] -= factor * b[column];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        b[i] -= a[i][j] * b[j];
      }
      b[i] /= a[i][i];
    }
  }

  private static void bringUpPivot(double[][] a, double[] b, int column) {
    int pivot = column;
    for (int i = column + 1; i < b.length; i++) {
      if (Math.abs(a[i][column]) > Math.abs(a[pivot][column])) {
        pivot = i;
      }
    }
    if (a[pivot][column] == 0) {
      throw new IllegalArgumentException("the matrix is singular");
    }
    double[] row = a[pivot];
    a[pivot] = a[column];
    a[column] = row;
    double value = b[pivot];
    b[pivot] = b[column];
    b[column] = value;
  }
}
