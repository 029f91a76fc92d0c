package io.numlit.core.check;

import static java.util.Objects.requireNonNull;

import io.numlit.core.scan.SiteProblem;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the project's code on a thread that the build can walk away from. */
final class Watchdog implements AutoCloseable {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final int patienceSeconds;
  private final ClassLoader contextLoader;
  private final Set<String> hung = new HashSet<>();
  private ExecutorService worker;
  private @Nullable Thread thread;

  Watchdog(ClassLoader contextLoader) {
    this(contextLoader, Integer.getInteger("numlit.converterTimeout", 10));
  }

  Watchdog(ClassLoader contextLoader, int patienceSeconds) {
    this.patienceSeconds = patienceSeconds;
    this.contextLoader = contextLoader;
    this.worker = newWorker();
  }

  /** Work for the named type that was handed to a worker. */
  record Job<R>(String typeName, Callable<R> work, ExecutorService worker, Future<R> result) {}

  /** Does {@code work} for the named type. Once a type has hung, it is not tried again. */
  <R> R run(String typeName, Callable<R> work) throws SiteProblem {
    if (hung.contains(typeName)) {
      throw new SiteProblem(
          "not checked, because a converter for " + typeName + " hung before; fix that one first");
    }
    return resultOf(queue(typeName, work));
  }

  /**
   * Lets the worker go from one job to the next, where waking it for each would take longer than
   * the jobs do. Their results must be asked for in the same order.
   */
  <R> Job<R> queue(String typeName, Callable<R> work) {
    return new Job<>(typeName, work, worker, worker.submit(work));
  }

  <R> R resultOf(Job<R> job) throws SiteProblem {
    String typeName = job.typeName();
    if (!job.worker().equals(worker)) {
      // It stood behind a job that hung.
      return run(typeName, job.work());
    }
    try {
      return await(job.result());
    } catch (TimeoutException e) {
      hung.add(typeName);
      worker.shutdownNow();
      worker = newWorker();
      throw new SiteProblem(
          "converting to %s did not finish within %d seconds of computing or waiting; make its converter and static initializer return sooner, or raise -Dnumlit.converterTimeout"
              .formatted(typeName, patienceSeconds));
    } catch (ExecutionException e) {
      Throwable cause =
          e.getCause() instanceof InvocationTargetException call ? call.getCause() : e.getCause();
      throw new SiteProblem(
          "cannot check literals of %s, because that threw %s; make sure that the class loads and initializes with the compile class path"
              .formatted(typeName, cause));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SiteProblem("the check was interrupted; build again");
    }
  }

  /** Time in which the worker could have run, but others had the processor, does not count. */
  private <R> R await(Future<R> result)
      throws TimeoutException, ExecutionException, InterruptedException {
    long left = TimeUnit.SECONDS.toNanos(patienceSeconds);
    long computed = -1;
    while (true) {
      try {
        return result.get(TICK_NANOS, TimeUnit.NANOSECONDS);
      } catch (TimeoutException stillAtWork) {
        long before = computed;
        computed = processorTime();
        left -= before < 0 || isWaiting(computed == before) ? TICK_NANOS : computed - before;
        if (left <= 0) {
          throw stillAtWork;
        }
      }
    }
  }

  /** Returns the worker's nanoseconds on a processor; negative where the JVM cannot tell. */
  private long processorTime() {
    return ModuleLayer.boot().findModule("java.management").isPresent()
            && ManagementFactory.getThreadMXBean().isThreadCpuTimeSupported()
        ? ManagementFactory.getThreadMXBean().getThreadCpuTime(requireNonNull(thread).getId())
        : -1;
  }

  /** A thread that waits for input counts as runnable, but is in native code and stands still. */
  private boolean isWaiting(boolean stoodStill) {
    Thread working = requireNonNull(thread);
    return working.getState() != Thread.State.RUNNABLE
        || (stoodStill
            && Stream.of(working.getStackTrace())
                .limit(1)
                .anyMatch(StackTraceElement::isNativeMethod));
  }

  private ExecutorService newWorker() {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread made = new Thread(work, "numlit-checks");
          made.setDaemon(true);
          made.setContextClassLoader(contextLoader);
          thread = made;
          return made;
        });
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
