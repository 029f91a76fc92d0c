package example;

import io.numlit.FromLiteral;
import java.math.BigDecimal;

/** An amount in cents. A literal is in dollars, although {@link #of} takes cents. */
public final class Money implements Comparable<Money> {
  private final long cents;

  private Money(long cents) {
    this.cents = cents;
  }

  public static Money of(int cents) {
    return new Money(cents);
  }

  @FromLiteral
  private static Money dollars(BigDecimal amount) {
    return new Money(amount.movePointRight(2).longValueExact());
  }

  public Money add(Money other) {
    return new Money(cents + other.cents);
  }

  public Money addExact(Money other) {
    return new Money(Math.addExact(cents, other.cents));
  }

  @Override
  public int compareTo(Money other) {
    return Long.compare(cents, other.cents);
  }

  @Override
  public String toString() {
    return cents + " cents";
  }
}
