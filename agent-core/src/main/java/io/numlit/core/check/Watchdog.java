package io.numlit.core.check;

import io.numlit.core.scan.SiteProblem;
import java.lang.reflect.InvocationTargetException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs the project's code on a thread that the build can walk away from. */
final class Watchdog implements AutoCloseable {
  private final int patienceSeconds = Integer.getInteger("numlit.converterTimeout", 10);
  private final ClassLoader contextLoader;
  private final Set<String> hung = new HashSet<>();
  private ExecutorService worker;

  Watchdog(ClassLoader contextLoader) {
    this.contextLoader = contextLoader;
    this.worker = newWorker(contextLoader);
  }

  /** Does {@code work} for the named type. Once a type has hung, it is not tried again. */
  <R> R run(String typeName, Callable<R> work) throws SiteProblem {
    if (hung.contains(typeName)) {
      throw new SiteProblem(
          "not checked, because a converter for " + typeName + " hung before; fix that one first");
    }
    try {
      return worker.submit(work).get(patienceSeconds, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      hung.add(typeName);
      worker.shutdownNow();
      worker = newWorker(contextLoader);
      throw new SiteProblem(
          "converting to %s did not finish within %d seconds; make its converter and static initializer return without waiting, or raise -Dnumlit.converterTimeout"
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

  private static ExecutorService newWorker(ClassLoader contextLoader) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, "numlit-checks");
          thread.setDaemon(true);
          thread.setContextClassLoader(contextLoader);
          return thread;
        });
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
