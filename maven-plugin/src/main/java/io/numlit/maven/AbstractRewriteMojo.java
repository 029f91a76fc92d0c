package io.numlit.maven;

import io.numlit.core.Linking;
import io.numlit.core.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** What {@code rewrite} and {@code test-rewrite} share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class AbstractRewriteMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  List<Artifact> pluginArtifacts;

  /** Leaves the classes as they are. Their markers then throw when they run. */
  @Parameter(property = "numlit.skip", defaultValue = "false")
  boolean skip;

  /**
   * The class files to look at, as patterns such as <code>com/acme/**</code>. A pattern that
   * matches a class matches its nested classes too. Default: all.
   */
  @Parameter(property = "numlit.includes")
  List<String> includes = List.of();

  /** The class files to leave alone, as patterns like those of <code>includes</code>. */
  @Parameter(property = "numlit.excludes")
  List<String> excludes = List.of();

  /**
   * Whether a missing or stale source file is an error. If not, the constants are taken as the
   * compiler folded them, so that <code>lit(3 / 2)</code> is 1.
   */
  @Parameter(property = "numlit.requireSource", defaultValue = "true")
  boolean requireSource;

  /** Prints each site that is rewritten: its place, expression, type and witness. */
  @Parameter(property = "numlit.explain", defaultValue = "false")
  boolean explain;

  /** The encoding of the sources. Default: the one the compiler plugin uses. */
  @Parameter(property = "numlit.encoding")
  @Nullable String encoding;

  /** Source roots to search after those of the project and the compiler plugin. */
  @Parameter(property = "numlit.sourceRoots")
  List<File> sourceRoots = List.of();

  /**
   * When sites are linked: <code>dynamic</code>, or <code>ahead-of-time</code> for shrinkers,
   * Android and closed-world compilers. An IDE's own builds are always dynamic.
   */
  @Parameter(property = "numlit.linking", defaultValue = "dynamic")
  String linking = "dynamic";

  /**
   * The types that generic code serves when it is linked ahead of time, beside those in each
   * annotation's <code>check</code>. A precision is written as in <code>BigDecimal/34</code>.
   */
  @Parameter(property = "numlit.types")
  List<String> types = List.of();

  private final CompilerGoal compilerGoal;
  private final BuildContext ide;
  private final ToolchainManager toolchains;

  AbstractRewriteMojo(CompilerGoal compilerGoal, BuildContext ide, ToolchainManager toolchains) {
    this.compilerGoal = compilerGoal;
    this.ide = ide;
    this.toolchains = toolchains;
  }

  boolean isSkipped() {
    return skip;
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (isSkipped()) {
      getLog().info("Skipped");
      return;
    }
    if (IdeMarkers.isIdeBuild()) {
      executeInIde(new IdeMarkers(ide, project.getFile()));
      return;
    }
    Outcome outcome = rewrite(compilation(), false);
    outcome.warnings().forEach(warning -> getLog().warn(warning.toString()));
    if (!outcome.errors().isEmpty()) {
      // In the exception, not the log, because Maven prints that last.
      String heading = count(outcome.errors().size(), "problem") + "; no class file was changed:\n";
      throw new MojoFailureException(
          outcome.errors().stream()
              .map(Object::toString)
              .collect(Collectors.joining("\n", heading, "\n")));
    }
  }

  private void executeInIde(IdeMarkers markers) {
    try {
      Compilation compilation = compilation();
      markers.clear(allSourceRoots(compilation));
      markers.show(rewrite(compilation, true));
    } catch (MojoExecutionException | MojoFailureException e) {
      markers.showFailure(String.valueOf(e.getMessage()));
    }
  }

  private Compilation compilation() throws MojoExecutionException {
    try {
      return Compilation.of(project, compilerGoal, Toolchains.of(toolchains, session));
    } catch (DependencyResolutionRequiredException | InvalidPathException e) {
      throw new MojoExecutionException("Cannot read the compiler's paths: " + e.getMessage(), e);
    }
  }

  private Outcome rewrite(Compilation compilation, boolean inIde)
      throws MojoExecutionException, MojoFailureException {
    Path folder = compilation.classFolder();
    if (!Files.isDirectory(folder)) {
      getLog().info("No classes to rewrite");
      return new Outcome(Map.of(), List.of(), List.of(), List.of());
    }
    Outcome outcome = run(request(compilation, inIde), compilation.newestJdk());
    outcome.rewritten().keySet().forEach(name -> ide.refresh(folder.resolve(name).toFile()));
    if (explain) {
      outcome.sites().forEach(site -> getLog().info(site.toString()));
    }
    int files = outcome.rewritten().size();
    if (files > 0 || outcome.errors().isEmpty()) {
      getLog().info(files == 0 ? "Nothing to rewrite" : "Rewrote " + count(files, "class file"));
    }
    return outcome;
  }

  private Outcome run(RewriteRequest request, Jdk jdk) throws MojoExecutionException {
    try {
      if (jdk.release() <= Jdk.RUNNING.release()) {
        return request.run();
      }
      getLog().info("Rewriting on the compiler's JDK, " + jdk.home());
      List<File> classPath = pluginArtifacts.stream().map(Artifact::getFile).toList();
      return ForkedRewrite.run(request, jdk, classPath, getLog()::info);
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private RewriteRequest request(Compilation compilation, boolean inIde)
      throws MojoFailureException {
    Map<Integer, List<File>> releaseSources = new TreeMap<>();
    compilation
        .releaseSources()
        .forEach((release, roots) -> releaseSources.put(release, files(roots)));
    return new RewriteRequest(
        compilation.classFolder().toFile(),
        new ClassSelection(given(includes), given(excludes)),
        files(compilation.classPath()),
        baseSourceRoots(compilation),
        releaseSources,
        knownEncoding(encoding != null ? encoding : compilation.encoding()),
        compilation.arguments(),
        requireSource,
        linking(inIde),
        inIde);
  }

  /** An IDE compiles one file at a time, and linked code would not follow the others' changes. */
  private Linking linking(boolean inIde) throws MojoFailureException {
    try {
      Linking chosen = Linking.of(linking, given(types));
      return inIde ? Linking.DYNAMIC : chosen;
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage());
    }
  }

  private List<File> baseSourceRoots(Compilation compilation) {
    List<File> roots = new ArrayList<>(files(compilation.sourceRoots()));
    roots.addAll(given(sourceRoots));
    return roots;
  }

  private List<File> allSourceRoots(Compilation compilation) {
    List<File> roots = baseSourceRoots(compilation);
    compilation.releaseSources().values().forEach(release -> roots.addAll(files(release)));
    return roots;
  }

  private static String knownEncoding(String name) throws MojoFailureException {
    try {
      return Charset.forName(name).name();
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(
          "The source encoding " + name + " is unknown; give one such as UTF-8 or ISO-8859-1.");
    }
  }

  /** Maven reads an empty element as null. */
  private static <T> List<T> given(List<T> elements) {
    return elements.stream().filter(Objects::nonNull).toList();
  }

  private static List<File> files(List<Path> paths) {
    return paths.stream().map(Path::toFile).toList();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
