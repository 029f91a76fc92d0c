package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A constant of another source file counts as it is written there, or the build fails. */
class TwinConstantsOfOtherFilesTest {
  private static final String ROUNDED =
      "static final int STEPS = (int) (0.3 / 0.1); static final boolean SAME = 0.1 + 0.2 == 0.3;"
          + " static final double THIRD = 1.0 / 3;";

  /** Only the last leaves a constant of the type double in the class file. */
  private static final String USES =
      """
      @AnyNumber static double loop(double x) { for (int i = 0; i < Other.STEPS; i++) x += x; return x; }
      @AnyNumber static double branch(double x) { if (Other.SAME) return x; return -x; }
      @AnyNumber static double third(double x) { return x * Other.THIRD; }
      """;

  @TempDir Path folder;

  private Path other;

  private Sample compile(Compiler compiler, String constants, String members) throws IOException {
    Sample sample = new Sample(folder);
    other = sample.writeOther("Other", constants);
    return sample.write(Sample.markedClass(members)).compile(compiler, "-g");
  }

  private static void assertErrors(Sample sample, String... expected) throws IOException {
    List<String> errors = sample.errors();
    assertEquals(expected.length, errors.size(), errors::toString);
    for (int i = 0; i < expected.length; i++) {
      assertTrue(errors.get(i).startsWith("Demo.java:" + (i + 1) + ": "), errors::toString);
      assertTrue(errors.get(i).contains(expected[i]), errors::toString);
    }
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void aRoundedDecisionIsRefused(Compiler compiler) throws Exception {
    assertErrors(compile(compiler, ROUNDED, USES), "(0.3 / 0.1) as 2", "== 0.3 as false");
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void exactDecisionsOfEveryTypePass(Compiler compiler) throws Exception {
    String constants =
        "static final byte B = (byte) 2.5; static final short S = 3; static final char C = 4;"
            + " static final long L = 5; static final float F = 0.5f; static final String T = \"t\";"
            + " static final boolean YES = 0.1 < 0.2; final double tenth = 0.1;";
    String members =
        "@AnyNumber static double f(Other o) { double x = o.tenth; if (Other.YES && Other.T != null)"
            + " x += Other.B + Other.S + Other.C + Other.L + Other.F; return x; }"
            + " static Object run() { BigDecimal x = lit(f(new Other())); return x; }";
    assertEquals(new BigDecimal("14.6"), compile(compiler, constants, members).run());
  }

  @Test
  void anUnusableSourceNeedsConsent() throws Exception {
    Sample sample = compile(Compiler.JAVAC, ROUNDED, USES);
    sample.writeOther("Other", "int;");
    assertErrors(sample, "does not parse", "does not parse", "does not parse");

    Files.delete(other);
    String missing = " as it is written, but the source demo/Other.java is not in";
    assertErrors(
        sample,
        "STEPS is needed" + missing,
        "SAME is needed" + missing,
        "THIRD is needed" + missing);
    assertEquals(List.of(), Rewriter.rewrite(sample.settings(false), sample.classFiles()).errors());
  }

  @Test
  void aStaleSourceIsRefused() throws Exception {
    String edited = "static final int STEPS = 3; static final boolean SAME = true;";
    String stale = " does not match its source; recompile";
    Sample sample = compile(Compiler.JAVAC, ROUNDED, USES);
    sample.writeOther("Other", edited);
    assertErrors(sample, "STEPS" + stale, "SAME" + stale, "THIRD" + stale);
  }

  /** javac then reads both files together, and gives the constant the value in the source. */
  @Test
  void aStaleSourceWithSitesOfItsOwnIsRefused() throws Exception {
    String site = " @NumericLiterals static BigDecimal one() { return lit(1); }";
    Sample sample = compile(Compiler.JAVAC, ROUNDED + site, USES.lines().findFirst().orElseThrow());
    sample.writeOther("Other", "static final int STEPS = 3;" + site);
    assertErrors(sample, "STEPS does not match its source; recompile");
  }
}
