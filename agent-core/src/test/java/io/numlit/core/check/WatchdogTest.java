package io.numlit.core.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.numlit.core.scan.SiteProblem;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  @AutoClose private final Watchdog watchdog = new Watchdog(getClass().getClassLoader(), 1);

  /** Keeps a processor busy for this long, however much longer that takes by the clock. */
  private static String compute(long milliseconds) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long end = threads.getCurrentThreadCpuTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
    while (threads.getCurrentThreadCpuTime() < end && !Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
    return "done";
  }

  @Test
  void timeThatOthersTakeDoesNotCount() throws SiteProblem {
    AtomicBoolean busy = new AtomicBoolean(true);
    try {
      for (int i = 0; i < 5 * Runtime.getRuntime().availableProcessors(); i++) {
        new Thread(
                () -> {
                  while (busy.get()) {
                    Thread.onSpinWait();
                  }
                })
            .start();
      }
      assertEquals("done", watchdog.run("Slow", () -> compute(400)));
    } finally {
      busy.set(false);
    }
  }

  @Test
  void computingForTooLongIsStopped() {
    assertThrows(SiteProblem.class, () -> watchdog.run("Endless", () -> compute(60_000)));
  }
}
