package io.numlit.maven;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.project.MavenProject;

/**
 * How a project's main or test classes were compiled.
 *
 * @param releaseSources the source roots of each folder in {@code META-INF/versions}
 * @param arguments the compiler's arguments for the classes outside that folder
 * @param newestJdk the newest of Maven's own JDK and those that compiled any of the classes
 */
record Compilation(
    Path classFolder,
    List<Path> classPath,
    List<Path> sourceRoots,
    Map<Integer, List<Path>> releaseSources,
    String encoding,
    List<String> arguments,
    Jdk newestJdk) {

  static Compilation of(MavenProject project, CompilerGoal goal, Toolchains toolchains)
      throws DependencyResolutionRequiredException {
    boolean main = goal == CompilerGoal.MAIN;
    Path classFolder =
        Path.of(
            main
                ? project.getBuild().getOutputDirectory()
                : project.getBuild().getTestOutputDirectory());
    List<Path> classPath =
        paths(main ? project.getCompileClasspathElements() : project.getTestClasspathElements());
    List<Path> projectRoots =
        paths(main ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots());

    Set<Path> baseRoots = new LinkedHashSet<>();
    Map<Integer, List<Path>> releaseSources = new TreeMap<>();
    List<CompilerExecution> base = new ArrayList<>();
    Jdk newestJdk = Jdk.RUNNING;
    for (CompilerExecution execution : CompilerExecution.all(project, goal, toolchains)) {
      List<Path> used = execution.sourceRoots(projectRoots);
      Optional<Integer> release = execution.versionsFolder(classFolder);
      if (release.isPresent()) {
        releaseSources.computeIfAbsent(release.get(), n -> new ArrayList<>()).addAll(used);
      } else if (execution.writesTo(classFolder)) {
        baseRoots.addAll(used);
        base.add(execution);
      } else {
        continue;
      }
      newestJdk = newestJdk.orNewer(execution.jdk());
    }
    return new Compilation(
        classFolder,
        classPath,
        base.isEmpty() ? projectRoots : List.copyOf(baseRoots),
        releaseSources,
        base.stream()
            .flatMap(execution -> execution.encoding().stream())
            .findFirst()
            .orElseGet(() -> Charset.defaultCharset().name()),
        base.stream().flatMap(execution -> execution.arguments().stream()).toList(),
        newestJdk);
  }

  private static List<Path> paths(List<String> names) {
    return names.stream().map(Path::of).toList();
  }
}
