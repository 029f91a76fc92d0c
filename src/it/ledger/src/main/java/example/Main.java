package example;

import static io.numlit.Literals.lit;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.numlit.NumericLiterals;
import io.numlit.jackson.NumlitModule;
import io.numlit.wide.I256;
import io.numlit.wide.U256;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;

public final class Main {
  static final ObjectMapper JSON = new ObjectMapper().registerModule(NumlitModule.strict());

  private static final Logger HIBERNATE_LOG = Logger.getLogger("org.hibernate");

  private Main() {}

  @NumericLiterals
  public static void main(String[] args) throws IOException {
    HIBERNATE_LOG.setLevel(Level.SEVERE);
    try (Ledger ledger = Ledger.create(Ledger.IN_MEMORY)) {
      ledger.add(new Entry(U256.MAX, I256.MAX));
      ledger.add(new Entry(lit(1.5e18), lit(-0.25e18)));
      for (Entry entry : ledger.byBalance()) {
        System.out.println(JSON.writeValueAsString(entry));
      }
      System.out.println("withdrawals " + ledger.changesBelow(I256.ZERO));
      System.out.println("total change " + ledger.totalChange());
    }
  }
}
