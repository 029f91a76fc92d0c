package io.numlit.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.build.DefaultBuildContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateMojoTest {
  private final GenerateMojo mojo =
      new GenerateMojo(
          new DefaultBuildContext(new org.sonatype.plexus.build.incremental.DefaultBuildContext()));
  @TempDir Path base;
  private Path output;

  @BeforeEach
  void generateTwoTypes() throws Exception {
    output = base.resolve("generated");
    mojo.project = Projects.in(base);
    mojo.project.setArtifacts(Projects.numerics("1.0"));
    mojo.pluginVersion = "1.0";
    mojo.sourceRoot = output.toFile();
    mojo.packageName = "acme";
    mojo.types = List.of("U1337", "I72");
    mojo.execute();
  }

  @Test
  void keepsWhatIsUpToDateAndRemovesWhatIsNoLongerWanted() throws Exception {
    assertTrue(mojo.project.getCompileSourceRoots().contains(output.toString()));
    Path kept = output.resolve("acme/U1337.java");
    Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
    mojo.types = List.of("U1337");
    mojo.execute();
    assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(kept));
    assertFalse(Files.exists(output.resolve("acme/I72.java")));
  }

  @Test
  void badNameIsQuotedAndRemovesNothing() {
    mojo.types = List.of("uint72");
    String message = assertThrows(MojoFailureException.class, mojo::execute).getMessage();
    assertTrue(message.contains("uint72"), message);
    assertTrue(Files.exists(output.resolve("acme/I72.java")));
  }

  @Test
  void otherVersionOfNumericsIsRefused() {
    mojo.project.setArtifacts(Projects.numerics("0.9"));
    String message = assertThrows(MojoFailureException.class, mojo::execute).getMessage();
    assertTrue(message.contains("has 0.9") && message.contains("<version>1.0</version>"), message);
  }
}
