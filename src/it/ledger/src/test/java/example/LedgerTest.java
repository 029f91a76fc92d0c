package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.numlit.wide.I256;
import io.numlit.wide.U256;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final Entry EXTREMES = new Entry(U256.MAX, I256.MIN);

  @Test
  void extremesComeBackWholeAndOneMoreIsRefused() throws SQLException {
    try (Connection database = Main.inMemoryDatabase();
        Statement statement = database.createStatement()) {
      Ledger ledger = Ledger.create(database);
      ledger.add(EXTREMES);
      assertEquals(List.of(EXTREMES), ledger.entries());

      statement.execute("UPDATE entries SET balance = balance + 1");
      assertThrows(ArithmeticException.class, ledger::entries);
    }
  }
}
