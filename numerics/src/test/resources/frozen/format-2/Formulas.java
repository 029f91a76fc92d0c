package frozen;

import io.numlit.AnyNumber;
import java.util.Arrays;
import org.hipparchus.util.FastMath;

/** A library of plain methods, whose twins use every function of the twin format. See Callers. */
@AnyNumber
public class Formulas {
  public interface Curve {
    @AnyNumber
    double at(double x);
  }

  public static class Line implements Curve {
    @AnyNumber
    @Override
    public double at(double x) {
      return x * THIRD;
    }
  }

  static final double THIRD = 1.0 / 3;
  private static final double[][] TABLE = {{0.1, THIRD}, {0, -2.5}};
  static double[] outside = {0.7, 0.9};

  public static double scalars(double x, int n, long big, float single, Object label) {
    return (x * TABLE[0][1] + n) % 2 - big + single + Math.abs(TABLE[1][1]) * (label == null ? 0 : 1);
  }

  public static String questions(double x) {
    return (int) x + " " + (long) (x * 1e10) + " " + Math.round(x) + " " + Double.compare(x, 0.1)
        + " " + Double.isNaN(x) + " " + Double.isInfinite(x) + " " + Double.isFinite(x)
        + " " + (x < 0.1) + " " + (x > 0.1) + " " + (x == -2.5);
  }

  public static double[][] arrays(double[] row) {
    double[][] all = new double[4][];
    all[0] = Arrays.copyOf(row, 2);
    all[1] = Arrays.copyOfRange(outside.clone(), 1, 3);
    all[2] = new double[2];
    System.arraycopy(outside, 0, all[2], 1, 1);
    all[3] = (new double[1][1])[0];
    row[0]++;
    return all;
  }

  public static double functions(double x) {
    return FastMath.pow(x, 3) + Math.pow(x, 2) + StrictMath.sqrt(x) + Math.PI;
  }

  public static double guarded(double x) {
    try {
      return x < 0 ? Double.NaN : x;
    } catch (RuntimeException e) {
      return 0;
    }
  }

  @AnyNumber(long.class)
  public static long whole(long[] x, int count) {
    return (~x[0] & 0xFF) << count | (int) x[0] % 7;
  }
}
