package io.numlit.it;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Checks what the programs of {@code src/it} cannot see for themselves. */
class OtherToolsIT {
  @Test
  void jacocoCountsTheLinesThatRan() throws IOException {
    Project project = Project.built("other-tools/jacoco");
    Map<String, String> reported =
        Pattern.compile("<line nr=\"(\\d+)\" mi=\"\\d+\" ci=\"(\\d+)\"")
            .matcher(project.read("target/site/jacoco/jacoco.xml"))
            .results()
            .collect(
                toMap(
                    line -> "Tariff.java:" + line.group(1),
                    line -> line.group(2).equals("0") ? "missed" : "covered"));
    assertEquals(project.comments("(covered|missed)"), new TreeMap<>(reported));
  }

  @Test
  void applicationRanOnTheModulePathAndRelocated() throws IOException {
    String log = Project.built("multi-module").read("build.log");
    assertTrue(
        log.contains("1.05000000000000000001 with io.numlit.wide.U256 in module io.numlit"), log);
    assertTrue(log.contains("1.05000000000000000001 with example.shaded.numlit.wide.U256"), log);
  }
}
