package io.numlit.core.classes;

import java.util.Set;
import java.util.regex.Pattern;

/** The classes whose functions and constants are computed in {@code T}, by internal name. */
public final class MathClasses {
  public static final String MATH = "java/lang/Math";
  public static final String STRICT_MATH = "java/lang/StrictMath";

  private static final Set<String> ALL =
      Set.of(
          MATH,
          STRICT_MATH,
          "org/hipparchus/util/FastMath",
          "org/apache/commons/math3/util/FastMath",
          "org/apache/commons/math/util/FastMath");

  private static final Pattern PRIMITIVES_ONLY = Pattern.compile("\\([IJFD]+\\)[IJFD]");

  private MathClasses() {}

  public static boolean includes(String className) {
    return ALL.contains(className);
  }

  /** Hipparchus also has overloads for its own number types, which are ordinary calls. */
  public static boolean isFunction(String className, String descriptor) {
    return includes(className) && PRIMITIVES_ONLY.matcher(descriptor).matches();
  }
}
