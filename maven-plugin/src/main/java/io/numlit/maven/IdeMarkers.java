package io.numlit.maven;

import io.numlit.core.Diagnostic;
import io.numlit.core.Outcome;
import java.io.File;
import java.util.Collection;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.util.Scanner;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

/**
 * Shows problems as markers in Eclipse and VS Code, whose m2e would put an exception on the pom.xml
 * with its stack trace.
 *
 * @param pom where a problem goes that has no source file
 */
record IdeMarkers(BuildContext ide, File pom) {
  private static final int FIRST_LINE = 1;
  private static final int NO_COLUMN = 0;

  /** m2e gives the building thread a context of its own. Nothing else tells a full build apart. */
  static boolean isIdeBuild() {
    return ThreadBuildContext.getContext().getClass() != DefaultBuildContext.class;
  }

  /**
   * Removes this goal's markers. Those that still hold come back, because a class with an error is
   * not rewritten and so is looked at in every build.
   */
  void clear(Collection<File> sourceRoots) {
    ide.removeMessages(pom);
    for (File root : sourceRoots) {
      if (root.isDirectory()) {
        Scanner sources = ide.newScanner(root, /* ignoreDelta= */ true);
        sources.setIncludes(new String[] {"**/*.java"});
        sources.scan();
        for (String source : sources.getIncludedFiles()) {
          ide.removeMessages(new File(root, source));
        }
      }
    }
  }

  void show(Outcome outcome) {
    outcome.warnings().forEach(warning -> show(warning, BuildContext.SEVERITY_WARNING));
    outcome.errors().forEach(error -> show(error, BuildContext.SEVERITY_ERROR));
  }

  void showFailure(String message) {
    ide.addMessage(pom, FIRST_LINE, NO_COLUMN, message, BuildContext.SEVERITY_ERROR, null);
  }

  private void show(Diagnostic problem, int severity) {
    File source = problem.source();
    if (source == null) {
      ide.addMessage(pom, FIRST_LINE, NO_COLUMN, problem.toString(), severity, null);
    } else {
      int line = Math.max(problem.line(), FIRST_LINE);
      ide.addMessage(source, line, NO_COLUMN, problem.message(), severity, null);
    }
  }
}
