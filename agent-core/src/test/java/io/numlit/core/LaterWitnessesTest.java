package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The witnesses that serve where no parameter or field is a T or its NumericType. */
class LaterWitnessesTest {
  private static final String NUM =
      """
      public interface Num { Num plus(Num other); Num multipliedBy(Num other); Nums getNumFactory(); }
      public interface Nums { Num one(); Num numOf(String text); }
      public record Digits(int count) implements Nums {
        public Num one() { return numOf("1"); }
        public Num numOf(String text) { return new Decimal(new BigDecimal(text, new MathContext(count)), this); }
      }
      public record Decimal(BigDecimal value, Digits getNumFactory) implements Num {
        public Num plus(Num other) { return new Decimal(value.add(((Decimal) other).value), getNumFactory); }
        public Num multipliedBy(Num other) { return new Decimal(value.multiply(((Decimal) other).value), getNumFactory); }
        @FromLiteral static Decimal of(BigDecimal value) { return new Decimal(value, new Digits(0)); }
        public String toString() { return value.toString(); }
      }
      public record Adapter(Nums nums) implements NumericAdapter<Num> {
        public Class<Num> valueClass() { return Num.class; }
        public Num from(Literal literal) { return nums.numOf(literal.toBigDecimal().toString()); }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"JAVAC, -g", "JAVAC, '-g:source,lines'", "ECLIPSE, -g", "ECLIPSE, '-g:source,lines'"})
  void anAssignedLocalIsAWitness(Compiler compiler, String debug) throws Exception {
    String members =
        """
        static <T> List<T> declared(List<T> xs) {
          Object other = "text";
          T first = xs.get(0);
          T half = lit(3 / 2);
          return List.of(first, half);
        }
        static <T> List<Object> oneLine(List<T> xs) { String s = "a" + xs; T x = xs.get(0); Object o = s; T y = lit(3 / 2); return List.of(x, y, o); }
        static <T> T inLoop(Iterable<T> xs) {
          for (T x : xs) {
            if (x != null) return lit(3 / 2);
          }
          return null;
        }
        static <T> Supplier<T> inBothArms(boolean first, List<T> xs) {
          T x;
          if (first) {
            x = xs.get(0);
          } else {
            x = xs.get(1);
          }
          x.hashCode();
          return () -> lit(3 / 2);
        }
        static <T> T localType(Supplier<NumericType<T>> types, List<T> xs) {
          NumericType<T> type = types.get();
          T first = xs.get(0);
          return type == first ? null : lit(2 / 3);
        }
        static void main() {
          show(declared(List.of(1f)), oneLine(List.of(1L)), inLoop(List.of(1.0))); // shows [1.0, 1.5] [1, 1, a[1]] 1.5
          show(inBothArms(false, List.of(1f, 2f)).get()); // shows 1.5
          show(localType(() -> NumericType.decimal(new MathContext(2)), List.of(BigDecimal.ONE))); // shows 0.67
        }
        """;
    assertShows(
        new Sample(folder).write(Sample.markedClass(members + SHOW)).compile(compiler, debug));
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, -g", "JAVAC, '-g:source,lines'", "ECLIPSE, '-g:source,lines'"})
  void aLocalThatMayHoldNothingIsNoWitness(Compiler compiler, String debug) throws Exception {
    String members =
        """
        static <T> T itself() { T x = lit(1); return x; } // error: no witness for T
        static <T> T oneArm(boolean first, List<T> xs) {
          { Object earlier = xs; earlier.hashCode(); }
          T x;
          if (first) { x = xs.get(0); x.hashCode(); }
          return lit(1); // error: no witness for T
        }
        static <T> T startsAsNull(List<T> xs) {
          T best = null;
          for (int i = 0; i < xs.size(); i++) best = xs.get(i);
          return best == null ? lit(0) : best; // error: no witness for T
        }
        static <T> T outOfScope(List<T> xs) {
          { T x = xs.get(0); x.hashCode(); }
          Object other = xs;
          return other == null ? null : lit(1); // error: no witness for T
        }
        static <T> T otherCase(int n, List<T> xs) {
          switch (n) {
            case 0:
              T x = xs.get(0);
              return x;
            default:
              return lit(1); // error: no witness for T
          }
        }
        """;
    assertErrors(new Sample(folder).write(Sample.markedClass(members)).compile(compiler, debug));
  }

  @Test
  void theyComeAfterTheOthers() throws Exception {
    String members =
        """
        static <T extends org.hipparchus.FieldElement<T>> T a(org.hipparchus.Field<T> field, T[][] matrix, Class<T> type) { return lit(1); }
        static <T extends org.hipparchus.FieldElement<T>> T b(T[][] matrix, org.hipparchus.Field<T> field) { return lit(1); }
        static <T> T c(T[][] matrix) { T local = matrix[0][0]; return lit(1); }
        static class D<T> { T field; T get(T[][] matrix) { return lit(1); } }
        """;
    assertEquals(
        List.of("type", "field", "matrix", "field"),
        Sample.marked(folder, members).rewrite().sites().stream()
            .map(SiteReport::witness)
            .toList());
  }

  @Test
  void aNullValueGivesWayToTheNext() throws Exception {
    String members =
        """
        static <T> T second(T best, T x) { return lit(3 / 2); }
        static <T> Supplier<T> inLambda(T best, T x) { return () -> lit(3 / 2); }
        static class Running<T> { T best; T step; T get(T given) { return lit(3 / 2); } }
        static <T> T ofLocalClass(T x) { return new Object() { T best; T get() { return lit(3 / 2); } }.get(); }
        static void main() {
          show(ofLocalClass(1f)); // shows 1.5
          Running<Long> running = new Running<>(); running.step = 1L;
          show(second(null, 1f), inLambda(null, 1.0).get(), running.get(null)); // shows 1.5 1.5 1
        }
        """;
    assertShows(Sample.marked(folder, members + SHOW));
  }

  @Test
  void factoriesAndArraysOfArrays() throws Exception {
    String members =
        """
        static <T extends CalculusFieldElement<T>> T third(Field<T> field) { return lit(1.0 / 3); }
        static Dfp ofClass(DfpField field) { return lit(1.0 / 3); }
        static <T> Supplier<T> half(T[][][] cube) { return new Supplier<>() { public T get() { return lit(1.0 / 2); } }; }
        static <T> T afterNull(T best, T[] values) { return lit(3 / 2); }
        static <T> T classAfterNull(T best, Class<T> type) { return lit(3 / 2); }
        static void main() {
          show(third(new DfpField(16)), ofClass(new DfpField(20))); // shows 0.3333333333333333 0.33333333333333333333
          show(half(new Float[][][] {{{1f}}}).get(), half(new Double[0][][]).get()); // shows 0.5 0.5
          show(afterNull(null, new Long[] {1L}), classAfterNull(null, Float.class)); // shows 1 1.5
        }
        """;
    String imports = "import org.hipparchus.*; import org.hipparchus.dfp.*; @NumericLiterals";
    String source = Sample.markedClass(members + SHOW).replace("@NumericLiterals", imports);
    assertShows(new Sample(folder).write(source).compile(Compiler.JAVAC, "-g"));
  }

  @Test
  void anInterfaceIsTheTypeWhereItHasAWitness() throws Exception {
    String members =
        """
        static Num withOperand(NumericType<Num> type, Num x) { return lit(val(x) * 0.123456); }
        static Num withSubclass(NumericType<Num> type, Decimal x) { return lit(val(x) * 0.123456); }
        static Num alone(NumericType<Num> type) { return lit(0.123456); }
        static Num byFactory(Nums nums) { return lit(0.5); }
        static Num byValue(Num like) { return lit(0.5); }
        static void main() {
          Adapter three = new Adapter(new Digits(3));
          Num one = three.nums().one();
          show(withOperand(three, one), withSubclass(three, (Decimal) one), alone(three)); // shows 0.123 0.123 0.123
          show(byFactory(three.nums()), byValue(one)); // shows 0.5 0.5
        }
        """;
    assertShows(Sample.marked(folder, members + NUM + SHOW));
  }

  @Test
  void noneIsGuessed() throws Exception {
    String members =
        """
        static Num none() { return lit(1); } // error: a Num, its factory or its NumericType
        static Num two(Nums a, Nums b) { return lit(1); } // error: both a and b are a factory of Num
        static Number ofTheJdk(Number like) { return lit(1); } // error: only known as Number
        abstract static class Factory<T> { public T getOne() { return lit(1); } } // error: no witness for T
        static Double wrapper(Double x, BigDecimal rate) { return lit(val(x) * val(rate)); } // error: val(rate) is BigDecimal but
        static BigDecimal big(BigDecimal x, BigInteger n) { return lit(val(x) * val(n)); } // error: val(n) is BigInteger but
        static <T> T onlyAScalar(BigDecimal rate) { return lit(val(rate) * 2); } // error: no witness for T
        """;
    assertErrors(Sample.marked(folder, members + NUM));
  }

  @ParameterizedTest
  @EnumSource
  void aBigNumberIsAScalarOfAnotherType(Compiler compiler) throws Exception {
    String members =
        """
        public record Cash(BigDecimal amount) {
          public Cash plus(Cash other) { return new Cash(amount.add(other.amount)); }
          public Cash multipliedBy(BigDecimal factor) { return new Cash(amount.multiply(factor)); }
        }
        static <T> T scaled(T x, List<BigDecimal> rates, boolean first) {
          return lit(val(x) * (first ? val(rates.get(0)) : val(x == null ? null : rates.get(1))));
        }
        static void main() {
          Cash price = new Cash(new BigDecimal("100.00"));
          BigDecimal rate = new BigDecimal("0.0825");
          Cash tax = lit(val(price) * val(rate));
          show(tax.amount()); // shows 8.250000
          List<BigDecimal> rates = List.of(new BigDecimal("0.5"), rate);
          show(scaled(3f, rates, true), scaled(BigDecimal.TEN, rates, false)); // shows 1.5 0.8250
          U256 wide = U256.ONE;
          BigInteger count = BigInteger.TEN.pow(30);
          U256 sum = lit(val(wide) + val(count));
          show(sum, val(wide) < val(count)); // shows 1000000000000000000000000000001 true
        }
        """;
    assertShows(Sample.marked(folder, compiler, members + SHOW));
  }
}
