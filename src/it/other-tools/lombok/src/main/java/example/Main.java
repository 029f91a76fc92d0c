package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;
import lombok.Builder;
import lombok.Getter;
import lombok.NonNull;
import lombok.SneakyThrows;
import lombok.Value;
import lombok.experimental.NonFinal;
import lombok.experimental.UtilityClass;

@NumericLiterals
public final class Main {
  @Value
  @Builder
  static class Order {
    @NonNull BigDecimal price;
    int quantity;
    @Builder.Default BigDecimal shipping = lit(4.90);

    @Getter(lazy = true)
    BigDecimal insurance = lit(1 / 2);

    @SneakyThrows
    BigDecimal total() {
      return lit(val(getPrice()) * getQuantity() + val(getShipping()) + val(getInsurance()));
    }
  }

  /** Lombok makes these fields final, and so constants. */
  @Value
  static class Year {
    int months = 12;
    @NonFinal int holidays = 9;

    BigDecimal monthly(BigDecimal amount) {
      return lit(val(amount) / months + holidays / Rota.SHIFTS);
    }
  }

  @UtilityClass
  static class Rota {
    final int SHIFTS = 4;
  }

  /** Its constructor has no site, and so is read only as far as {@code super}. */
  static class Fee {
    final int percent;

    Fee() {
      super();
      lombok.val usual = 2;
      percent = usual;
    }

    BigDecimal on(BigDecimal amount) {
      return lit(val(amount) * percent / 100);
    }
  }

  static BigDecimal quarterly(BigDecimal amount) {
    @Value
    class Local {
      int two = 2;

      BigDecimal half() {
        return lit(1 / two);
      }
    }
    lombok.val quarters = 4;
    lombok.val copy = amount;
    return lit(val(copy) / quarters + 1 / quarters + val(new Local().half()));
  }

  public static void main(String[] args) {
    String shares =
        new Year(1).monthly(lit(24)) + " " + quarterly(lit(24)) + " " + new Fee().on(lit(25));
    if (!shares.equals("2.25 6.75 0.5")) {
      throw new AssertionError(shares);
    }
    BigDecimal total = Order.builder().price(lit(1.10)).quantity(3).build().total();
    if (!total.toString().equals("8.70")) {
      throw new AssertionError(total);
    }
  }
}
