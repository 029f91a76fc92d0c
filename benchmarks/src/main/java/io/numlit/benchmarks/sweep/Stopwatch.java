package io.numlit.benchmarks.sweep;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Times one loop by its thread's processor time, which other processes disturb less. */
final class Stopwatch {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Many short calls get the loop compiled as a whole method, and not from its middle. */
  private static final int WARM_CALLS = 3000;

  private static final long WARM_NANOS = 40_000_000;
  private static final int STRIDE = 32;

  private final Loop loop;
  private final Operands[] operands;
  private final long sampleNanos;
  private double nanos = Double.POSITIVE_INFINITY;
  private double bytes;
  private int position;

  /** Warms the loop up. A slow operation is cut short, since its own loops get it compiled. */
  Stopwatch(Loop loop, Operands[] operands, long sampleNanos) throws Throwable {
    this.loop = loop;
    this.operands = operands;
    this.sampleNanos = sampleNanos;
    long end = THREADS.getCurrentThreadCpuTime() + WARM_NANOS;
    for (int i = 0; i < WARM_CALLS && THREADS.getCurrentThreadCpuTime() < end; i++) {
      run(STRIDE);
    }
  }

  private void run(int count) throws Throwable {
    int from = position + count <= operands.length ? position : 0;
    position = from + count;
    loop.run(operands, from, position);
  }

  /** Reads the clock ever less often, because that takes as long as a hundred quick operations. */
  void sample() throws Throwable {
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    long start = THREADS.getCurrentThreadCpuTime();
    long count = 0;
    long elapsed = 0;
    for (int batch = STRIDE; elapsed < sampleNanos; batch *= 2) {
      for (int left = batch; left > 0; left -= operands.length) {
        run(Math.min(left, operands.length));
      }
      count += batch;
      elapsed = THREADS.getCurrentThreadCpuTime() - start;
    }
    bytes = (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / count;
    nanos = Math.min(nanos, (double) elapsed / count);
  }

  /** Returns the time of an operation in the best sample, since a busy machine only adds time. */
  double nanos() {
    return nanos;
  }

  double bytes() {
    return bytes;
  }
}
