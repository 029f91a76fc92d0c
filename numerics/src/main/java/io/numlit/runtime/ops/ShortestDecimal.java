package io.numlit.runtime.ops;

import static java.util.Objects.requireNonNull;

import io.numlit.Literal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The shortest decimal that reads back as a given double or float, and the nearest of those. The
 * JDK's own text is not shortest before JDK 19, and results must not depend on the JDK.
 */
public final class ShortestDecimal {
  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);

  private final BigDecimal exact;
  private final BigDecimal low;
  private final BigDecimal high;
  private final boolean ownsTies;

  private ShortestDecimal(double value, boolean single) {
    float narrow = (float) value;
    exact = new BigDecimal(value);
    low =
        exact
            .add(new BigDecimal(single ? Math.nextDown(narrow) : Math.nextDown(value)))
            .multiply(HALF);
    high = exact.add(new BigDecimal(single ? Math.ulp(narrow) : Math.ulp(value)).multiply(HALF));
    ownsTies = ((single ? Float.floatToIntBits(narrow) : Double.doubleToLongBits(value)) & 1) == 0;
  }

  public static Literal literal(double value, boolean single) {
    return Literal.parse(of(value, single).toString());
  }

  /** Treats {@code value} as a float when {@code single}. */
  public static BigDecimal of(double value, boolean single) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("it is not a finite number");
    }
    double magnitude = Math.abs(value);
    BigDecimal found = withFewDigits(magnitude, single);
    if (found == null) {
      found = new ShortestDecimal(magnitude, single).search();
    }
    return value < 0 ? found.negate() : found;
  }

  /**
   * No two decimals of 15 digits share a double, nor of 6 a float. While the digits and the power
   * of ten are exact, one division tells whether a decimal reads back.
   */
  private static @Nullable BigDecimal withFewDigits(double magnitude, boolean single) {
    double power = 1;
    for (int scale = 0; scale <= (single ? 10 : 22); scale++, power *= 10) {
      double digits = Math.rint(magnitude * power);
      if (digits >= (single ? 1e6 : 1e15)) {
        break;
      }
      if (magnitude == (single ? (float) digits / (float) power : digits / power)) {
        return BigDecimal.valueOf((long) digits, scale);
      }
    }
    return null;
  }

  private BigDecimal search() {
    int tooFew = 0;
    int enough = 17;
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (candidate(middle) == null) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return requireNonNull(candidate(enough));
  }

  private @Nullable BigDecimal candidate(int digits) {
    BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    if (readsBack(nearest)) {
      return nearest;
    }
    // At a power of two the interval reaches further above than below.
    BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
    return readsBack(above) ? above : null;
  }

  private boolean readsBack(BigDecimal decimal) {
    int margin = Math.min(decimal.compareTo(low), high.compareTo(decimal));
    return margin > 0 || (margin == 0 && ownsTies);
  }
}
