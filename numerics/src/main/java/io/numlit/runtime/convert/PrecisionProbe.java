package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Ratio;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds by trial how a factory treats more digits than its type holds. */
final class PrecisionProbe {
  private static final int MAX_DIGITS = 5_000;

  /** How many digits a base such as 10,000 may add to or take from the precision. */
  private static final int SLACK = 8;

  private final ReadBack values;
  private final ValueOperations operations;
  private volatile @Nullable Boolean floating;

  PrecisionProbe(ReadBack values, ValueOperations operations) {
    this.values = values;
    this.operations = operations;
  }

  /**
   * Whether the factory rounds as a floating type does. Such a type still holds, on its own, a
   * number that is too small to change a third. A fixed-point type does not. And the type's own
   * addition must ignore that number too, or the factory gives fewer digits than the type holds.
   */
  boolean roundsAsFloating() {
    Boolean known = floating;
    if (known == null) {
      known = probe();
      floating = known;
    }
    return known;
  }

  private boolean probe() {
    for (int digits = 2; digits < MAX_DIGITS; digits += 1 + digits / 8) {
      BigDecimal third = third(digits + SLACK);
      Object value = values.make(third);
      if (value == null) {
        return false;
      }
      if (values.alsoMakes(value, Ratio.of(third.add(tenTo(-digits))))) {
        // Rounding to nearest may hide half a step, so the trial is with a tenth of it.
        Object tiny = values.make(tenTo(-digits - 1));
        return tiny != null
            && !values.alsoMakes(tiny, Ratio.of(0))
            && !values.alsoMakes(tiny, Ratio.of(tenTo(-digits - 1).add(tenTo(-digits - 1))))
            && absorbs(value, digits);
      }
    }
    return false;
  }

  /** Both signs are tried, since a directed rounding mode moves the sum one way. */
  private boolean absorbs(Object value, int digits) {
    Operation add = operations.add();
    for (BigDecimal tiny : List.of(tenTo(-digits - SLACK), tenTo(-digits - SLACK).negate())) {
      Object addend = values.make(tiny);
      Object third = values.make(third(digits + SLACK));
      if (add == null || addend == null || operations.same(add.of(third, addend), value)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the precision of a value depends on how many digits its literal was written with. */
  boolean countsWrittenDigits() {
    Operation multiply = operations.multiply();
    BigDecimal brief = new BigDecimal("0.5");
    Object[] factors = {
      values.make(brief),
      values.make(brief.setScale(SLACK)),
      values.make(third(SLACK)),
      values.make(third(SLACK))
    };
    if (multiply == null || Arrays.asList(factors).contains(null)) {
      return false;
    }
    Object first = multiply.of(factors[0], factors[2]);
    Object second = multiply.of(factors[1], factors[3]);
    // Such a type may compare only the digits that both values have, so their texts are asked too.
    Literal one = SiteConversion.tryParse(first.toString());
    Literal other = SiteConversion.tryParse(second.toString());
    return (values.canCompare() && !operations.same(first, second))
        || (one != null && other != null && Ratio.of(one).compareTo(Ratio.of(other)) != 0);
  }

  private static BigDecimal third(int digits) {
    return BigDecimal.ONE.divide(BigDecimal.valueOf(3), digits, RoundingMode.DOWN);
  }

  private static BigDecimal tenTo(int exponent) {
    return BigDecimal.valueOf(1, -exponent);
  }
}
