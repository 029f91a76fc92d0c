package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;
import java.time.Duration;

public final class Main {
  @NumericLiterals
  public static void main(String[] args) {
    Duration durée = lit("10.2 µs");
    Integer code = lit('é');
    if (durée.toNanos() != 10_200 || code != 0xE9) {
      throw new AssertionError(durée + " " + code);
    }
  }
}
