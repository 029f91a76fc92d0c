package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.FromLiteral;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sites pass on what they found out about a type, but only where the next would find the same. */
class SharedTypesTest {
  /** A class of this package that is no nestmate of the types below. */
  private static final Lookup OUTSIDER = lookupIn(TestSite.class);

  public record Counted(BigDecimal value) {
    static final AtomicInteger MADE = new AtomicInteger();

    public static Counted of(BigDecimal value) {
      MADE.incrementAndGet();
      return new Counted(value);
    }

    public Counted multiply(Counted other) {
      return new Counted(value.multiply(other.value));
    }

    public Counted divide(Counted other) {
      return new Counted(value.divide(other.value));
    }
  }

  @Test
  void aFurtherSiteOfThePackageRepeatsNoTrials() {
    Counted two = new Counted(BigDecimal.valueOf(2));
    TestSite.of(Counted.class, "(* $0 1.5)").from(OUTSIDER).call(two);
    int first = Counted.MADE.getAndSet(0);
    Object result =
        TestSite.of(Counted.class, "(* $0 2.5)").from(lookupIn(FormatTest.class)).call(two);
    assertEquals(new Counted(new BigDecimal("5.0")), result);
    assertTrue(Counted.MADE.get() <= 4 && first > 8, first + ", then " + Counted.MADE);
  }

  public record Secretive(long value) {
    @FromLiteral
    public static Secretive of(long value) {
      return new Secretive(value);
    }

    @SuppressWarnings("UnusedMethod") // A site calls it.
    private Secretive add(Secretive other) {
      return new Secretive(value + other.value);
    }

    public Secretive multiply(Secretive other) {
      return new Secretive(value * other.value);
    }
  }

  @Test
  void onlyANestmateSeesPrivateMembersWhoeverLinkedBefore() {
    Secretive two = new Secretive(2);
    for (int round = 0; round < 2; round++) {
      assertEquals(
          new Secretive(6), TestSite.of(Secretive.class, "(* $0 3)").from(OUTSIDER).call(two));
      TestSite.of(Secretive.class, "(+ $0 3)").from(OUTSIDER).fails("add", two);
      assertEquals(
          new Secretive(5),
          TestSite.of(Secretive.class, "(+ $0 3)").from(MethodHandles.lookup()).call(two));
    }
  }

  /** Each value has a precision of its own, which can be changed. */
  public static final class Adjustable {
    private final BigDecimal value;
    private MathContext context;

    public Adjustable(BigDecimal value, MathContext context) {
      this.value = value.round(context);
      this.context = context;
    }

    public MathContext getMathContext() {
      return context;
    }

    public BigDecimal toBigDecimal() {
      return value;
    }
  }

  @Test
  void aSampleThatCanChangeIsNotPassedOn() {
    Adjustable sample = new Adjustable(BigDecimal.ONE, new MathContext(3));
    assertEquals(new BigDecimal("0.333"), third(sample));
    sample.context = new MathContext(5);
    assertEquals(new BigDecimal("0.33333"), third(sample));
    assertEquals(
        new BigDecimal("0.333"), third(new Adjustable(BigDecimal.ONE, new MathContext(3))));
  }

  private static BigDecimal third(Adjustable like) {
    TestSite site = TestSite.generic("\"1/3\"").witness(WitnessKind.VALUE).from(OUTSIDER);
    return ((Adjustable) TestSite.invoke(site.link(), like)).value;
  }

  /** Its number of places is a global setting. */
  public record Configured(BigDecimal value) {
    static final AtomicInteger PLACES = new AtomicInteger();

    public static Configured of(BigDecimal value) {
      return new Configured(value.setScale(PLACES.get(), RoundingMode.HALF_UP));
    }

    public Configured multiply(Configured other) {
      return of(value.multiply(other.value));
    }

    public Configured divide(Configured other) {
      return new Configured(value.divide(other.value, PLACES.get(), RoundingMode.HALF_UP));
    }

    public Configured multiply(BigDecimal factor) {
      return of(value.multiply(factor));
    }
  }

  @Test
  void trialsAreRepeatedAfterASettingHasChanged() {
    BigDecimal thousand = BigDecimal.valueOf(1000);
    assertEquals(
        new Configured(BigDecimal.valueOf(1080)),
        TestSite.generic("(* $0 (+ 1 (/ 8 100)))").from(OUTSIDER).call(Configured.of(thousand)));
    TestSite.generic("(* $0 0.5)").from(OUTSIDER).call(Configured.of(thousand));
    Configured.PLACES.set(2);
    assertEquals(
        new Configured(new BigDecimal("82.50")),
        TestSite.generic("(* $0 (/ 8.25 100))").from(OUTSIDER).call(Configured.of(thousand)));
    // Taken for a type of whole numbers, it would round the rate to 0.08.
    TestSite.generic("(* (/ 8.25 100) 3)")
        .witness(WitnessKind.VALUE)
        .from(OUTSIDER)
        .fails("lose digits", Configured.of(thousand));
  }

  public record Plain(BigDecimal value) {
    public static Plain of(BigDecimal value) {
      return new Plain(value);
    }

    public Plain multiply(Plain other) {
      return new Plain(value.multiply(other.value));
    }
  }

  @Test
  void threadsThatLinkAtOnceGetTheirOwnConstants() {
    Plain two = new Plain(BigDecimal.valueOf(2));
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            i -> {
              TestSite site = TestSite.generic("(* $0 " + i + ".5)").from(OUTSIDER);
              assertEquals(
                  new Plain(BigDecimal.valueOf(20L * i + 10, 1)),
                  TestSite.invoke(site.link(), two));
            });
  }

  private static Lookup lookupIn(Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
