package example;

import static io.numlit.Literals.lit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import example.numbers.U1337;
import example.numbers.U72;
import io.numlit.NumericLiterals;
import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.U128;
import io.numlit.wide.U256;
import io.numlit.wide.U64;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

@NumericLiterals
class WideIntegersTest {
  @Test
  void oneAlgorithmServesThreeWidths() {
    agreesWithBigInteger(U64.TYPE, U64.BITS);
    agreesWithBigInteger(U128.TYPE, U128.BITS);
    agreesWithBigInteger(U256.TYPE, U256.BITS);
  }

  @Test
  void generatedWidthsAreLikeTheShippedOnes() {
    agreesWithBigInteger(U72.TYPE, U72.BITS);
    agreesWithBigInteger(U1337.TYPE, U1337.BITS);
    U1337 top = lit(1 << 1336);
    assertEquals(BigInteger.TWO.pow(1336), top.toBigInteger());
  }

  private static <T extends FixedInt<T>> void agreesWithBigInteger(IntType<T> type, int width) {
    Random random = new Random(width);
    for (int length = 0; length <= width; length++) {
      BigInteger expected = new BigInteger(length, random);
      T packed = AnyWidth.pack(type, expected.toByteArray());
      assertEquals(expected, packed.toBigInteger());
      assertEquals(expected.sqrt(), AnyWidth.squareRoot(packed).toBigInteger());
    }
  }

  @Test
  void literalsAreExact() {
    U256 prime = lit((1 << 255) - 19);
    U128 avogadro = lit(6.02214076e23);
    assertEquals(BigInteger.TWO.pow(255).subtract(BigInteger.valueOf(19)), prime.toBigInteger());
    assertEquals("602214076000000000000000", avogadro.toString());
  }

  @Test
  void quoteIsExactToTheLastUnit() {
    Pool pool = new Pool(lit(1_250.5e18), lit(4_000_000e18));
    assertEquals("4777972444789138619108", pool.quote(lit(1.5e18)).toString());
  }

  @Test
  void quoteThatOverflowsThrows() {
    Pool pool = new Pool(lit(1e18), lit(1e40));
    assertThrows(ArithmeticException.class, () -> pool.quote(lit(1e40)));
  }
}
