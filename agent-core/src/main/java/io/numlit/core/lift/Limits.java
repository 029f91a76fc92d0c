package io.numlit.core.lift;

import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.site.Expression;
import java.util.Locale;

/** How large one call site may be. */
public final class Limits {
  // A method handle takes 254 slots, and a long or double operand needs two.
  private static final int OPERANDS = 120;
  private static final int DEPTH = 500;
  private static final int NODES = 2_000;
  // One constant pool string holds 65,535 bytes.
  private static final int ENCODED_BYTES = 65_000;

  private Limits() {}

  public static void check(Lifted lifted) throws SiteProblem {
    atMost(OPERANDS, lifted.operands().size(), "run-time operands");
    atMost(DEPTH, depth(lifted.expression()), "levels");
    atMost(NODES, lifted.nodes().count(), "operators, literals and operands");
  }

  public static void checkEncoded(String site) throws SiteProblem {
    atMost(ENCODED_BYTES, site.chars().map(Limits::bytesInClassFile).sum(), "bytes of text");
  }

  private static int bytesInClassFile(int character) {
    return character > 0x7FF ? 3 : character > 0x7F || character == 0 ? 2 : 1;
  }

  private static int depth(Expression expression) {
    int deepest = 0;
    for (Expression part : expression.parts()) {
      deepest = Math.max(deepest, depth(part));
    }
    return 1 + deepest;
  }

  private static void atMost(int limit, long actual, String what) throws SiteProblem {
    if (actual > limit) {
      throw new SiteProblem(
          String.format(
              Locale.ROOT,
              "the expression has %,d %s, and the limit is %,d; split it into several lit(...) calls",
              actual,
              what,
              limit));
    }
  }
}
