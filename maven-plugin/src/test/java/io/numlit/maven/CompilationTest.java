package io.numlit.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

class CompilationTest {
  private static final Path BASE = Path.of("project").toAbsolutePath();
  private static final Path MAIN = BASE.resolve("src/main/java");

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

    Compilation compilation = Compilation.ofMain(project);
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
    assertEquals("UTF-16", Compilation.ofMain(project).encoding());
    compiler.getExecutions().clear();
    compile("<encoding>ISO-8859-1</encoding>");
    assertEquals("ISO-8859-1", Compilation.ofMain(project).encoding());
  }

  private void compile(String configuration) throws Exception {
    PluginExecution execution = new PluginExecution();
    execution.addGoal("compile");
    execution.setConfiguration(
        Xpp3DomBuilder.build(
            new StringReader("<configuration>" + configuration + "</configuration>")));
    compiler.addExecution(execution);
  }
}
