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
  void whatTheyLackIsABuildError() throws Exception {
    String members =
        """
        static UInt noWidth() { return lit(1); } // error: no witness
        static boolean order(Residue<U8> x) { return val(x) < 3; } // error: no order
        static Residue<U8> power(Residue<U8> x) { return lit(Math.pow(val(x), val(x))); } // error: no function pow
        static MutableUInt sum(MutableUInt a, MutableUInt b) { return lit(val(a) + val(b)); } // error: no operator +
        """;
    assertErrors(Sample.marked(folder, members));
  }
}
