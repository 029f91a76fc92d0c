package io.numlit.core.cli;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Runs the command in a second JVM that is set up for short work, which a jar cannot ask of its own
 * JVM. A rewrite is over before the optimizing JIT compiler has paid for itself.
 */
final class TunedJvm {
  private static final Duration WATCH_INTERVAL = Duration.ofMillis(50);

  private TunedJvm() {}

  /** Returns the exit code; nothing if the command is left to this JVM. */
  static OptionalInt run(String[] args) {
    if (!isPlainLaunch() || Stream.of(args).anyMatch(TunedJvm::namesOpenStream)) {
      return OptionalInt.empty();
    }
    Process second;
    try {
      second = start();
    } catch (IOException cannotStartProcesses) {
      return OptionalInt.empty();
    }
    // On a command line, Windows would expand the wildcards in the arguments once more.
    try (ObjectOutputStream input = new ObjectOutputStream(second.getOutputStream())) {
      input.writeObject(args);
    } catch (IOException endedEarly) {
      // It has printed why, and its exit code follows.
    }
    return OptionalInt.of(second.onExit().join().exitValue());
  }

  /** False where another program has called the command, or the user has given JVM options. */
  private static boolean isPlainLaunch() {
    String ours = TunedJvm.class.getPackageName();
    return StackWalker.getInstance()
            .walk(frames -> frames.allMatch(frame -> frame.getClassName().startsWith(ours)))
        && ModuleLayer.boot().findModule("java.management").isPresent()
        && ManagementFactory.getRuntimeMXBean().getInputArguments().isEmpty();
  }

  /** An argument file such as {@code /dev/stdin} is something else in another process. */
  private static boolean namesOpenStream(String argument) {
    return argument.startsWith("@/dev/") || argument.startsWith("@/proc/");
  }

  private static Process start() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            // Without the optimizing JIT, a constant of thousands of digits takes twice as long.
            "-Dnumlit.converterTimeout=30",
            "-cp",
            System.getProperty("java.class.path"),
            TunedJvm.class.getName())
        .redirectOutput(Redirect.INHERIT)
        .redirectError(Redirect.INHERIT)
        .start();
  }

  /** The entry point of the second JVM, which reads its arguments from the standard input. */
  public static void main(String[] none) throws IOException, ClassNotFoundException {
    Optional<ProcessHandle> first = ProcessHandle.current().parent();
    Thread watcher = new Thread(() -> haltWithout(first), "numlit-watcher");
    watcher.setDaemon(true);
    watcher.start();
    String[] args = (String[]) new ObjectInputStream(System.in).readObject();
    System.exit(Main.commandLine().execute(args));
  }

  /** A JVM that is killed cannot pass that on, so this one watches for the loss of its parent. */
  private static void haltWithout(Optional<ProcessHandle> first) {
    while (ProcessHandle.current().parent().equals(first)) {
      LockSupport.parkNanos(WATCH_INTERVAL.toNanos());
    }
    Runtime.getRuntime().halt(RewriteCommand.FAILED);
  }
}
