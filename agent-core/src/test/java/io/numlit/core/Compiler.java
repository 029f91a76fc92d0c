package io.numlit.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The compilers whose class files the rewriter must understand. */
enum Compiler {
  JAVAC {
    @Override
    boolean run(List<String> arguments, ByteArrayOutputStream log) {
      return ToolProvider.getSystemJavaCompiler()
              .run(null, log, log, arguments.toArray(String[]::new))
          == 0;
    }
  },
  ECLIPSE {
    @Override
    boolean run(List<String> arguments, ByteArrayOutputStream log) {
      List<String> all = new ArrayList<>(arguments);
      if (!all.contains("-source")) {
        all.add(0, "-" + Runtime.version().feature());
      }
      PrintWriter writer = new PrintWriter(log, true, UTF_8);
      return BatchCompiler.compile(all.toArray(String[]::new), writer, writer, null);
    }
  };

  abstract boolean run(List<String> arguments, ByteArrayOutputStream log);

  void compile(List<String> arguments) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    assertTrue(run(arguments, log), () -> log.toString(UTF_8));
  }
}
