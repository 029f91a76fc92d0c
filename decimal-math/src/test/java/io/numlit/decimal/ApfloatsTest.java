package io.numlit.decimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apfloat.ApfloatContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** apfloat's accuracy, and that its global state stays out of the way. */
class ApfloatsTest {
  private static final int DIGITS = 1_100;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** The series' bounds are proved, so they can measure apfloat's error. */
  @ParameterizedTest
  @EnumSource
  void apfloatLosesFarFewerDigitsThanAreDistrusted(Kernel kernel) {
    Random random = new Random(1);
    BigDecimal allowed = BigDecimal.valueOf(1, DIGITS - Apfloats.DISTRUSTED_DIGITS / 5);
    for (int zeros : new int[] {0, 0, 0, 1, 10, 32}) {
      BigDecimal fraction = new BigDecimal(new BigInteger(3321, random), 1000 + zeros);
      BigDecimal x = fraction.multiply(random.nextBoolean() ? kernel.reach : kernel.reach.negate());
      Interval proved = kernel.bySeries(Interval.of(x, DIGITS + 20));
      BigDecimal error = Apfloats.kernel(kernel, x, DIGITS).subtract(proved.low()).abs();
      assertTrue(error.compareTo(allowed) < 0, () -> "off by " + error.round(new MathContext(3)));
      Interval bounds = Apfloats.kernel(kernel, Interval.of(x, DIGITS));
      assertTrue(bounds.low().compareTo(proved.low()) < 0);
      assertTrue(bounds.high().compareTo(proved.high()) > 0);
    }
  }

  /** Cut to fewer digits, a result from apfloat must be the one from the series. */
  @Test
  void severalThreadsGetTheDigitsOfTheSeries() {
    MathContext more = new MathContext(Kernel.SERIES_DIGITS, RoundingMode.DOWN);
    MathContext fewer = new MathContext(Kernel.SERIES_DIGITS - 50, RoundingMode.DOWN);
    List<String> calls = List.of("exp 23.7", "log 23.7", "sin 23.7", "atan 0.7");
    ExecutorService threads = Executors.newFixedThreadPool(calls.size());
    try {
      List<CompletableFuture<BigDecimal>> results =
          calls.stream()
              .map(call -> CompletableFuture.supplyAsync(() -> Functions.call(call, more), threads))
              .toList();
      for (int i = 0; i < calls.size(); i++) {
        assertEquals(Functions.call(calls.get(i), fewer), results.get(i).join().round(fewer));
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void anInterruptIsNeitherObeyedNorLost() {
    BigDecimal undisturbed = Apfloats.kernel(Kernel.ATANH, HALF, DIGITS);
    Thread.currentThread().interrupt();
    try {
      assertEquals(undisturbed, Apfloats.kernel(Kernel.ATANH, HALF, DIGITS));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void theProgramsOwnSettingsAreNeitherUsedNorChanged() {
    BigDecimal undisturbed = Apfloats.kernel(Kernel.ATANH, HALF, DIGITS);
    assertNull(ApfloatContext.getThreadContext());
    ApfloatContext own = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
    own.setDefaultRadix(2);
    own.setMemoryThreshold(128);
    own.setProperty(ApfloatContext.FILE_PATH, "no-such-folder/");
    ApfloatContext.setThreadContext(own);
    try {
      assertEquals(undisturbed, Apfloats.kernel(Kernel.ATANH, HALF, DIGITS));
      assertSame(own, ApfloatContext.getThreadContext());
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }
}
