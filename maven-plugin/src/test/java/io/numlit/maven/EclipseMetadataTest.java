package io.numlit.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

class EclipseMetadataTest {
  @Test
  void m2eRunsEveryGoalOnIncrementalBuilds() throws Exception {
    Set<String> goals =
        values(Stream.of(read("maven/plugin.xml")), "mojos/mojo/goal").collect(toSet());
    Stream<Xpp3Dom> incremental =
        select(
                Stream.of(read("m2e/lifecycle-mapping-metadata.xml")),
                "pluginExecutions/pluginExecution")
            .filter(
                e ->
                    values(Stream.of(e), "action/execute/runOnIncremental")
                        .anyMatch("true"::equals));
    assertEquals(goals, values(incremental, "pluginExecutionFilter/goals/goal").collect(toSet()));
  }

  private static Xpp3Dom read(String name) throws Exception {
    try (InputStream in = RewriteMojo.class.getResourceAsStream("/META-INF/" + name)) {
      return Xpp3DomBuilder.build(in, UTF_8.name());
    }
  }

  private static Stream<String> values(Stream<Xpp3Dom> elements, String path) {
    return select(elements, path).map(Xpp3Dom::getValue);
  }

  private static Stream<Xpp3Dom> select(Stream<Xpp3Dom> elements, String path) {
    Stream<Xpp3Dom> selected = elements;
    for (String name : path.split("/", -1)) {
      selected = selected.flatMap(element -> Arrays.stream(element.getChildren(name)));
    }
    return selected;
  }
}
