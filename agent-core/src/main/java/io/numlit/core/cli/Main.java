package io.numlit.core.cli;

import io.numlit.core.Failures;
import picocli.CommandLine;

/** The entry point of {@code java -jar}. */
public final class Main {
  private Main() {}

  /** Runs the command and ends the JVM with its exit code. */
  public static void main(String[] args) {
    System.exit(TunedJvm.run(args).orElseGet(() -> commandLine().execute(args)));
  }

  static CommandLine commandLine() {
    return new CommandLine(new RewriteCommand())
        // The value of --compiler-arg may be an option that this command has too, such as -cp.
        .setAllowOptionsAsOptionParameters(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println(Failures.describe(failure));
              return RewriteCommand.FAILED;
            });
  }
}
