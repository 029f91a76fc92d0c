package io.numlit.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads what the builds that must fail have said. */
class FailedBuildsIT {
  private final Project mistakes = Project.built("mistakes");

  @Test
  void everyMistakeIsReportedAtItsLineInOneRun() throws IOException {
    Map<String, String> expected = mistakes.comments("error: (.*)");
    Map<String, String> reported =
        Pattern.compile("(?m)^\\[ERROR] (\\w+\\.java:\\d+): (.*)")
            .matcher(mistakes.read("build.log"))
            .results()
            .collect(toMap(m -> m.group(1), m -> m.group(2), String::concat, TreeMap::new));
    assertFalse(expected.isEmpty());
    assertEquals(expected.keySet(), reported.keySet());
    expected.forEach(
        (place, words) ->
            assertTrue(reported.get(place).contains(words), place + ": " + reported.get(place)));
  }

  @Test
  void failedBuildRewritesNoClass() throws IOException {
    List<Path> classes = mistakes.files("target/classes/.*");
    assertTrue(classes.stream().anyMatch(file -> file.endsWith("Correct.class")));
    for (Path file : classes) {
      assertFalse(Files.readString(file, ISO_8859_1).contains("numlit/runtime"), file::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "no-line-numbers, -g:",
    "mismatched-numerics, declare the dependency io.numlit:numlit-numerics",
    "missing-numerics, <artifactId>numlit-numerics</artifactId>",
  })
  void wrongSetUpSaysWhatToChange(String module, String advice) throws IOException {
    String log = Project.built("misconfigured").read("build.log");
    int start = log.indexOf("on project " + module + ":");
    assertTrue(start > 0, log);
    String failure = log.substring(start, log.indexOf("[Help 1]", start));
    assertTrue(failure.contains(advice), failure);
  }
}
