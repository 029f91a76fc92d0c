package example;

import io.numlit.wide.I256;
import io.numlit.wide.I512;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import java.math.BigDecimal;
import java.util.List;

/** Entries in a table. The database does the ordering, comparing and summing. */
record Ledger(EntityManagerFactory database) implements AutoCloseable {
  static final String IN_MEMORY = "jdbc:h2:mem:ledger;DB_CLOSE_ON_EXIT=FALSE";

  /** Starts an empty ledger, in place of any that the database has. */
  static Ledger create(String url) {
    return new Ledger(
        new PersistenceConfiguration("ledger")
            .managedClass(Line.class)
            .property(PersistenceConfiguration.JDBC_URL, url)
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "drop-and-create")
            .createEntityManagerFactory());
  }

  void add(Entry entry) {
    database.runInTransaction(session -> session.persist(new Line(entry)));
  }

  List<Entry> byBalance() {
    String query = "select l.entry from Line l order by l.entry.balance";
    return database.callInTransaction(
        session -> session.createQuery(query, Entry.class).getResultList());
  }

  List<I256> changesBelow(I256 limit) {
    String query =
        "select l.entry.change from Line l where l.entry.change < :limit order by l.entry.change";
    return database.callInTransaction(
        session ->
            session.createQuery(query, I256.class).setParameter("limit", limit).getResultList());
  }

  /** A sum in SQL does not wrap, so it may need a wider type than its terms. */
  I512 totalChange() {
    String query = "select sum(l.entry.change) from Line l";
    BigDecimal sum =
        database.callInTransaction(
            session -> session.createQuery(query, BigDecimal.class).getSingleResult());
    return sum == null ? I512.ZERO : I512.of(sum);
  }

  @Override
  public void close() {
    database.close();
  }
}
