package io.numlit.core;

import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.resolve.Handover;

/** What the classes of one rewrite share. */
record Workspace(
    Settings settings,
    ClassFiles files,
    Hierarchy hierarchy,
    Handover handover,
    ProjectRuntime runtime,
    Findings findings) {
  Workspace(
      Settings settings,
      ClassFiles files,
      Hierarchy hierarchy,
      ProjectRuntime runtime,
      Findings findings) {
    this(settings, files, hierarchy, new Handover(files, hierarchy), runtime, findings);
  }
}
