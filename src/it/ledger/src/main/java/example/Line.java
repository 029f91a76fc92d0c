package example;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The row that holds an entry. */
@Entity
@Table(name = "ledger_lines")
public class Line {
  @Id @GeneratedValue private Long id;
  @Embedded private Entry entry;

  protected Line() {}

  Line(Entry entry) {
    this.entry = entry;
  }
}
