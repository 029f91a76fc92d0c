package example;

import static io.numlit.Literals.lit;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.numlit.NumericLiterals;
import io.numlit.jackson.NumlitModule;
import io.numlit.wide.I256;
import io.numlit.wide.U256;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.jdbcx.JdbcDataSource;

public final class Main {
  static final ObjectMapper JSON = new ObjectMapper().registerModule(new NumlitModule());

  private Main() {}

  static Connection inMemoryDatabase() throws SQLException {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:mem:;DB_CLOSE_ON_EXIT=FALSE");
    return source.getConnection();
  }

  @NumericLiterals
  public static void main(String[] args) throws IOException, SQLException {
    try (Connection database = inMemoryDatabase()) {
      Ledger ledger = Ledger.create(database);
      ledger.add(new Entry(lit(1.5e18), lit(-0.25e18)));
      ledger.add(new Entry(U256.MAX, I256.MIN));
      for (Entry entry : ledger.entries()) {
        System.out.println(JSON.writeValueAsString(entry));
      }
    }
  }
}
