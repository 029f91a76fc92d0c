package io.numlit.core.agent;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** The entry point of {@code -javaagent}. */
public final class Agent {
  private static final int BAD_USAGE = 2;

  private Agent() {}

  /** Installs the rewrite, or ends the JVM with a message if the options are wrong. */
  public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
    AgentOptions options;
    try {
      options = AgentOptions.parse(arguments == null ? "" : arguments);
    } catch (IllegalArgumentException e) {
      // Thrown from here, it would end the JVM with a crash report.
      System.err.println("[numlit] " + e.getMessage());
      System.exit(BAD_USAGE);
      return;
    }
    instrumentation.addTransformer(new LoadTimeRewrite(options, System.err));
  }
}
