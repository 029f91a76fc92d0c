package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.invoke.CallSite;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A factory for floats must not round a number that its type could hold. */
public class FloatFactoriesTest {
  public record AlsoText(double value) {
    public static AlsoText valueOf(float value) {
      return new AlsoText(value);
    }

    public static AlsoText valueOf(String text) {
      return new AlsoText(Double.parseDouble(text));
    }

    public AlsoText plus(AlsoText other) {
      return new AlsoText(value + other.value);
    }

    public AlsoText minus(AlsoText other) {
      return new AlsoText(value - other.value);
    }
  }

  /** It has no sum with which to try its precision. */
  public record OnlyFloats(double value) {
    public static OnlyFloats valueOf(float value) {
      return new OnlyFloats(value);
    }
  }

  public record Single(float value) {
    public static Single valueOf(float value) {
      return new Single(value);
    }

    public Single plus(Single other) {
      return new Single(value + other.value);
    }

    public Single minus(Single other) {
      return new Single(value - other.value);
    }
  }

  private static TestSite ofDouble(Class<?> type) {
    return TestSite.of(type, "$0").taking(double.class);
  }

  @Test
  void aRunTimeDoubleKeepsEveryBit() {
    CallSite site = ofDouble(AlsoText.class).link();
    Random random = new Random(3);
    for (double edge : new double[] {0.1, -0.0, 0.5, 1e300, Double.MIN_VALUE, Double.MAX_VALUE}) {
      assertEquals(new AlsoText(edge), TestSite.invoke(site, edge));
    }
    for (int i = 0; i < 600; i++) {
      double value = Math.scalb(random.nextGaussian(), random.nextInt(400) - 200);
      assertEquals(new AlsoText(value), TestSite.invoke(site, value));
    }
    assertEquals(new AlsoText(Math.PI), TestSite.lit(AlsoText.class, "PI"));
  }

  @Test
  void withNoOtherFactoryOnlyWhatAFloatHoldsIsTaken() {
    assertEquals(new OnlyFloats(0.5), ofDouble(OnlyFloats.class).call(0.5));
    ofDouble(OnlyFloats.class).fails("lose digits", 0.1);
    TestSite.of(OnlyFloats.class, "0.1").fails("lose digits");
    TestSite.of(OnlyFloats.class, "PI").fails("lose digits");
  }

  @Test
  void aTypeOfFloatsRoundsAsFloatDoes() {
    assertEquals(new Single(0.1f), ofDouble(Single.class).call(0.1));
    assertEquals(new Single(0.1f), TestSite.lit(Single.class, "0.1"));
    ofDouble(Single.class).fails("infinite", 1e300);
  }
}
