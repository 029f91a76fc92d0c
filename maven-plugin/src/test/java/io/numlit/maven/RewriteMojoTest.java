package io.numlit.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.toolchain.DefaultToolchainManager;
import org.codehaus.plexus.build.DefaultBuildContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

class RewriteMojoTest {
  private final List<String> refreshed = new ArrayList<>();
  private final List<String> markers = new ArrayList<>();
  private final RewriteMojo mojo =
      new RewriteMojo(
          new DefaultBuildContext(new org.sonatype.plexus.build.incremental.DefaultBuildContext()) {
            @Override
            public void refresh(File file) {
              refreshed.add(file.getName());
            }

            @Override
            public void addMessage(
                File file, int line, int column, String text, int severity, Throwable cause) {
              markers.add(base.relativize(file.toPath()) + ":" + line);
            }

            @Override
            public void removeMessages(File file) {
              markers.removeIf(marker -> marker.startsWith(base.relativize(file.toPath()) + ":"));
            }
          },
          new DefaultToolchainManager());

  @TempDir Path base;

  @BeforeEach
  void configure() {
    mojo.project = Projects.in(base);
    mojo.project.setArtifacts(Projects.numerics("1.0"));
    mojo.requireSource = true;
  }

  @Test
  void incrementalBuildTellsTheIdeOfJustTheFilesItChanged() throws Exception {
    compile("src/main/java", "First", "1 / 2");
    compile("src/main/java", "Second", "1 / 4");
    mojo.execute();
    compile("src/main/java", "Second", "1 / 8");
    mojo.execute();
    mojo.execute();
    assertEquals(List.of("First.class", "Second.class", "Second.class"), refreshed);
  }

  @Test
  void inAnIdeAnErrorIsAMarkerOnItsLineAndHoldsBackNoOtherFile() throws Exception {
    compile("src/main/java", "Good", "1 / 2");
    compile("src/main/java", "Bad", "\"many\"");
    ThreadBuildContext.setThreadBuildContext(
        new org.sonatype.plexus.build.incremental.DefaultBuildContext() {});
    try {
      mojo.execute();
      mojo.execute();
      assertEquals(List.of(Path.of("src/main/java/Bad.java") + ":1"), markers);
      assertEquals(List.of("Good.class"), refreshed);

      compile("src/main/java", "Bad", "3");
      mojo.execute();
      assertEquals(List.of(), markers);
      assertEquals(List.of("Good.class", "Bad.class"), refreshed);

      mojo.encoding = "Klingon";
      mojo.execute();
      assertEquals(List.of("pom.xml:1"), markers);
    } finally {
      ThreadBuildContext.setThreadBuildContext(null);
    }
  }

  @Test
  void skipAndExcludesLeaveClassesAlone() throws Exception {
    compile("src/main/java", "Good", "1 / 2");
    compile("src/main/java", "Bad", "\"many\"");
    mojo.skip = true;
    mojo.execute();
    assertEquals(List.of(), refreshed);
    mojo.skip = false;
    mojo.excludes = List.of("Bad.class");
    mojo.execute();
    assertEquals(List.of("Good.class"), refreshed);
  }

  @Test
  void sourcesThatTheProjectDoesNotKnowMustBeNamed() throws Exception {
    compile("elsewhere", "Half", "1 / 2");
    String message = assertThrows(MojoFailureException.class, mojo::execute).getMessage();
    assertTrue(message.startsWith("1 problem; no class file was changed:\nHalf.java"), message);
    mojo.sourceRoots = List.of(base.resolve("elsewhere").toFile());
    mojo.execute();
    assertEquals(List.of("Half.class"), refreshed);
  }

  @Test
  void unknownEncodingIsNamed() throws Exception {
    compile("src/main/java", "Half", "1 / 2");
    mojo.encoding = "Klingon";
    String message = assertThrows(MojoFailureException.class, mojo::execute).getMessage();
    assertTrue(message.contains("Klingon"), message);
  }

  private void compile(String root, String name, String expression) throws IOException {
    Path source = Files.createDirectories(base.resolve(root)).resolve(name + ".java");
    Files.writeString(
        source,
        "@io.numlit.NumericLiterals class %s { Double value = io.numlit.Literals.lit(%s); }"
            .formatted(name, expression));
    String[] arguments = {"-proc:none", "-d", base + "/target/classes", source.toString()};
    assertEquals(0, ToolProvider.findFirst("javac").get().run(System.out, System.err, arguments));
  }
}
