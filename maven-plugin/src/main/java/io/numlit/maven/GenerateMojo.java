package io.numlit.maven;

import io.numlit.typegen.TypeGenerator;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;

/**
 * Writes the sources of fixed-width integer classes that numlit does not ship, and adds them to the
 * build. It leaves a file that is up to date untouched, and removes one that is no longer asked
 * for.
 */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyCollection = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  String pluginVersion;

  // Not the user's to choose, because the goal deletes what else it finds there.
  @Parameter(
      defaultValue = "${project.build.directory}/generated-sources/numlit-${mojo.executionId}",
      readonly = true,
      required = true)
  File sourceRoot;

  /** The classes to write: U (unsigned) or I (signed), then the width, as in <code>U1337</code>. */
  @Parameter(property = "numlit.types", required = true)
  List<String> types;

  /** Their package. */
  @Parameter(property = "numlit.packageName", required = true)
  String packageName;

  private final BuildContext ide;

  @Inject
  GenerateMojo(BuildContext ide) {
    this.ide = ide;
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (!IdeMarkers.isIdeBuild()) {
      generate();
      return;
    }
    IdeMarkers markers = new IdeMarkers(ide, project.getFile());
    markers.clear(List.of());
    try {
      generate();
    } catch (MojoExecutionException | MojoFailureException e) {
      markers.showFailure(String.valueOf(e.getMessage()));
    }
  }

  private void generate() throws MojoExecutionException, MojoFailureException {
    requireMatchingNumerics();
    try {
      // Maven reads an empty element as null.
      List<String> names = types.stream().map(name -> Objects.toString(name, "")).toList();
      removeAllBut(TypeGenerator.write(sourceRoot.toPath(), packageName, names));
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("Cannot write the sources in " + sourceRoot + ": " + e, e);
    }
    project.addCompileSourceRoot(sourceRoot.getPath());
    ide.refresh(sourceRoot);
  }

  /** The generated classes may call code that another version does not have. */
  private void requireMatchingNumerics() throws MojoFailureException {
    Optional<String> version =
        project.getArtifacts().stream()
            .filter(a -> a.getGroupId().equals("io.numlit"))
            .filter(a -> a.getArtifactId().equals("numlit-numerics"))
            .map(Artifact::getBaseVersion)
            .findFirst();
    if (!version.equals(Optional.of(pluginVersion))) {
      throw new MojoFailureException(
          """
          The generated classes need numlit-numerics %1$s, and the project has %2$s. Declare:
          <dependency>
            <groupId>io.numlit</groupId>
            <artifactId>numlit-numerics</artifactId>
            <version>%1$s</version>
          </dependency>
          """
              .formatted(pluginVersion, version.orElse("none")));
    }
  }

  private void removeAllBut(List<Path> wanted) throws IOException {
    try (Stream<Path> files = Files.walk(sourceRoot.toPath())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!wanted.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }
}
