package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class TariffTest {
  @Test
  void smallCustomerPaysTheFullRate() {
    assertEquals(new BigDecimal("7.50"), Tariff.price(BigDecimal.TEN));
  }
}
