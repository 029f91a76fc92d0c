package io.numlit.runtime;

import static io.numlit.runtime.TestSite.invoke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.Suffix;
import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a site finds while a class is half initialized must not outlast that. */
public class StaticInitializersTest {
  /** Uses sites before its field TYPE, which counts in hundreds of cents, is set. */
  public record Euro(long cents) {
    static final CallSite FIVE = TestSite.of(Euro.class, "5").link();
    static final CallSite PLUS_FIVE = TestSite.generic("(+ $0 5)").link();
    static final List<String> REFUSALS = List.of(refusal(FIVE), refusal(PLUS_FIVE, new Euro(1)));
    static final Object SUM = TestSite.lit(Euro.class, "(+ $0 $0)", new Euro(1));

    public static final NumericType<Euro> TYPE =
        new NumericType<>() {
          @Override
          public Class<Euro> valueClass() {
            return Euro.class;
          }

          @Override
          public Euro from(Literal literal) {
            return new Euro(literal.toLongExact() * 100);
          }
        };

    static final Object AFTERWARDS = invoke(FIVE);

    public Euro add(Euro other) {
      return new Euro(cents + other.cents);
    }
  }

  private static String refusal(CallSite site, Object... arguments) {
    return assertThrows(LiteralException.class, () -> invoke(site, arguments)).getMessage();
  }

  @Test
  void aConstantWaitsForTheFieldType() {
    Euro.REFUSALS.forEach(text -> assertTrue(text.contains("TYPE is not set yet"), text));
    assertEquals(new Euro(2), Euro.SUM);
    assertEquals(new Euro(500), Euro.AFTERWARDS);
    assertEquals(new Euro(500), TestSite.callUntilCompiled(Euro.FIVE));
    assertEquals(new Euro(501), TestSite.callUntilCompiled(Euro.PLUS_FIVE, new Euro(1)));
  }

  /** Uses sites before the field that its converter reads is set. */
  public static final class Units {
    static final CallSite MILE = TestSite.of(Double.class, "1mi").using(Units.class).link();
    static final CallSite PLUS_MILE = TestSite.generic("(+ $0 1mi)").using(Units.class).link();
    static final List<Object> TOO_EARLY = List.of(invoke(MILE), invoke(PLUS_MILE, 1.0));
    static final double METERS_PER_MILE = Double.parseDouble("1609.344");

    private Units() {}

    @Suffix("mi")
    public static Double miles(BigDecimal number) {
      return number.doubleValue() * METERS_PER_MILE;
    }
  }

  @Test
  void aConstantFromAHalfInitializedConverterIsMadeAgain() {
    assertEquals(List.of(0.0, 1.0), Units.TOO_EARLY);
    assertEquals(1609.344, TestSite.callUntilCompiled(Units.MILE));
    assertEquals(1610.344, TestSite.callUntilCompiled(Units.PLUS_MILE, 1.0));
  }
}
