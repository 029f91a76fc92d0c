package io.numlit.maven;

import io.numlit.Literals;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.project.MavenProject;

final class Projects {
  private Projects() {}

  /** A project with Maven's default folders. */
  static MavenProject in(Path base) {
    MavenProject project = new MavenProject();
    project.setFile(base.resolve("pom.xml").toFile());
    project.getBuild().setDirectory(base.resolve("target").toString());
    project.getBuild().setOutputDirectory(base.resolve("target/classes").toString());
    project.getBuild().setTestOutputDirectory(base.resolve("target/test-classes").toString());
    project.addCompileSourceRoot(base.resolve("src/main/java").toString());
    return project;
  }

  static Set<Artifact> numerics(String version) {
    DefaultArtifactHandler jar = new DefaultArtifactHandler("jar");
    jar.setAddedToClasspath(true);
    Artifact numerics =
        new DefaultArtifact("io.numlit", "numlit-numerics", version, "compile", "jar", null, jar);
    String url = Literals.class.getProtectionDomain().getCodeSource().getLocation().toString();
    numerics.setFile(new File(URI.create(url)));
    return Set.of(numerics);
  }
}
