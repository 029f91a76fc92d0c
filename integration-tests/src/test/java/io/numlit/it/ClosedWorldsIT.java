package io.numlit.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The example that is linked ahead of time passes Android's API, and runs as JavaScript. */
@EnabledIfSystemProperty(named = "numlit.node", matches = ".+")
class ClosedWorldsIT {
  @Test
  void theExamplePrintsTheSameUnderNode(@TempDir Path folder) throws Exception {
    Project project = Project.copy("ahead-of-time", folder);
    String log = project.maven("verify", "-Pclosed-worlds");
    assertTrue(log.contains("Checking unresolved references to com.toasttab.android"), log);
    assertEquals(
        ShrinkersIT.OUTPUT,
        Programs.output(Programs.THIS_JDK, "Main", project.root().resolve("target/classes")));

    String script = "require('./target/javascript/classes.js').main([])";
    assertEquals(
        new Programs.Finished(0, ShrinkersIT.OUTPUT),
        Programs.run(project.root(), List.of(System.getProperty("numlit.node"), "-e", script)));
  }
}
