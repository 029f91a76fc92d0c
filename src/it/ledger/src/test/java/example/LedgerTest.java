package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonMappingException;
import io.numlit.wide.I256;
import io.numlit.wide.U256;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final Entry EXTREMES = new Entry(U256.MAX, I256.MIN);

  @Test
  void extremesComeBackWholeFromJsonAndOneMoreIsRefused() throws IOException {
    String json = Main.JSON.writeValueAsString(EXTREMES);
    assertEquals(EXTREMES, Main.JSON.readValue(json, Entry.class));

    String oneMore = json.replace("639935\"", "639936\"");
    assertThrows(JsonMappingException.class, () -> Main.JSON.readValue(oneMore, Entry.class));
  }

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
