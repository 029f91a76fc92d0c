package frozen;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.FromLiteral;
import io.numlit.NumericLiterals;

/**
 * The source of both jars. ProGuard 7.10.0 wrote them, and kept every member for whole.jar, and
 * all but the converter for shrunk.jar.
 */
@NumericLiterals
public class Prices {
  public static final class Money {
    private final long cents;

    private Money(long cents) {
      this.cents = cents;
    }

    public static Money of(int cents) {
      return new Money(cents);
    }

    @FromLiteral
    public static Money euros(long euros) {
      return new Money(euros * 100);
    }

    public Money add(Money other) {
      return new Money(cents + other.cents);
    }
  }

  static <T> T plusFive(T price) {
    return lit(val(price) + 5);
  }

  public static long cents() {
    return plusFive(Money.of(1)).cents;
  }
}
