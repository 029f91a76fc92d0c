package io.numlit.maven;

import io.numlit.core.Outcome;
import io.numlit.core.Settings;
import io.numlit.core.files.FolderRewrite;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** What {@code rewrite} and {@code test-rewrite} share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class AbstractRewriteMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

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

  private final BuildContext ide;

  AbstractRewriteMojo(BuildContext ide) {
    this.ide = ide;
  }

  abstract Compilation compilation() throws DependencyResolutionRequiredException;

  boolean isSkipped() {
    return skip;
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (isSkipped()) {
      getLog().info("Skipped");
      return;
    }
    try {
      Compilation compilation = compilation();
      Path folder = compilation.classFolder();
      if (!Files.isDirectory(folder)) {
        getLog().info("No classes to rewrite");
        return;
      }
      ClassSelection selection = new ClassSelection(includes, excludes);
      Outcome outcome =
          new FolderRewrite(folder, settings(compilation), compilation.releaseSources(), selection)
              .run();
      outcome.rewritten().keySet().forEach(name -> ide.refresh(folder.resolve(name).toFile()));
      report(outcome);
    } catch (IOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private Settings settings(Compilation compilation) throws MojoFailureException {
    List<Path> roots = new ArrayList<>(compilation.sourceRoots());
    sourceRoots.forEach(root -> roots.add(root.toPath()));
    String name = encoding != null ? encoding : compilation.encoding();
    try {
      return new Settings(
          roots, compilation.classPath(), Charset.forName(name), requireSource, true);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(
          "The source encoding " + name + " is unknown; give one such as UTF-8 or ISO-8859-1.");
    }
  }

  private void report(Outcome outcome) throws MojoFailureException {
    if (explain) {
      outcome.sites().forEach(site -> getLog().info(site.toString()));
    }
    outcome.warnings().forEach(warning -> getLog().warn(warning.toString()));
    if (!outcome.errors().isEmpty()) {
      // In the exception, not the log: Maven prints it last, and an IDE shows nothing else.
      String heading = count(outcome.errors().size(), "problem") + "; no class file was changed:\n";
      throw new MojoFailureException(
          outcome.errors().stream()
              .map(Object::toString)
              .collect(Collectors.joining("\n", heading, "\n")));
    }
    int files = outcome.rewritten().size();
    getLog().info(files == 0 ? "Nothing to rewrite" : "Rewrote " + count(files, "class file"));
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
