package example;

import static io.numlit.Literals.lit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  @Test
  void floatAndDoubleGiveWhatHandWrittenCodeGives() {
    assertEquals((1 + (float) Math.sqrt(5)) / 2, GoldenRatio.in(NumericType.of(Float.class)));
    assertEquals((1 + Math.sqrt(5)) / 2, GoldenRatio.in(NumericType.of(Double.class)));
  }

  @Test
  void floatAndDoubleReachTheirPrecision() {
    assertWithin(2e-7, 1e-6, Errors.of(NumericType.of(Float.class), "1e-7"));
    assertWithin(3e-16, 1e-14, Errors.of(NumericType.of(Double.class), "1e-15"));
  }

  /** The double nearest to the solution, 0.2, is 1.1e-17 away from it. */
  @Test
  void bigDecimalGetsCloserThanAnyDouble() {
    assertWithin(1e-48, 1e-21, Errors.of(NumericType.decimal(new MathContext(50)), "1e-22"));
  }

  /** The test-rewrite goal gives tests their literals too. */
  @Test
  @NumericLiterals
  void shapesWeighTheNearestNodeMost() {
    BilinearElement<Double> element = new BilinearElement<>(NumericType.of(Double.class));
    assertEquals(List.of(0.1875, 0.5625, 0.1875, 0.0625), element.shapes(lit(1 / 2), lit(-1 / 2)));
  }

  private static void assertWithin(double rounding, double integration, Errors errors) {
    assertTrue(errors.goldenRatio() < rounding, errors::toString);
    assertTrue(errors.massMatrix() < rounding, errors::toString);
    assertTrue(errors.dormandPrince() < integration, errors::toString);
  }
}
