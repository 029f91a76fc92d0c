package io.numlit.core.cli;

import picocli.CommandLine;

/** The entry point of {@code java -jar}. */
public final class Main {
  private Main() {}

  /** Runs the command and ends the JVM with its exit code. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new RewriteCommand());
  }
}
