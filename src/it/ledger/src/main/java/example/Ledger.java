package example;

import io.numlit.wide.I256;
import io.numlit.wide.U256;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Entries in a table. 78 digits hold any 256-bit integer. */
record Ledger(Connection database) {
  static Ledger create(Connection database) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute("CREATE TABLE entries (balance NUMERIC(78,0), change NUMERIC(78,0))");
    }
    return new Ledger(database);
  }

  void add(Entry entry) throws SQLException {
    try (PreparedStatement insert =
        database.prepareStatement("INSERT INTO entries VALUES (?, ?)")) {
      insert.setBigDecimal(1, entry.balance().toBigDecimal());
      insert.setBigDecimal(2, entry.change().toBigDecimal());
      insert.executeUpdate();
    }
  }

  /** {@code of} is exact: it throws for a stored number that its type cannot hold. */
  List<Entry> entries() throws SQLException {
    List<Entry> entries = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet rows = query.executeQuery("SELECT * FROM entries ORDER BY balance")) {
      while (rows.next()) {
        entries.add(new Entry(U256.of(rows.getBigDecimal(1)), I256.of(rows.getBigDecimal(2))));
      }
    }
    return entries;
  }
}
