package io.numlit.core;

import org.junit.jupiter.api.Test;

/** No handler of a twin hides an exception that the plain method would not have thrown. */
class TwinExceptionsTest extends TwinSamples {
  @Test
  void aNumberThatTheTypeLacksThrowsOnlyWhereItIsReachedAndIsNeverCaught() throws Exception {
    assertShows(
        "1 NaN Demo.java:3",
        """
        @AnyNumber static double safe(double x) {
          try {
            return x < 0 ? Double.NaN : x;
          } catch (RuntimeException e) {
            return 0;
          }
        }
        """,
        """
        show(Literals.<BigDecimal>lit(safe(1)));
        show(Literals.<Float>lit(safe(-1)));
        try {
          show(Literals.<BigDecimal>lit(safe(-1)));
        } catch (LiteralException e) {
          show(e.getMessage().split(": ")[0]);
        }
        """);
  }

  @Test
  void noCatchTakesWhatOnlyTheTypeThrows() throws Exception {
    assertShows(
        "finally thrown finally thrown finally thrown finally -1 -1",
        """
      @AnyNumber static double quotient(double x, double y) { return x / y; }
      @AnyNumber static double guarded(double x, int way) {
        try {
          return way == 0 ? 1 / x : way == 1 ? quotient(1, x) : way == 2 ? Math.sqrt(x - 3) : 1 / (int) x;
        } catch (ArithmeticException e) {
          return -1;
        } finally {
          show("finally");
        }
      }
      @AnyNumber(long.class) static long whole(long x) {
        try { return 1 / x; } catch (ArithmeticException e) { return -1; }
      }
      """,
        """
      for (int way = 0; way < 4; way++) {
        try {
          show(Literals.<BigDecimal>lit(guarded(0, way)));
        } catch (ArithmeticException e) {
          show("thrown");
        }
      }
      show(Literals.<BigInteger>lit(whole(0)));
      """);
  }

  @Test
  void noOtherExceptionTakesThePlaceOfWhatOnlyTheTypeThrows() throws Exception {
    String ways = "inner outer %1$s outer %1$s closed outer %1$s outer %1$s outer %2$s";
    assertShows(
        ways.formatted("thrown", "thrown") + " " + ways.formatted("-1", "-2"),
        """
        static void fail() { throw new IllegalStateException(); }
        static class Resource implements AutoCloseable {
          public void close() { show("closed"); fail(); }
        }
        @AnyNumber static double inner(double x) {
          try { return 1 / x; } finally { synchronized (Demo.class) { fail(); } }
        }
        @AnyNumber static double guarded(double x, int way) {
          Error all = new Error();
          try {
            if (way == 0) {
              try { x = 1 / x; } finally {
                try { fail(); } catch (IllegalStateException e) { show("inner"); }
                if (way == 0) throw new IllegalStateException();
              }
            } else if (way == 1) {
              try { x = 1 / x; } finally { try { x++; } finally { fail(); } }
            } else if (way == 2) {
              try (Resource resource = new Resource()) { x = 1 / x; }
            } else if (way == 3) {
              x = inner(x);
            } else {
              try { x = 1 / x; fail(); } catch (Throwable e) { all.addSuppressed(e); }
              if (way > 4) throw all;
            }
            return -2;
          } catch (RuntimeException e) {
            return -1;
          } finally {
            show("outer");
          }
        }
        """,
        """
        for (int x = 0; x < 2; x++) {
          for (int way = 0; way < 5; way++) {
            try {
              show(Literals.<BigDecimal>lit(guarded(x, way)));
            } catch (ArithmeticException e) {
              show("thrown");
            }
          }
        }
        """);
  }

  @Test
  void aLongTwinCatchesOnlyWhatALongThrowsToo() throws Exception {
    assertShows(
        "thrown ".repeat(8) + "42 42 42 42 42 42 42 2",
        """
        @AnyNumber(long.class) static long shifted(long x, int k) { return x >>> k; }
        @AnyNumber(long.class) static long guarded(long x, int k, int way) {
          long[] copy = new long[1];
          try {
            switch (way) {
              case 0: return x >>> k;
              case 1: return shifted(x, k);
              case 2: return (x >>> k) / x;
              case 3: return Math.addExact(x >>> k, x);
              case 4: return x / k;
              case 5: return Math.floorMod(x, k);
              case 6: return negative.clone()[0];
              case 7: System.arraycopy(negative, 0, copy, 0, 1); return copy[0];
              case 8: return x / (x - x) + 1;
              case 9: return x % (k + 1);
              case 10: return x / 0;
              case 11: return Math.floorMod(x, k + 1);
              case 12: return Math.floorDiv(x, x - x);
              case 13: return Math.multiplyExact(x << 250, x << 250) + 1;
              case 14: return Math.toIntExact(x << 40);
              default: return Math.floorMod(x, k + 4) * x / x;
            }
          } catch (RuntimeException e) {
            return 42;
          } finally {
            for (int i = 0; i < 2; i++) { if (i == way) break; }
          }
        }
        static long[] negative = {-1};
        """,
        """
        for (int way = 0; way < 16; way++) {
          try {
            show(Literals.<io.numlit.wide.U256>lit(guarded(5, -1, way)));
          } catch (RuntimeException e) {
            show("thrown");
          }
        }
        """);
  }
}
