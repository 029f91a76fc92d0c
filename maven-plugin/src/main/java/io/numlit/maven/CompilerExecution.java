package io.numlit.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The configuration of one execution of the compiler plugin. */
record CompilerExecution(MavenProject project, Xpp3Dom configuration) {

  static List<CompilerExecution> all(MavenProject project, String goal) {
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    List<PluginExecution> executions = compiler == null ? List.of() : compiler.getExecutions();
    return executions.stream()
        .filter(execution -> execution.getGoals().contains(goal))
        .map(execution -> execution.getConfiguration() instanceof Xpp3Dom d ? d : new Xpp3Dom(""))
        .map(configuration -> new CompilerExecution(project, configuration))
        .toList();
  }

  /** Its own source roots if it names any, and where its annotation processors write. */
  List<Path> sourceRoots(List<Path> projectRoots) {
    List<Path> roots = new ArrayList<>(ownSourceRoots());
    if (roots.isEmpty()) {
      return projectRoots;
    }
    Path build = resolve(project.getBuild().getDirectory());
    projectRoots.stream().filter(root -> root.startsWith(build)).forEach(roots::add);
    return roots;
  }

  private List<Path> ownSourceRoots() {
    Xpp3Dom list = configuration.getChild("compileSourceRoots");
    if (list == null) {
      return List.of();
    }
    return Arrays.stream(list.getChildCount() > 0 ? list.getChildren() : new Xpp3Dom[] {list})
        .flatMap(root -> valueOf(root).stream())
        .flatMap(value -> Arrays.stream(value.split(",")))
        .map(root -> resolve(root.strip()))
        .toList();
  }

  /** The N of the {@code META-INF/versions/N} that it writes to, if it does. */
  Optional<Integer> versionsFolder(Path classFolder) {
    Optional<String> release;
    if (value("multiReleaseOutput").filter(Boolean::parseBoolean).isPresent()) {
      release = value("release").or(() -> property("maven.compiler.release"));
    } else {
      release =
          value("outputDirectory")
              .map(this::resolve)
              .filter(folder -> classFolder.resolve("META-INF/versions").equals(folder.getParent()))
              .map(folder -> String.valueOf(folder.getFileName()));
    }
    return release.filter(text -> text.matches("\\d{1,3}")).map(Integer::valueOf);
  }

  boolean writesTo(Path classFolder) {
    return value("outputDirectory").map(this::resolve).orElse(classFolder).equals(classFolder);
  }

  Optional<String> encoding() {
    return value("encoding")
        .or(() -> property("encoding"))
        .or(() -> property("project.build.sourceEncoding"));
  }

  private Optional<String> value(String name) {
    return Optional.ofNullable(configuration.getChild(name)).flatMap(CompilerExecution::valueOf);
  }

  /** Empty too for an expression that only the compiler plugin's own run would evaluate. */
  private static Optional<String> valueOf(Xpp3Dom element) {
    return Optional.ofNullable(element.getValue()).filter(v -> !v.isBlank() && !v.contains("${"));
  }

  /** The command line comes first, as it does for the compiler plugin. */
  private Optional<String> property(String name) {
    return Optional.ofNullable(System.getProperty(name, project.getProperties().getProperty(name)));
  }

  private Path resolve(String path) {
    return project.getBasedir().toPath().resolve(path).normalize();
  }
}
