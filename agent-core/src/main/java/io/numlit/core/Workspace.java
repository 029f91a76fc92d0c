package io.numlit.core;

import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.witness.NestedClasses;
import io.numlit.core.witness.ReleasedFields;
import java.util.HashMap;
import java.util.Map;

/**
 * What the classes that are rewritten together share.
 *
 * @param trialPlans by class name, the plans made only to learn which witnesses a class needs
 */
record Workspace(
    Settings settings,
    ClassFiles files,
    Hierarchy hierarchy,
    ProjectRuntime runtime,
    Findings findings,
    NestedClasses nestedClasses,
    ReleasedFields releasedFields,
    Map<String, ClassPlan> trialPlans) {

  Workspace(Settings settings, ClassFiles files, Hierarchy hierarchy, ProjectRuntime runtime) {
    this(settings, files, hierarchy, runtime, new NestedClasses(files, hierarchy));
  }

  private Workspace(
      Settings settings,
      ClassFiles files,
      Hierarchy hierarchy,
      ProjectRuntime runtime,
      NestedClasses nested) {
    this(
        settings,
        files,
        hierarchy,
        runtime,
        new Findings(),
        nested,
        new ReleasedFields(nested),
        new HashMap<>());
  }

  /** A new workspace that shares with this one only what several threads may use at once. */
  Workspace forOneSource() {
    return new Workspace(settings, files, hierarchy, runtime);
  }

  /** Throws some RuntimeException for a damaged class, since ASM has none of its own for that. */
  ScannedClass scan(byte[] classFile) {
    return new ScannedClass(classFile, files, hierarchy);
  }

  /**
   * A plan of another class than the one being rewritten, which reports nothing. That class may be
   * rewritten in another run altogether, as under the agent.
   */
  ClassPlan trialPlan(String className) {
    return trialPlans.computeIfAbsent(
        className,
        name -> {
          Workspace silent =
              new Workspace(
                  settings,
                  files,
                  hierarchy,
                  runtime,
                  new Findings(),
                  nestedClasses,
                  releasedFields,
                  trialPlans);
          return new ClassPlan(scan(files.bytes(name).orElseThrow()), silent);
        });
  }
}
