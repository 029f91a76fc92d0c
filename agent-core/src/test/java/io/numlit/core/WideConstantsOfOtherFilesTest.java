package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code U256.of(Other.X)} builds if the double is the number that the other file has written. */
class WideConstantsOfOtherFilesTest {
  private static final String CONSTANTS =
      "static final double BIG = 0x1p80, E18 = 1e18, E24 = 1e24, E23 = 2e23, SUM = 1e18 + 1,"
          + " TWICE = 2 * Demo.OWN; static final U256 BACK = U256.of(Demo.OWN);";

  private static final String EXACT =
      """
      static final double OWN = 0x1p81;
      static Object run() { return "" + List.of(U256.of(Other.E18),
          U256.of(Other.BIG),
          U256.of(Other.TWICE)); }
      """;

  private static final String VALUES =
      List.of(BigInteger.TEN.pow(18), BigInteger.TWO.pow(80), BigInteger.TWO.pow(82)).toString();

  @TempDir Path folder;

  private Sample compile(Compiler compiler, String members, boolean withSource) throws IOException {
    Sample sample = new Sample(folder);
    Path other = sample.writeOther("Other", CONSTANTS);
    sample.write(Sample.markedClass(members)).compile(compiler, "-g");
    if (!withSource) {
      Files.delete(other);
    }
    return sample;
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void anExactConstantPasses(Compiler compiler) throws Exception {
    Sample sample = compile(compiler, EXACT, true);
    Outcome outcome = sample.rewrite();
    assertEquals(VALUES, sample.run(outcome));
    assertEquals(List.of(), outcome.warnings());
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void aRoundedConstantIsRefused(Compiler compiler) throws Exception {
    String members =
        """
        static final double OWN = 1;
        static U256 big() { return U256.of(Other.E24); } // error: Java makes 999999999999999983222784
        static U256 sum() { return U256.of(Other.SUM); } // error: Java makes 1000000000000000000
        """;
    Expectations.assertErrors(compile(compiler, members, true));
  }

  @Test
  void withoutItsSourceALongConstantGetsAWarning() throws Exception {
    Sample sample = compile(Compiler.JAVAC, EXACT, false);
    Outcome outcome = sample.rewrite();
    assertEquals(VALUES, sample.run(outcome));
    assertEquals(List.of(3, 4), outcome.warnings().stream().map(Diagnostic::line).toList());
    assertTrue(outcome.warnings().get(0).message().contains("may not be the number as written"));
  }

  /** JDK 17 prints 2e23 with 17 digits. */
  @Test
  void withoutItsSourceAShortConstantIsRefused() throws Exception {
    String members =
        """
        static final double OWN = 1;
        static U256 big() { return U256.of(Other.E24); } // error: may not be the number as written
        static U256 odd() { return U256.of(Other.E23); } // error: may not be the number as written
        static U256 arm(boolean c) { return U256.of(c ? Other.BIG : Other.E24); } // error: Java makes 9999
        """;
    Expectations.assertErrors(compile(Compiler.JAVAC, members, false));
  }
}
