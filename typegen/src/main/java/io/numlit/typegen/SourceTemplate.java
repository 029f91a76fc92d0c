package io.numlit.typegen;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java text with named holes, {@code ${name}}, and no logic. */
final class SourceTemplate {
  private static final Pattern HOLE = Pattern.compile("\\$\\{(\\w+)}");

  private final String text;
  private final Map<String, String> values = new HashMap<>();

  /** Loads a template, whose hole {@code Self} is the name of the class. */
  SourceTemplate(String name, IntLayout layout) {
    try (InputStream in = SourceTemplate.class.getResourceAsStream(name + ".java.template")) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      text = new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    values.put("Self", layout.name());
  }

  SourceTemplate with(String hole, Object value) {
    values.put(hole, value.toString());
    return this;
  }

  /** Fills the holes. Each line of a value is indented like the line of its hole. */
  String fill() {
    return HOLE.matcher(text)
        .replaceAll(
            hole -> {
              String value = Objects.requireNonNull(values.get(hole.group(1)), hole.group());
              String line = text.substring(text.lastIndexOf('\n', hole.start()) + 1, hole.end());
              String indent = " ".repeat(line.length() - line.stripLeading().length());
              return Matcher.quoteReplacement(value.strip().replace("\n", "\n" + indent));
            });
  }
}
