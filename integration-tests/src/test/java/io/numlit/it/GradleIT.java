package io.numlit.it;

import static io.numlit.it.Programs.THIS_JDK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.it.Programs.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * The manual's {@code build.gradle}, unchanged, with the Gradle that {@code numlit.gradle} names.
 */
@EnabledIfSystemProperty(named = "numlit.gradle", matches = ".+")
class GradleIT {
  @TempDir Path root;
  @TempDir Path gradleHome;

  /** The test repository has only what the Maven plugin needs. */
  @BeforeAll
  static void installTheAgentJar() throws IOException {
    String version = System.getProperty("numlit.version");
    String jar = "numlit-agent-core-" + version + "-agent.jar";
    Files.copy(
        Page.CHECKOUT.resolve("agent-core/target/" + jar),
        Path.of(System.getProperty("it.repository"), "io/numlit/numlit-agent-core", version, jar),
        StandardCopyOption.REPLACE_EXISTING);
  }

  @Test
  void compilingRewritesMainAndTestClassesOrFailsAtTheLine() throws Exception {
    Path project = Files.createDirectory(root.resolve("my project"));
    String script = Page.read(Page.MANUAL.resolve("ides-and-build-tools.md")).first("groovy");
    Files.writeString(project.resolve("build.gradle"), script);
    Programs.write(project.resolve("src/main/java"), "Half", "lit(1 / 2)");
    Programs.write(project.resolve("src/test/java"), "Sum", "lit(val(Half.value()) + 1 / 4)");

    Finished built = gradle(project);
    assertEquals(0, built.exitCode(), built.output());
    Path classes = project.resolve("build/classes/java");
    assertEquals(
        "0.75", Programs.output(THIS_JDK, "Sum", classes.resolve("main"), classes.resolve("test")));

    Programs.write(project.resolve("src/test/java"), "Sum", "lit(\"many\")");
    Finished failed = gradle(project);
    assertEquals(1, failed.exitCode(), failed.output());
    assertTrue(failed.output().contains(":compileJava UP-TO-DATE"), failed.output());
    assertTrue(failed.output().contains("Sum.java:4: "), failed.output());
  }

  private Finished gradle(Path project) throws Exception {
    return Programs.run(
        project,
        List.of(
            System.getProperty("numlit.gradle"),
            "--no-daemon",
            "--offline",
            "--console=plain",
            "--gradle-user-home=" + gradleHome,
            "-Dmaven.repo.local=" + System.getProperty("it.repository"),
            "compileTestJava"));
  }
}
