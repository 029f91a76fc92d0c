package io.numlit.core.agent;

import static io.numlit.core.agent.Launch.THIS_JDK;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.numlit.core.files.ProjectOnDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Stops the command line while it writes. */
@EnabledOnOs(OS.LINUX)
class InterruptedRewriteIT {
  private static final Launch SUCCESS = new Launch(0, "");

  @TempDir Path root;

  @Test
  void readOnlyFolderChangesNoFileInAnyFolder() throws Exception {
    ProjectOnDisk project =
        new ProjectOnDisk(root).write("a.Half", "lit(1 / 2)").write("b.Price", "lit(1.10)");
    Map<Path, String> before = project.compile().snapshot();
    Path readOnly = project.classes.resolve("b");
    assertTrue(readOnly.toFile().setWritable(false, false));
    List<String> command = new ArrayList<>(Launch.commandLine(THIS_JDK, project));
    if (Files.isWritable(readOnly)) {
      // Root writes anywhere, unless it gives that up.
      List<String> giveUp =
          List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
      assumeTrue(Files.isExecutable(Path.of("/usr/bin/setpriv")), "root needs setpriv for this");
      command.addAll(0, giveUp);
    }

    Launch refused = Launch.of(command);
    assertEquals(3, refused.exitCode(), refused.output());
    assertTrue(refused.output().contains("permission denied"), refused.output());
    assertEquals(before, project.snapshot());

    assertTrue(readOnly.toFile().setWritable(true));
    assertEquals(SUCCESS, Launch.of(command));
    assertEquals("1.10", project.valueOf("b.Price"));
  }

  @Test
  void killedRunLeavesWholeClassesAndTheNextFinishes() throws Exception {
    ProjectOnDisk undisturbed = manyClasses("undisturbed");
    assertEquals(SUCCESS, Launch.of(Launch.commandLine(THIS_JDK, undisturbed)));
    Map<Path, String> finished = undisturbed.snapshot();
    ProjectOnDisk project = manyClasses("killed");
    Map<Path, String> original = project.snapshot();

    try (WatchService watcher = root.getFileSystem().newWatchService()) {
      // A staged file's name goes when it replaces a class.
      project.classes.resolve("a").register(watcher, ENTRY_DELETE);
      Process process = new ProcessBuilder(Launch.commandLine(THIS_JDK, project)).start();
      var firstRename = watcher.poll(120, SECONDS);
      process.destroyForcibly().waitFor();
      assertNotNull(firstRename);
    }

    Map<Path, String> left = project.snapshot();
    original.forEach(
        (file, content) ->
            assertTrue(List.of(content, finished.get(file)).contains(left.get(file)), "" + file));
    assertEquals(SUCCESS, Launch.of(Launch.commandLine(THIS_JDK, project)));
    assertEquals(finished, project.snapshot());
  }

  private ProjectOnDisk manyClasses(String folder) throws IOException {
    ProjectOnDisk project = new ProjectOnDisk(root.resolve(folder));
    for (int i = 0; i < 300; i++) {
      project.write("a.Half" + i, "lit(" + i + " / 2)");
    }
    return project.compile();
  }
}
