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

  public static void main(String[] args) {
    BigDecimal total = Order.builder().price(lit(1.10)).quantity(3).build().total();
    if (!total.toString().equals("8.70")) {
      throw new AssertionError(total);
    }
  }
}
