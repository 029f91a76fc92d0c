package io.numlit.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilationTest {
  private static final Path BASE = Path.of("project").toAbsolutePath();
  private static final Path MAIN = BASE.resolve("src/main/java");
  private static final Toolchains NO_TOOLCHAIN = requirements -> Optional.empty();

  private final MavenProject project = Projects.in(BASE);
  private final Plugin compiler = new Plugin();

  CompilationTest() {
    compiler.setArtifactId("maven-compiler-plugin");
    project.getBuild().addPlugin(compiler);
  }

  @Test
  void eachReleaseHasTheRootsOfTheExecutionThatWroteIt() throws Exception {
    compile("");
    compile(
        """
        <release>21</release> <multiReleaseOutput>true</multiReleaseOutput>
        <compileSourceRoots><root>src/main/java21</root></compileSourceRoots>""");
    compile(
        """
        <outputDirectory>target/classes/META-INF/versions/25</outputDirectory>
        <compileSourceRoots>src/main/java25</compileSourceRoots>""");
    compile(
        """
        <outputDirectory>target/tools</outputDirectory>
        <compileSourceRoots>src/tools</compileSourceRoots>""");

    Compilation compilation = ofMain();
    assertEquals(List.of(MAIN), compilation.sourceRoots());
    assertEquals(
        Map.of(
            21, List.of(MAIN.resolveSibling("java21")), 25, List.of(MAIN.resolveSibling("java25"))),
        compilation.releaseSources());
  }

  @Test
  void compilersEncodingComesBeforeTheProjects() throws Exception {
    project.getProperties().setProperty("project.build.sourceEncoding", "UTF-16");
    compile("");
    assertEquals("UTF-16", ofMain().encoding());
    compiler.getExecutions().clear();
    compile("<encoding>ISO-8859-1</encoding>");
    assertEquals("ISO-8859-1", ofMain().encoding());
  }

  @Test
  void testsHaveTheirOwnReleaseAndTheSharedArguments() throws Exception {
    compile(
        """
        <release>11</release> <testRelease>17</testRelease>
        <compilerArgs><arg>--add-modules</arg><arg/><arg>jdk.httpserver</arg></compilerArgs>""");
    assertEquals(List.of("--release=11", "--add-modules", "jdk.httpserver"), ofMain().arguments());
    assertEquals(
        List.of("--release=17", "--add-modules", "jdk.httpserver"),
        Compilation.of(project, CompilerGoal.TESTS, NO_TOOLCHAIN).arguments());
  }

  @Test
  void anOlderToolchainLimitsTheLibraryAndANewerOneDoesTheRewrite(@TempDir Path jdks)
      throws Exception {
    compile("<source>1.8</source><jdkToolchain><version>11</version></jdkToolchain>");
    Toolchains installed = wanted -> Optional.of(javacOf(jdks, wanted.get("version")));
    Compilation older = Compilation.of(project, CompilerGoal.MAIN, installed);
    assertEquals(List.of("--release=11", "--source=1.8"), older.arguments());
    assertEquals(Jdk.RUNNING, older.newestJdk());

    compile("<jdkToolchain><version>99</version></jdkToolchain>");
    assertEquals(
        new Jdk(jdks.toRealPath().resolve("99"), 99),
        Compilation.of(project, CompilerGoal.MAIN, installed).newestJdk());
  }

  @Test
  void anExecutableCountsOnlyInAForkedCompiler(@TempDir Path jdks) throws Exception {
    compile("<executable>%s</executable>".formatted(javacOf(jdks, "99")));
    assertEquals(Jdk.RUNNING, ofMain().newestJdk());
    project.getProperties().setProperty("maven.compiler.fork", "true");
    assertEquals(99, ofMain().newestJdk().release());
  }

  /** Lays out just enough of a JDK to tell its version. */
  private static String javacOf(Path jdks, String version) {
    try {
      Path bin = Files.createDirectories(jdks.resolve(version + "/bin"));
      Files.writeString(bin.resolveSibling("release"), "JAVA_VERSION=\"" + version + ".0.1\"");
      return Files.writeString(bin.resolve("javac"), "").toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Compilation ofMain() throws Exception {
    return Compilation.of(project, CompilerGoal.MAIN, NO_TOOLCHAIN);
  }

  private void compile(String configuration) throws Exception {
    PluginExecution execution = new PluginExecution();
    execution.addGoal("compile");
    execution.addGoal("testCompile");
    execution.setConfiguration(
        Xpp3DomBuilder.build(
            new StringReader("<configuration>" + configuration + "</configuration>")));
    compiler.addExecution(execution);
  }
}
