package io.numlit.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The configuration of one execution of the compiler plugin. */
record CompilerExecution(
    MavenProject project, CompilerGoal goal, Xpp3Dom configuration, Toolchains toolchains) {

  static List<CompilerExecution> all(
      MavenProject project, CompilerGoal goal, Toolchains toolchains) {
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    List<PluginExecution> executions = compiler == null ? List.of() : compiler.getExecutions();
    return executions.stream()
        .filter(execution -> execution.getGoals().contains(goal.id))
        .map(execution -> execution.getConfiguration() instanceof Xpp3Dom d ? d : new Xpp3Dom(""))
        .map(configuration -> new CompilerExecution(project, goal, configuration, toolchains))
        .toList();
  }

  /** Its own source roots if it names any, and where its annotation processors write. */
  List<Path> sourceRoots(List<Path> projectRoots) {
    List<Path> roots = new ArrayList<>(ownSourceRoots());
    if (roots.isEmpty()) {
      roots.addAll(projectRoots);
    }
    Path build = resolve(project.getBuild().getDirectory());
    projectRoots.stream().filter(root -> root.startsWith(build)).forEach(roots::add);
    // Old compiler plugins, such as the default of Maven 3.8, do not make this folder a root.
    value(goal.processorOutputParameter)
        .map(this::resolve)
        .or(() -> Optional.of(build.resolve(goal.processorOutputFolder)))
        .filter(Files::isDirectory)
        .ifPresent(roots::add);
    return roots.stream().distinct().toList();
  }

  /** The JDK of a forked compiler or a toolchain, or else Maven's own. */
  Jdk jdk() {
    boolean forks = setting("fork").filter(Boolean::parseBoolean).isPresent();
    Optional<String> executable = setting("executable");
    if (executable.isEmpty()) {
      Map<String, String> requirements = new LinkedHashMap<>();
      for (Xpp3Dom wanted : children("jdkToolchain")) {
        valueOf(wanted).ifPresent(value -> requirements.put(wanted.getName(), value));
      }
      executable = toolchains.javac(requirements);
    } else if (!forks) {
      return Jdk.RUNNING;
    }
    return executable.map(this::resolve).flatMap(Jdk::ofCompiler).orElse(Jdk.RUNNING);
  }

  /** The arguments that it gives the compiler, as far as they change what a source means. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    Optional<String> release = forGoal("release", this::setting);
    // Without a release, the code sees the whole library of the compiler's JDK.
    arguments.add("--release=" + release.orElseGet(() -> Integer.toString(jdk().release())));
    if (release.isEmpty()) {
      forGoal("source", this::setting).ifPresent(source -> arguments.add("--source=" + source));
    }
    for (Xpp3Dom argument : children("compilerArgs")) {
      valueOf(argument).ifPresent(arguments::add);
    }
    forGoal("compilerArgument", this::value).ifPresent(arguments::add);
    return arguments;
  }

  /** For tests, a parameter such as {@code testRelease} comes before {@code release}. */
  private Optional<String> forGoal(String name, Function<String, Optional<String>> lookUp) {
    String testName = "test" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return goal == CompilerGoal.TESTS
        ? lookUp.apply(testName).or(() -> lookUp.apply(name))
        : lookUp.apply(name);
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
      release = setting("release");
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

  /** A parameter that can also be set by a property. */
  private Optional<String> setting(String name) {
    return value(name).or(() -> property("maven.compiler." + name).filter(v -> !v.isBlank()));
  }

  private List<Xpp3Dom> children(String name) {
    Xpp3Dom parent = configuration.getChild(name);
    return parent == null ? List.of() : List.of(parent.getChildren());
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
