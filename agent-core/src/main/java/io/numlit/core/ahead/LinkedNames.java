package io.numlit.core.ahead;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of the classes that linking adds, and of the run-time's that it looks for. */
public final class LinkedNames {
  // Joined when the class loads, so that shading the agent does not relocate the user's names.
  private static final String API = String.join("/", "io", "numlit", "");

  static final String RUNTIME = API + "runtime/";
  static final String OPERATION = RUNTIME + "ops/Operation";
  static final String DECIMAL_SERVICE = RUNTIME + "decimal/DecimalService";
  static final String DECIMAL_MATH = API + "decimal/DecimalMath";

  private static final String COMPANION = "$$Linked";
  private static final String HELPERS = "Numlit$$";
  private static final Pattern ADDED =
      Pattern.compile("(.*?)(?:(\\$\\$Linked)|(Numlit\\$\\$[0-9a-f]{12}\\$))[^/]*\\.class");

  private LinkedNames() {}

  static String companionOf(String className) {
    return className + COMPANION;
  }

  /**
   * What the names of the helpers start with that these classes of one package share. Any other
   * classes get other helpers, so a build of only some classes, or of tests, replaces none in use.
   */
  static String helperPrefix(String packageName, Collection<String> classNames) {
    String digest = UUID.nameUUIDFromBytes(String.join(" ", classNames).getBytes(UTF_8)).toString();
    return packageName + HELPERS + digest.substring(digest.lastIndexOf('-') + 1) + "$";
  }

  /** Whether a class of the run-time is copied. The few others are the stored format. */
  static boolean isHelper(String className) {
    return (className.startsWith(RUNTIME) || className.startsWith(API + "text/"))
        && !className.equals(RUNTIME + "TwinType")
        && !className.equals(RUNTIME + "site/Variant")
        && !className.startsWith(RUNTIME + "decimal/DecimalFunctions");
  }

  /** Whether a class file may have a site that is not linked yet. */
  public static boolean mayHaveBootstraps(byte[] classFile) {
    return new String(classFile, ISO_8859_1).contains(RUNTIME);
  }

  /**
   * For the path of a class file that linking added, what the classes that use it call it: the name
   * of a companion, or the prefix of a package's helpers.
   */
  public static Optional<String> groupOf(String path) {
    Matcher added = ADDED.matcher(path);
    return added.matches()
        ? Optional.of(path.substring(0, added.end(added.group(2) != null ? 2 : 3)))
        : Optional.empty();
  }

  /** Whether this is the path of a companion's class file. */
  public static boolean isCompanion(String path) {
    return groupOf(path).flatMap(LinkedNames::servedBy).isPresent();
  }

  /** The class that a group of {@link #groupOf} is the companion of. */
  public static Optional<String> servedBy(String group) {
    return group.endsWith(COMPANION)
        ? Optional.of(group.substring(0, group.length() - COMPANION.length()))
        : Optional.empty();
  }
}
