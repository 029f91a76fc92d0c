package example;

import io.numlit.FromLiteral;
import io.numlit.Suffix;
import java.math.BigDecimal;
import java.util.UUID;

/** Conversions that a class imports with {@code using}, also to types that are not ours. */
public final class Units {
  private Units() {}

  @Suffix("m")
  public static Length metres(BigDecimal value) {
    return new Length(value);
  }

  @Suffix("km")
  public static Length kilometres(BigDecimal value) {
    return new Length(value.movePointRight(3));
  }

  @Suffix({"mi", "miles"})
  public static Length miles(BigDecimal value) {
    return new Length(value.multiply(new BigDecimal("1609.344")));
  }

  @FromLiteral
  public static UUID uuid(String text) {
    return UUID.fromString(text);
  }
}
