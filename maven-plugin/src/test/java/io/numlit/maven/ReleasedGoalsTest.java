package io.numlit.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;

/** Each released goal and parameter is still there, with its phase, type, property and default. */
class ReleasedGoalsTest {
  @Test
  void nothingReleasedHasChanged() throws Exception {
    List<String> released;
    try (InputStream listing = getClass().getResourceAsStream("/frozen/goals.txt")) {
      released = new String(listing.readAllBytes(), UTF_8).lines().toList();
    }
    List<String> current = describeGoals();
    assertEquals(released, released.stream().filter(current::contains).toList());
  }

  private static List<String> describeGoals() throws Exception {
    Xpp3Dom plugin;
    try (InputStream in = RewriteMojo.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      plugin = Xpp3DomBuilder.build(in, UTF_8.name());
    }
    List<String> lines = new ArrayList<>();
    for (Xpp3Dom mojo : plugin.getChild("mojos").getChildren()) {
      String goal = text(mojo, "goal");
      lines.add(goal + " in " + text(mojo, "phase"));
      for (Xpp3Dom parameter : mojo.getChild("parameters").getChildren()) {
        String name = text(parameter, "name");
        Xpp3Dom setting = mojo.getChild("configuration").getChild(name);
        if (setting != null && text(parameter, "editable").equals("true")) {
          lines.add(
              "%s %s %s required=%s property=%s default=%s"
                  .formatted(
                      goal,
                      name,
                      text(parameter, "type"),
                      text(parameter, "required"),
                      setting.getValue(),
                      Objects.toString(setting.getAttribute("default-value"), "none")));
        }
      }
    }
    return lines;
  }

  private static String text(Xpp3Dom parent, String child) {
    return parent.getChild(child).getValue();
  }
}
