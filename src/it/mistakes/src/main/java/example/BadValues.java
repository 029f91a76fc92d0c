package example;

import static io.numlit.Literals.lit;

import io.numlit.FromLiteral;
import io.numlit.NumericLiterals;
import io.numlit.wide.U256;
import io.numlit.wide.U8;
import java.math.BigDecimal;
import java.time.Duration;

@NumericLiterals
final class BadValues {
  U8 level = lit(256); // error: 256 does not fit U8
  U256 balance = lit(-1); // error: -1 does not fit U256
  Long whole = lit(0.1 + 0.2); // error: 0.1
  Long shifted = lit(1 << 200); // error: Long
  Float huge = lit(1e39); // error: Float
  BigDecimal third = lit(1 / 3); // error: precision
  Duration pause = lit("3 weeks"); // error: weeks
  U256 tagged = lit("42_U128"); // error: U128
  Even seats = lit(7); // error: 7 is odd
  NonZero divisor = lit(0); // error: zero is not allowed

  public record Even(long value) {
    @FromLiteral
    public Even {
      if (value % 2 != 0) {
        throw new IllegalArgumentException(value + " is odd");
      }
    }
  }

  public record NonZero(int value) {
    @FromLiteral
    public NonZero {
      if (value == 0) {
        throw new IllegalArgumentException("zero is not allowed");
      }
    }
  }
}
