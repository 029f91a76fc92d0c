package example;

import java.math.BigDecimal;

/** It has {@code plus} and {@code minus}, so {@code +} and {@code -} work on it. */
public record Length(BigDecimal metres) {
  public Length plus(Length other) {
    return new Length(metres.add(other.metres));
  }

  public Length minus(Length other) {
    return new Length(metres.subtract(other.metres));
  }

  @Override
  public String toString() {
    return metres.stripTrailingZeros().toPlainString() + " m";
  }
}
