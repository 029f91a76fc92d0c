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
 */
record Compilation(
    Path classFolder,
    List<Path> classPath,
    List<Path> sourceRoots,
    Map<Integer, List<Path>> releaseSources,
    String encoding) {

  static Compilation ofMain(MavenProject project) throws DependencyResolutionRequiredException {
    return of(
        project,
        "compile",
        project.getBuild().getOutputDirectory(),
        project.getCompileClasspathElements(),
        project.getCompileSourceRoots());
  }

  static Compilation ofTests(MavenProject project) throws DependencyResolutionRequiredException {
    return of(
        project,
        "testCompile",
        project.getBuild().getTestOutputDirectory(),
        project.getTestClasspathElements(),
        project.getTestCompileSourceRoots());
  }

  private static Compilation of(
      MavenProject project,
      String goal,
      String output,
      List<String> classPath,
      List<String> roots) {
    Path classFolder = Path.of(output);
    List<Path> projectRoots = roots.stream().map(Path::of).toList();
    Set<Path> baseRoots = new LinkedHashSet<>();
    Map<Integer, List<Path>> releaseSources = new TreeMap<>();
    Optional<String> encoding = Optional.empty();
    for (CompilerExecution execution : CompilerExecution.all(project, goal)) {
      List<Path> used = execution.sourceRoots(projectRoots);
      Optional<Integer> release = execution.versionsFolder(classFolder);
      if (release.isPresent()) {
        releaseSources.computeIfAbsent(release.get(), n -> new ArrayList<>()).addAll(used);
      } else if (execution.writesTo(classFolder)) {
        baseRoots.addAll(used);
        encoding = encoding.or(execution::encoding);
      }
    }
    if (baseRoots.isEmpty()) {
      baseRoots.addAll(projectRoots);
    }
    return new Compilation(
        classFolder,
        classPath.stream().map(Path::of).toList(),
        List.copyOf(baseRoots),
        releaseSources,
        encoding.orElseGet(() -> Charset.defaultCharset().name()));
  }
}
