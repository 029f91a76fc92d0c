package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class InvoiceTest {
  private final Invoice invoice = Main.order();

  @Test
  void literalsKeepTheirScale() {
    assertEquals("1.10", invoice.lines().get(1).unitPrice().toString());
    assertEquals("115.40", invoice.subtotal().toString());
  }

  @Test
  void totalsAreExactToTheCent() {
    assertEquals("2.89", invoice.discount().toString());
    assertEquals("21.38", invoice.tax().toString());
    assertEquals("133.89", invoice.total().toString());
    assertEquals("11.57", invoice.monthlyInstalment().toString());
  }

  @Test
  void theMonthlyRateIsATwelfthRoot() {
    assertEquals(
        "0.004074123783648301605419602672107",
        Invoice.monthlyRate(new BigDecimal("0.05")).toString());
  }

  @Test
  void discountStartsAtExactlyOneHundred() {
    assertEquals("0.00", discountOn("99.99"));
    assertEquals("2.50", discountOn("100.00"));
  }

  private static String discountOn(String price) {
    Invoice.Line line = new Invoice.Line("Chair", 1, new BigDecimal(price));
    return new Invoice(List.of(line)).discount().toString();
  }
}
