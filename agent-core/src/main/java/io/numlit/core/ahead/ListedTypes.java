package io.numlit.core.ahead;

import io.numlit.core.check.ProjectLinks.Listed;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.SiteProblem;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;

/** Reads the entries of the {@code types} parameter, such as {@code BigDecimal/34/HALF_UP}. */
final class ListedTypes {
  /** The last part is what a message names where a NumericType brought the precision. */
  private static final Pattern ENTRY =
      Pattern.compile("([^/\\s]+)(?:/([0-9]{1,9})(?:/([A-Z_]+))?(?:/type)?)?");

  private static final List<String> IMPORTED =
      List.of(
          "",
          "java/lang/",
          "java/math/",
          "java/time/",
          LinkedNames.RUNTIME.replace("runtime", "wide"));

  private ListedTypes() {}

  static Listed parse(String entry, ClassFiles files) throws SiteProblem {
    Matcher parts = ENTRY.matcher(entry.strip());
    String malformed =
        "\"%s\" is no type; write a class name, with any precision as in BigDecimal/34/HALF_EVEN"
            .formatted(entry);
    if (!parts.matches()) {
      throw new SiteProblem(malformed);
    }
    Type type = find(parts.group(1), files);
    if (parts.group(2) == null) {
      return new Listed(type, null);
    }
    try {
      RoundingMode rounding =
          parts.group(3) == null ? RoundingMode.HALF_EVEN : RoundingMode.valueOf(parts.group(3));
      return new Listed(type, new MathContext(Integer.parseInt(parts.group(2)), rounding));
    } catch (IllegalArgumentException unknownRounding) {
      throw new SiteProblem(malformed);
    }
  }

  private static Type find(String written, ClassFiles files) throws SiteProblem {
    for (String prefix : IMPORTED) {
      StringBuilder name = new StringBuilder(prefix + written.replace('.', '/'));
      // Any of the last dots may stand before a nested class.
      for (int dot = name.length(); dot >= prefix.length(); dot = name.lastIndexOf("/")) {
        if (dot < name.length()) {
          name.setCharAt(dot, '$');
        }
        if (files.header(name.toString()).isPresent()) {
          return Type.getObjectType(name.toString());
        }
      }
    }
    throw new SiteProblem(
        written + " is not on the class path; give the full name of a class that this module sees");
  }
}
