package io.numlit.it;

import static io.numlit.it.Programs.THIS_JDK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Maven and the compiler on different JDKs, the second of which is 21 or later. */
@EnabledIfSystemProperty(named = "numlit.secondJdk", matches = ".+")
class SecondJdkIT {
  private static final Path SECOND_JDK = Path.of(Programs.SECOND_JDK);
  private static final String NEEDS_JAVA_21 =
      "lit(val(java.util.List.of(BigDecimal.TWO).getFirst()) + Math.clamp(7L, 1, 3) / 2)";

  @TempDir Path folder;

  @Test
  void aForkedCompilerOfANewerJdk() throws Exception {
    Project project = Project.empty(folder, "");
    Programs.write(project.root().resolve("src/main/java"), "Newer", NEEDS_JAVA_21);
    project.maven(
        "process-classes",
        "-Dmaven.compiler.release=21",
        "-Dmaven.compiler.fork",
        "-Dmaven.compiler.executable=" + SECOND_JDK.resolve("bin/javac"));
    assertEquals("3.5", Programs.output(SECOND_JDK, "Newer", classesOf(project)));
  }

  @Test
  void aToolchainOfANewerJdk() throws Exception {
    Project project =
        Project.empty(
            folder, "<release>21</release><jdkToolchain><vendor>second</vendor></jdkToolchain>");
    Programs.write(project.root().resolve("src/main/java"), "Newer", NEEDS_JAVA_21);
    Path toolchains =
        Files.writeString(
            folder.resolve("toolchains.xml"),
            """
            <toolchains><toolchain>
              <type>jdk</type> <provides><vendor>second</vendor></provides>
              <configuration><jdkHome>%s</jdkHome></configuration>
            </toolchain></toolchains>
            """
                .formatted(SECOND_JDK));
    String log = project.maven("process-classes", "-Dnumlit.explain", "-t", toolchains.toString());
    assertTrue(log.contains("Newer.java:4: " + NEEDS_JAVA_21), log);
    assertEquals("3.5", Programs.output(SECOND_JDK, "Newer", classesOf(project)));
  }

  @Test
  void mavenOnANewerJdkKeepsToTheRelease() throws Exception {
    Project project = Project.empty(folder, "");
    Path sources = project.root().resolve("src/main/java");
    Path main = Programs.write(sources, "Older", "lit(clamp(7.0, 1.0, 3.0) / 4)");
    String imports = "import static java.lang.Math.*; import static example.Own.*; import static";
    Files.writeString(main, Files.readString(main).replace("import static", imports));
    Files.writeString(
        main.resolveSibling("Own.java"),
        "package example; class Own { static int clamp(double x, double a, double b) { return 6; } }");
    project.mavenOn(SECOND_JDK, "process-classes");
    assertEquals("1.5", Programs.output(THIS_JDK, "Older", classesOf(project)));
  }

  private static Path classesOf(Project project) {
    return project.root().resolve("target/classes");
  }
}
