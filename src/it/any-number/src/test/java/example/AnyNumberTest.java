package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.vals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.NumericLiterals;
import io.numlit.wide.U256;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The option's figures are from the closed formulas, in 80 digits of Python's decimal module. */
@NumericLiterals
class AnyNumberTest {
  @Test
  void thePriceHasNearlyAllOfItsFiftyDigits() {
    BigDecimal expected = new BigDecimal("4.75942239287153321960072846261056657987430590491333364");
    assertEquals(expected.doubleValue(), BlackScholes.call(42, 40, 0.1, 0.2, 0.5), 1e-13);
    assertEquals(0, expected.subtract(Main.finePrice()).doubleValue(), 1e-47);
  }

  @Test
  void theGreeksAreTheDerivativesOfThePrice() {
    double[] expected = {
      0.779131290942669, 13.982045913360281, 8.813415059602852, 4.559092194592626
    };
    assertArrayEquals(expected, Main.priceWithGreeks().getGradient(), 1e-12);
  }

  @Test
  void doubleFailsOnAHilbertMatrixAndFractionsDoNot() {
    double[] rounded = LinearSystems.solveHilbert(Main.HILBERT_SIZE);
    assertTrue(Arrays.stream(rounded).anyMatch(x -> Math.abs(x - 1) > 0.1));
    assertEquals(
        Collections.nCopies(Main.HILBERT_SIZE, BigFraction.ONE), List.of(Main.exactHilbert()));
  }

  @Test
  void aSystemIsSolvedInTheCallersArrays() {
    BigFraction[][] matrix = {{lit(0), lit(3)}, {lit(7), lit(1)}};
    BigFraction[] right = {lit(1), lit(1)};
    LinearSystems.solve(vals(matrix), vals(right));
    assertEquals(List.of(new BigFraction(2, 21), new BigFraction(1, 3)), List.of(right));
  }

  @Test
  void rootsAgreeWithBigInteger() {
    Random random = new Random(1);
    for (int bits = 0; bits <= 256; bits++) {
      BigInteger n = new BigInteger(bits, random);
      assertEquals(n.sqrt(), Main.squareRoot(U256.of(n)).toBigInteger());
      if (bits < Long.SIZE) {
        assertEquals(n.sqrt().longValueExact(), Integers.squareRoot(n.longValueExact()));
      }
    }
  }
}
