package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Literals of the types whose constants depend on a width or a modulus. */
class WideIntegersTest {
  @TempDir Path folder;

  @Test
  void oneSiteServesSeveralWidthsAndModuli() throws Exception {
    String members =
        """
        static UInt ones(UInt like) { return lit(~0); }
        static SInt shifted(SInt x) { return lit(bits(x) << 4 | 0xf); }
        static Residue<U8> half(Modulus<U8> modulus) { return lit(-1 / 2); }
        static Residue<U8> cubic(Residue<U8> x) { return lit(Math.pow(val(x), 3) + 1000 * Math.pow(val(x), -1)); }
        static Tracked<U8> fee(Tracked<U8> x) { return lit(val(x) * 3 / 100 - 1); }
        static void main() {
          show(ones(UInt.type(3).zero()), ones(UInt.type(65).zero())); // shows 7 36893488147419103231
          show(shifted(SInt.type(5).one()), shifted(SInt.type(6).one())); // shows -1 31
          Modulus<U8> seven = Modulus.of(U8.of(7)), many = Modulus.of(U8.of(101));
          show(half(seven), half(many), cubic(seven.residue(2)), cubic(many.residue(2))); // shows 3 50 4 3
          show(val(seven.residue(9)) == 2, val(many.residue(9)) == 2); // shows true false
          show(fee(Tracked.of(U8.of(80))), fee(Tracked.of(U8.of(90)))); // shows 1 255 (overflow, underflow)
        }
        """;
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @Test
  void aWitnessMustHaveTheSameTypeArgument() throws Exception {
    String members =
        """
        static Residue<U256> value(Modulus<U8> small, Residue<U256> big) { return lit(300); }
        static Residue<U256> type(Modulus<U8> small, Modulus<U256> big) { return lit(300); }
        static Tracked<U256> tracked(Tracked<U8> fee, Tracked<U256> sum) { return lit(200 + 100); }
        static <A extends FixedInt<A>, B extends FixedInt<B>> Residue<B> generic(Modulus<A> a, Residue<B> b) {
          return lit(300);
        }
        static Residue<?> any(Residue<?> x) { return lit(val(x) + 300); }
        static void main() {
          Modulus<U8> small = Modulus.of(U8.of(7));
          Modulus<U256> big = Modulus.of(U256.of(1009));
          show(value(small, big.one()), type(small, big), generic(small, big.one())); // shows 300 300 300
          show(tracked(Tracked.of(U8.ONE), Tracked.of(U256.ONE)), any(big.one())); // shows 300 301
        }
        """;
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @Test
  void aComputedExponentIsNeverWrappedOrRounded() throws Exception {
    String members =
        """
        static <T> Object half(T x, int n) {
          try { T power = lit(Math.pow(val(x), n * n / 2)); return power; }
          catch (ArithmeticException e) { return "throws"; }
        }
        @NumericLiterals(precision = 2)
        static Residue<U8> root(Residue<U8> x) { return lit(Math.pow(val(x), (251 + 1) / 2 / 2)); }
        @NumericLiterals(precision = 2)
        static BigDecimal odd(int n) { return lit(Math.pow(-1, n / 1 + 1)); }
        static <T> T shifted(T x) { return lit(Math.pow(val(x), 1 << 3)); }
        static U256 wide(U256 x) { return lit(Math.pow(val(x), (1 << 254) + 1)); }
        static void main() {
          show(half(U8.of(2), 3), half(U8.of(2), 16), half((byte) 2, 16), half(4.0, 1)); // shows 16 throws throws 2.0
          Residue<U8> four = Modulus.of(U8.of(251)).residue(4);
          show(half(four, 2), half(four, 3), root(four).square(), odd(1234)); // shows 16 throws 4 -1
          show(shifted(four), shifted(2L), shifted(BigDecimal.TEN), wide(U256.of(3))); // shows 25 256 100000000 3
        }
        """;
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @Test
  void whatTheyLackIsABuildError() throws Exception {
    String members =
        """
        static UInt noWidth() { return lit(1); } // error: no witness
        static Residue<U8> other(Modulus<U16> m) { return lit(1); } // error: no witness for Residue<U8>
        static Residue<U8> mixed(Residue<U16> x) { return lit(val(x) + 1); } // error: is Residue<U16> but
        static boolean order(Residue<U8> x) { return val(x) < 3; } // error: no order
        static Residue<U8> power(Residue<U8> x) { return lit(Math.pow(val(x), val(x))); } // error: no function pow
        static MutableUInt sum(MutableUInt a, MutableUInt b) { return lit(val(a) + val(b)); } // error: no operator +
        """;
    assertErrors(Sample.marked(folder, members));
  }
}
