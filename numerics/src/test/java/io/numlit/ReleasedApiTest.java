package io.numlit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Nothing that was released is gone. The listing covers the API, what rewritten classes link
 * against, and what a released plugin calls by reflection.
 */
class ReleasedApiTest {
  @Test
  void everyReleasedMemberIsStillThere() throws IOException, ClassNotFoundException {
    List<String> lines;
    try (InputStream listing = getClass().getResourceAsStream("/frozen/format-1/api.txt")) {
      lines = new String(listing.readAllBytes(), UTF_8).lines().toList();
    }
    List<String> missing = new ArrayList<>();
    String owner = "";
    Set<String> facts = Set.of();
    for (String line : lines) {
      if (!line.startsWith(" ")) {
        owner = line;
        facts = ApiListing.facts(Class.forName(owner), true);
      } else if (!facts.contains(line.strip())) {
        missing.add(owner + line);
      }
    }
    assertTrue(lines.contains("io.numlit.runtime.BuildChecks"));
    assertEquals(List.of(), missing);
  }

  @Test
  void implementationsAndAnnotationsNeedNothingNew() {
    assertEquals(Set.of("from", "valueClass"), required(NumericAdapter.class));
    assertEquals(Set.of(), required(NumericLiterals.class));
    assertEquals(Set.of(), required(FromLiteral.class));
    assertEquals(Set.of("value"), required(Suffix.class));
  }

  private static Set<String> required(Class<?> type) {
    return Arrays.stream(type.isAnnotation() ? type.getDeclaredMethods() : type.getMethods())
        .filter(
            method ->
                Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
        .map(Method::getName)
        .collect(Collectors.toSet());
  }
}
