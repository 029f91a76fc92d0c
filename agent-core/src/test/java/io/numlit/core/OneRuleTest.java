package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Inside lit(...) every literal is a T, exactly as written, and every operator is T's. */
class OneRuleTest {
  private static final List<String> TYPES = List.of("Double", "BigDecimal", "Long", "U256");
  private static final List<List<String>> TABLE =
      """
      3 / 2        ; 1.5                 ; 1.5        ; 1                  ; 1
      0.1 + 0.2    ; 0.30000000000000004 ; 0.3        ; error              ; error
      1.10         ; 1.1                 ; 1.10       ; error              ; error
      123.45e15    ; 1.2345E17           ; 1.2345E+17 ; 123450000000000000 ; 123450000000000000
      0xFFFFFFFF   ; 4.294967295E9       ; 4294967295 ; 4294967295         ; 4294967295
      1 << 200     ; error               ; error      ; error              ; 1606938044258990275541962092341162602522202993782792835301376
      -1           ; -1.0                ; -1         ; -1                 ; error
      ~0           ; error               ; error      ; -1                 ; 115792089237316195423570985008687907853269984665640564039457584007913129639935
      'a'          ; 97.0                ; 97         ; 97                 ; 97
      """
          .lines()
          .map(row -> List.of(row.split(" *; ")))
          .toList();

  @TempDir Path folder;

  @Test
  void givesEveryValueOfTheTable() throws Exception {
    assertShows(Sample.marked(folder, cells(false)));
  }

  @Test
  void refusesEveryErrorOfTheTableAtBuildTime() throws Exception {
    assertErrors(Sample.marked(folder, cells(true)));
  }

  private static String cells(boolean errors) {
    StringBuilder code = new StringBuilder(SHOW + "static void main() {\n");
    for (List<String> row : TABLE) {
      for (int i = 0; i < TYPES.size(); i++) {
        String cell = row.get(i + 1);
        if (cell.equals("error") == errors) {
          code.append("{ %s x = lit(%s); show(x); } // ".formatted(TYPES.get(i), row.get(0)));
          code.append(errors ? "error: " + TYPES.get(i) : "shows " + cell).append('\n');
        }
      }
    }
    return code + "}";
  }

  @ParameterizedTest
  @EnumSource
  void readsEverySpellingOfALiteral(Compiler compiler) throws Exception {
    String members =
        """
        static void d(BigDecimal x) { show(x); }
        static void main() {
          d(lit(017)); d(lit(0_7)); d(lit(00)); d(lit(0)); d(lit(09.5)); // shows 15 | 7 | 0 | 0 | 9.5
          d(lit(0b1_01)); d(lit(1__000L)); d(lit(0x1Fl)); d(lit(0xD)); // shows 5 | 1000 | 31 | 13
          d(lit(0.1f)); d(lit(1d)); d(lit(1.)); d(lit(.50)); d(lit(0x1.8p1f)); // shows 0.1 | 1 | 1 | 0.50 | 3
          d(lit(0xFFFFFFFFFFFFFFFFL)); d(lit(-0x80000000)); // shows 18446744073709551615 | -2147483648
          d(lit(- /* 1 */ 2147483648)); d(lit(- -3)); d(lit(+4)); d(lit(-017)); // shows -2147483648 | 3 | 4 | -15
          d(lit(0.12345678901234567890123456789)); // shows 0.12345678901234567890123456789
          d(lit(\\u0031.\\uu0030)); d(lit('\\n')); // shows 1.0 | 10
          d(lit("1/8")); d(lit("1." + 50)); d(lit(val("1/4") + 1)); // shows 0.125 | 1.50 | 1.25
          Byte least = lit(-128); show(least); // shows -128
          Float once = lit(1.00000017881393421514957253748434595763683319091796875001); show(once); // shows 1.0000001
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @ParameterizedTest
  @EnumSource
  void convertsPlainJavaAfterItHasRun(Compiler compiler) throws Exception {
    String members =
        """
        static final int DAYS = 365;
        static final long BIG = (1L << 60) + 1;
        static final double PI = 3.141592653589793;
        final int perInstance = 3;
        static int counter;
        static int next() { return ++counter; }
        static void d(BigDecimal x) { show(x); }
        static void main() {
          int n = 3; long big = BIG; double tenth = 0.1; float small = 0.1f; Integer boxed = 5;
          int[] array = {1, 2}; char letter = 'a'; String text = "2.50"; final int local = 7;
          d(lit(DAYS / 2)); d(lit(local / 2)); d(lit(BIG * 1.0)); // shows 182.5 | 3.5 | 1152921504606846977.0
          d(lit(new Demo().perInstance / 2)); d(lit(Integer.MAX_VALUE + 1)); // shows 1.5 | 2147483648
          d(lit(PI)); // shows 3.141592653589793
          d(lit(n / 2)); d(lit(val(n / 2) * 1)); d(lit((int) 3.7 / 2)); // shows 1.5 | 1 | 1.5
          d(lit(big + 0.5)); d(lit((long) (double) big + 0.5)); // shows 1152921504606846977.5 | 1152921504606846976.5
          d(lit((double) (n / 2) + 0.25)); d(lit((double) n / 4)); // shows 1.25 | 0.75
          d(lit(tenth + 0.2)); d(lit(small + 0.2)); d(lit(val(small))); // shows 0.3 | 0.3 | 0.1
          d(lit(boxed / 2)); d(lit(array[3 / 2] / 4)); d(lit(letter)); // shows 2.5 | 0.5 | 97
          d(lit(text)); d(lit(val(text + "0") * 2)); // shows 2.50 | 5.000
          d(lit(next() / next() - next())); // shows -2.5
          d(lit(n++ / 2 + (n = 1) / 4 + array[0]++ / 8)); show(n, array[0]); // shows 1.875 | 1 2
          long count = 100; BigInteger one = BigInteger.ONE;
          BigInteger shifted = lit(bits(one) << count >> 197 / 2 | 1 << n); show(shifted); // shows 6
          BigInteger byValue = lit(1L << bits(one) + 2 & ~bits(one)); show(byValue); // shows 8
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @ParameterizedTest
  @EnumSource
  void valOfPlainJavaIsJavasValue(Compiler compiler) throws Exception {
    String members =
        """
        static final boolean DEBUG = false;
        static void same(Double lifted, double java) { show(lifted.compareTo(java)); }
        static void d(BigDecimal x) { show(x); }
        static void main() {
          int n = (1 << 24) + 1; long big = (1L << 40) + 1; float f = 0.1f; Long boxed = big; boolean yes = n > 0;
          same(lit(val(true ? n : 0f)), true ? n : 0f); same(lit(val(DEBUG ? 0f : big)), DEBUG ? 0f : big); // shows 0 | 0
          same(lit(val(DEBUG && yes ? f : boxed)), DEBUG && yes ? f : boxed); // shows 0
          // The choice is a float (JLS 15.25), but javac skips that rounding on the way to a double.
          float chosen = yes ? n : f;
          same(lit(val(yes ? n : f)), chosen); same(lit(val(+(float) n)), (float) n); // shows 0 | 0
          same(lit(val(DEBUG ? f : 16777217)), DEBUG ? f : 16777217); // shows 0
          big = (1L << 53) + 1; d(lit(val(true ? big : 0.0))); // shows 9007199254740992
          same(lit(val(switch (n) { default -> 7 / 2; })), 3); same(lit(val(n & 0)), 0); // shows 0 | 0
          d(lit(val(f))); d(lit(val((double) f))); // shows 0.1 | 0.10000000149011612
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @Test
  void liftsMathFunctionsAndConstants() throws Exception {
    String members =
        """
        @NumericLiterals(precision = 30)
        static void main() {
          BigDecimal golden = lit((1 + Math.sqrt(5)) / 2); show(golden); // shows 1.61803398874989484820458683436
          BigDecimal pi = lit(Math.PI); show(pi); // shows 3.14159265358979323846264338328
          BigDecimal e = lit(-StrictMath.E); show(e); // shows -2.71828182845904523536028747135
          BigInteger power = lit(Math.pow(10, 25) + Math.abs(-1)); show(power); // shows 10000000000000000000000001
          Double half = lit(Math.max(1 / 2, StrictMath.sin(0))); show(half); // shows 0.5
          Double scaled = lit(Math.scalb(3 / 2, 5 / 2)); show(scaled); // shows 6.0
        }
        """;
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @ParameterizedTest
  @EnumSource
  void runsOnlyTheChosenArm(Compiler compiler) throws Exception {
    String members =
        """
        static final boolean DEBUG = false;
        int field;
        static BigDecimal never() { throw new AssertionError(); }
        static BigDecimal sign(int n, BigDecimal x) {
          return lit(val(x) * (n < 0 ? -0.10 : n == 0 ? 1 / 4 : n + (n > 5 ? val(x) : 1 / 2)) + 1);
        }
        static BigDecimal pick(int n) {
          return lit(switch (n) {
            case 0 -> 1 / 2;
            case 1 -> { int twice = 2 * n; if (twice > 9) yield 0; yield twice / 8; }
            case 2 -> throw new AssertionError();
            default -> 0.10;
          } * 2);
        }
        static void d(BigDecimal x) { show(x); }
        static void main() {
          BigDecimal two = BigDecimal.valueOf(2);
          show(sign(-1, two), sign(0, two), sign(1, two), sign(6, two)); // shows 0.80 1.50 4.0 17
          show(pick(0), pick(1), pick(3)); // shows 1.0 0.50 0.20
          boolean yes = two.signum() > 0; long big = (1L << 60) + 1; Demo demo = new Demo();
          d(lit(yes ? big : val(never()))); d(lit(!yes ? val(never()) / 0.5 : 3 / 2)); // shows 1152921504606846977 | 1.5
          d(lit(DEBUG ? 1 : 3 / 2)); d(lit((DEBUG ? 1.0 : 3) / 2)); d(lit(DEBUG ? val(never()) : 1 / 4)); // shows 1.5 | 1.5 | 0.25
          d(lit((yes ? ++demo.field : (demo.field = 9)) / 2)); show(demo.field); // shows 0.5 | 1
          d(lit(yes ? "1.0" : "2")); d(lit(val(yes ? new String("3.0") : "2") / 2)); // shows 1.0 | 1.5
          Integer a = 1, b = 2; d(lit((yes ? a : b) / 2)); // shows 0.5
          for (int i = 0; i < 2; i++) d(lit(i == 0 ? val(two) : i / 4)); // shows 2 | 0.25
          d(new BigDecimal(Literals.<BigInteger>lit(yes ? 7 / 2 : 0), 1)); // shows 0.3
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }

  @ParameterizedTest
  @EnumSource
  void comparesInT(Compiler compiler) throws Exception {
    String members =
        """
        static <T> void all(T a, T b) {
          show(val(a) < val(b), val(a) <= val(b), val(a) == val(b), val(a) != val(b),
              val(a) >= val(b), val(a) > val(b), !(bits(a) < bits(b)), bits(a) > bits(b));
        }
        static <T> T magnitude(T x) { return lit(val(x) < 0 ? -val(x) : val(x)); }
        static void main() {
          all(1.0, 2.0); // shows true true false true false false false false
          all(Double.NaN, 2.0); // shows false false false true false false true false
          all(-0.0, 0.0); // shows false true true false true false true false
          all(new BigDecimal("1.0"), new BigDecimal("1.00")); // shows false true true false true false true false
          BigInteger n = BigInteger.TEN.pow(30).add(BigInteger.ONE);
          show(val(n) % 10 == 0, val(n) % 10 == 1, (bits(n) & 1) != 0, 1e30 < val(n)); // shows false true true true
          show(magnitude(-3L), magnitude(new BigDecimal("0.10"))); // shows 3 0.10
          Double d = 1.25; int plain = 3; show(val(d) < 3 / 2, plain / 2 == 1); // shows true true
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + members));
  }
}
