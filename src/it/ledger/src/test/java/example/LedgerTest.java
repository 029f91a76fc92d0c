package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonMappingException;
import io.numlit.wide.I256;
import io.numlit.wide.I512;
import io.numlit.wide.U256;
import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LedgerTest {
  private static final Entry EXTREMES = new Entry(U256.MAX, I256.MIN);

  enum Database {
    H2(Ledger.IN_MEMORY),
    POSTGRESQL(System.getenv("LEDGER_POSTGRESQL_URL"));

    private final String url;

    Database(String url) {
      this.url = url;
    }

    Ledger newLedger() {
      assumeTrue(url != null, "LEDGER_POSTGRESQL_URL is not set");
      return Ledger.create(url);
    }
  }

  @Test
  void extremesComeBackWholeFromJsonAndOneMoreIsRefused() throws IOException {
    String json = Main.JSON.writeValueAsString(EXTREMES);
    assertEquals(EXTREMES, Main.JSON.readValue(json, Entry.class));

    String oneMore = json.replace("639935\"", "639936\"");
    assertThrows(JsonMappingException.class, () -> Main.JSON.readValue(oneMore, Entry.class));
  }

  @ParameterizedTest
  @EnumSource
  void extremesComeBackWholeAndOneMoreIsRefused(Database database) {
    try (Ledger ledger = database.newLedger()) {
      ledger.add(EXTREMES);
      assertEquals(List.of(EXTREMES), ledger.byBalance());

      String increment = "UPDATE ledger_lines SET balance = balance + 1";
      ledger
          .database()
          .runInTransaction(session -> session.createNativeQuery(increment).executeUpdate());
      assertInstanceOf(
          ArithmeticException.class,
          assertThrows(PersistenceException.class, ledger::byBalance).getCause());
    }
  }

  @ParameterizedTest
  @EnumSource
  void sqlOrdersComparesAndSumsTheNumbers(Database database) {
    I256 nearMax = I256.MAX.subtract(1);
    List<I256> ascending =
        List.of(I256.of(-1000), I256.of(-5), I256.ZERO, I256.of(7), nearMax, I256.MAX);
    try (Ledger ledger = database.newLedger()) {
      assertEquals(I512.ZERO, ledger.totalChange());
      Stream.of(5, 2, 0, 4, 3, 1)
          .map(ascending::get)
          .forEach(change -> ledger.add(new Entry(change.asUnsigned(), change)));

      assertEquals(ascending.subList(0, 2), ledger.changesBelow(I256.ZERO));
      assertEquals(ascending.subList(0, 5), ledger.changesBelow(I256.MAX));
      assertEquals(
          ascending.stream().map(I256::asUnsigned).sorted().toList(),
          ledger.byBalance().stream().map(Entry::balance).toList());
      assertEquals(
          ascending.stream().map(I256::toBigInteger).reduce(BigInteger.ZERO, BigInteger::add),
          ledger.totalChange().toBigInteger());
    }
  }
}
