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

  @ParameterizedTest
  @EnumSource
  void isConvertedByTheParametersClassAndNotByASubclass(Compiler compiler) throws Exception {
    String members =
        """
        public static class Meters {
          final BigDecimal value;
          @FromLiteral public Meters(BigDecimal value) { this.value = value; }
          public Meters add(Meters other) { return new Meters(value.add(other.value)); }
          public Meters add(double other) { return new Meters(value.add(new BigDecimal(other))); }
        }
        public static class Kilometers extends Meters {
          @FromLiteral public Kilometers(BigDecimal value) { super(value.movePointRight(3)); }
        }
        static void main() {
          Kilometers one = new Kilometers(BigDecimal.ONE); Meters same = one;
          show(one.add(lit(0.1)).value, one.add(0.1).value, same.add(0.1).value); // shows 1000.1 1000.1 1000.1
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @ParameterizedTest
  @EnumSource
  void aWideIntegerIsMadeOfTheNumberAsWritten(Compiler compiler) throws Exception {
    String members =
        """
        static class Nested { static U256 supply() { return U256.of(1_000_000e18); } }
        static void main() {
          show(Nested.supply(), I128.of(-1e23), U128.of(1e20f)); // shows 1000000000000000000000000 -100000000000000000000000 100000000000000000000
          show(UInt.type(90).of(1e23), U256.TYPE.saturating(1e23), U8.wrapping(9007199254740993.0)); // shows 100000000000000000000000 100000000000000000000000 1
          double variable = 1e23; show(U256.of(variable), U256.of(1e3), List.of(0.1)); // shows 99999999999999991611392 1000 [0.1]
          try { show(U256.of(9007199254740992.5)); } catch (ArithmeticException e) { show("not whole"); } // shows not whole
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @ParameterizedTest
  @EnumSource
  void meansTheSameInAClassFileOfJava8(Compiler compiler) throws Exception {
    String members =
        """
        static class Nested {
          static I256 low(I256 x) { return x.and(0xFFFFFFFF); }
          static class Deeper { static U256 supply() { return U256.of(1e23); } }
        }
        private static int count = 3;
        static final class Cents {
          final BigDecimal value; Cents(BigDecimal value) { this.value = value; }
          @FromLiteral public static Cents of(Literal literal) { return new Cents(literal.toBigDecimal()); }
          private Cents add(double other) { return add(new Cents(new BigDecimal(other))); }
          private Cents add(Cents other) { return new Cents(value.add(other.value)); }
          BigDecimal tipped() { return add(0.10).value; }
        }
        static void main() {
          show(Nested.low(I256.of(-1)), Nested.Deeper.supply()); // shows 4294967295 100000000000000000000000
          new Object() { void run() { Double half = lit(count++ / 2); show(half, I256.of(-1).and(0xFFFFFFFF)); } }.run(); // shows 1.5 4294967295
          show(new Cents(BigDecimal.ONE).tipped()); // shows 1.10
          Supplier<BigDecimal> text = () -> lit(val(count + ".0") / 8); show(text.get()); // shows 0.5
        }
        """;
    Sample sample = new Sample(folder).write(Sample.markedClass(SHOW + members));
    assertShows(sample.compile(compiler, "-g", "-source", "8", "-target", "8"));
  }

  @ParameterizedTest
  @EnumSource
  void aWideIntegerIsMadeOfAConstantAsWritten(Compiler compiler) throws Exception {
    String members =
        """
        static final double SUPPLY = 1e24, MORE = SUPPLY + 1, ETHER = 1e18;
        static boolean yes = true;
        static void main() {
          show(U256.of(1e18 + 1), U256.of(2 * ETHER - 1)); // shows 1000000000000000001 1999999999999999999
          show(U256.saturating(MORE), I256.wrapping(-(1e20 / 3))); // shows 1000000000000000000000001 -33333333333333333333
          final double local = 1e22 + 7;
          show(U256.of(local % 10), U256.of((double) 9007199254740993L)); // shows 7 9007199254740993
          show(U256.of(3 * 0x1p70), U256.of(yes ? 3 * 0x1p70 : 1e3)); // shows 3541774862152233910272 3541774862152233910272
          show(U256.of(0.1 * 3 * 10), U256.wrapping(0.29 * 100), U256.of(7 / 2 * 1e3), U256.of(1e10f + 1)); // shows 3 29 3000 10000000001
          show(U256.of(1e300 * 1e300 / 1e300 / 1e299), U8.saturating(3 * 1e30), U8.wrapping(Math.PI * 10)); // shows 10 255 31
          show(U8.saturating(1.0 / 0), U8.saturating(Double.MAX_VALUE), U8.saturating(Double.NEGATIVE_INFINITY)); // shows 255 255 0
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @ParameterizedTest
  @EnumSource
  void aWideIntegerIsNotMadeOfARoundedConstant(Compiler compiler) throws Exception {
    String members =
        """
        static U256 chosen(boolean c) { return U256.of(c ? 1e3 : 2e24); } // error: Java makes 1999999999999999966445568
        static U256 sum(boolean c) { return U256.of(c ? 1e18 + 1 : 0); } // error: write lit(...)
        static U256 floats(boolean c) { return U256.of(c ? 16777217 : 1f); } // error: Java makes 16777216
        static U256 cases(int n) { return U256.wrapping(switch (n) { case 0 -> 1e23; default -> n; }); } // error: ofBinaryValue
        static U256 fraction() { return U256.of(1e18 + 0.5); } // error: may not be the number as written
        static U256 overflow() { return U256.of(1000000 * 1000000 * 1e3); } // error: may not be
        static U256 shifted() { return U256.of((1L << 70) * 1.0); } // error: may not be
        static U256 narrowed() { return U256.of((float) 1e20); } // error: may not be
        static U256 ofAnotherFile() { return U256.wrapping(Math.PI * 1e30); } // error: may not be
        """;
    assertErrors(Sample.marked(folder, compiler, members));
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
