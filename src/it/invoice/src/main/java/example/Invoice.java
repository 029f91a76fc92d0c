package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Arithmetic is exact, so an amount is rounded only where {@code toCents} says so. */
@NumericLiterals
record Invoice(List<Line> lines) {
  record Line(String item, int quantity, BigDecimal unitPrice) {
    BigDecimal amount() {
      return lit(quantity * val(unitPrice));
    }
  }

  BigDecimal subtotal() {
    BigDecimal sum = lit(0.00);
    for (Line line : lines) {
      sum = lit(val(sum) + val(line.amount()));
    }
    return sum;
  }

  BigDecimal discount() {
    BigDecimal subtotal = subtotal();
    return toCents(lit(val(subtotal) >= 100 ? val(subtotal) * 2.5 / 100 : 0));
  }

  BigDecimal tax() {
    return toCents(lit((val(subtotal()) - val(discount())) * 0.19));
  }

  BigDecimal total() {
    return lit(val(subtotal()) - val(discount()) + val(tax()));
  }

  /** The rate that gives the yearly one in twelve months. A root needs a precision. */
  @NumericLiterals(precision = 34)
  static BigDecimal monthlyRate(BigDecimal yearly) {
    return lit(Math.pow(1 + val(yearly), 1.0 / 12) - 1);
  }

  /** An annuity at an effective 6.9% a year. */
  @NumericLiterals(precision = 34)
  BigDecimal monthlyInstalment() {
    BigDecimal rate = monthlyRate(lit(0.069));
    return toCents(lit(val(total()) * val(rate) / (1 - 1 / Math.pow(1 + val(rate), 12))));
  }

  private static BigDecimal toCents(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_UP);
  }
}
