package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A literal passed straight to an arithmetic method. */
class BareLiteralTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void meansLitOfTheLiteral(Compiler compiler) throws Exception {
    String members =
        """
        static <T extends org.hipparchus.CalculusFieldElement<T>> T tenth(T x) { return x.multiply(0.1); }
        static class Nested { static U256 low(U256 x) { return x.and(0xFFFFFFFF).add(1); } }
        static final double NAMED = 0.1;
        static void main() {
          var one = new org.hipparchus.dfp.DfpField(40).getOne();
          var exact = one.newInstance("0.1");
          show(tenth(one).equals(exact), one.multiply(-0.1).negate().equals(exact)); // shows true true
          var viaDouble = Scalars.tenth(one);
          show(one.multiply(NAMED).equals(viaDouble), one.multiply(1.0 / 10).equals(viaDouble), viaDouble.equals(exact)); // shows true true false
          show(tenth(org.hipparchus.analysis.differentiation.Gradient.variable(2, 0, 3)).getPartialDerivative(0)); // shows 0.1
          show(Nested.low(U256.MAX), U256.ONE.shiftLeft(0x10).pow(2)); // shows 4294967296 4294967296
          var sum = new java.util.concurrent.atomic.DoubleAdder(); sum.add(0.10); show(sum); // shows 0.1
        }
        } class Scalars { static org.hipparchus.dfp.Dfp tenth(org.hipparchus.dfp.Dfp x) { return x.multiply(0.1); }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @Test
  void leavesAClassAloneWhereNothingWouldChange() throws Exception {
    String members =
        """
        static class Bag<E> { void add(double x) {} void add(E x) {} }
        static class Vector { Vector multiply(double x) { return this; } Vector multiply(Vector x) { return this; } }
        static void use(Bag<String> bag, Vector v, U256 n) { bag.add(0.1); v.multiply(0.1); n.add(5); }
        @NumericLiterals(only = Kind.INTEGER)
        static Object other(org.hipparchus.dfp.Dfp x) { return x.add(0.1); }
        """;
    Outcome outcome = Sample.marked(folder, members).rewrite();
    assertEquals(List.of(), outcome.errors());
    assertEquals(Map.of(), outcome.rewritten());
  }

  @Test
  void aWholeLiteralReachesAFloatingTypeAsItsOwnConstant() throws Exception {
    String members =
        """
        static void main() {
          org.hipparchus.dfp.Dfp day = new org.hipparchus.dfp.DfpField(20).newDfp(86400);
          show(day.divide(86400), day.divide(-2)); // shows 1. -43200.
        }
        """;
    Expectations.assertShows(Sample.marked(folder, members + Expectations.SHOW));
  }

  @Test
  void isCheckedAtBuildTime() throws Exception {
    String members =
        """
        static U8 concrete(U8 x) { return x.add(256); } // error: 256 does not fit U8
        @NumericLiterals(check = I8.class)
        static <T extends FixedInt<T>> T generic(T x) { return x.and(0xFF); } // error: does not fit I8
        """;
    assertErrors(Sample.marked(folder, members));
  }
}
