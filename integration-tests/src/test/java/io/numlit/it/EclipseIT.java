package io.numlit.it;

import static io.numlit.it.Programs.THIS_JDK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Editing a project in m2e, in the language server whose folder {@code numlit.eclipse} names. */
@EnabledIfSystemProperty(named = "numlit.eclipse", matches = ".+")
@EnabledIfSystemProperty(named = "numlit.secondJdk", matches = ".+")
class EclipseIT {
  @TempDir Path folder;
  @TempDir Path workspace;
  private Path classes;

  @Test
  void errorsAreMarkersOnTheirLinesAndASaveRewritesItsOwnClass() throws Exception {
    Project project = Project.empty(folder, "");
    // The server is offline, so the plugins must be in the repository before it starts.
    project.maven("verify");
    classes = project.root().resolve("target/classes");
    Path sources = project.root().resolve("src/main/java");
    Programs.write(sources, "Untouched", "lit(1 / 2)");
    Programs.write(sources, "Edited", "lit(1 / 4)");
    Programs.write(sources, "Wrong", "lit(\"many\")");

    Path installation = Path.of(System.getProperty("numlit.eclipse"));
    try (var ide = new LanguageServer(installation, Path.of(Programs.SECOND_JDK), workspace)) {
      ide.open(project.root(), offlineSettings(), Project.SETTINGS);
      ide.await("a marker", () -> ide.errors().containsKey("Wrong.java:4"));
      ide.await(
          "the other classes", () -> isRewritten("Untouched", "") && isRewritten("Edited", ""));
      assertEquals(Set.of("Wrong.java:4"), ide.errors().keySet());
      assertTrue(ide.errors().toString().contains("many"), ide.errors()::toString);

      ide.saved(Programs.write(sources, "Wrong", "lit(0.75)"));
      ide.await("the marker to go", () -> ide.errors().isEmpty() && isRewritten("Wrong", "0.75"));

      FileTime untouched = Files.getLastModifiedTime(classFile("Untouched"));
      ide.saved(Programs.write(sources, "Edited", "lit(0.25000000000000000001)"));
      ide.await("the new digits", () -> isRewritten("Edited", "0.25000000000000000001"));
      assertEquals("0.25000000000000000001", Programs.output(THIS_JDK, "Edited", classes));

      ide.saved(Programs.write(sources, "Edited", "null;\n}\nObject f(Double x) { return val(x)"));
      ide.await("a new marker", () -> ide.errors().keySet().equals(Set.of("Edited.java:6")));
      ide.saved(Programs.write(sources, "Edited", "null"));
      ide.await("that marker to go", () -> ide.errors().isEmpty());

      assertEquals(untouched, Files.getLastModifiedTime(classFile("Untouched")));
      assertEquals("0.5", Programs.output(THIS_JDK, "Untouched", classes));
    }
  }

  private Path offlineSettings() throws IOException {
    return Files.writeString(
        workspace.resolve("settings.xml"),
        "<settings><offline>true</offline><localRepository>%s</localRepository></settings>"
            .formatted(System.getProperty("it.repository")));
  }

  private boolean isRewritten(String name, String literal) throws IOException {
    try {
      String content = Files.readString(classFile(name), ISO_8859_1);
      return content.contains("io/numlit/runtime") && content.contains(literal);
    } catch (NoSuchFileException notYetCompiled) {
      return false;
    }
  }

  private Path classFile(String name) {
    return classes.resolve("example/" + name + ".class");
  }
}
