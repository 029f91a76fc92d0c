package io.numlit.core.classes;

import io.numlit.runtime.site.Expression.MathCall;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;

/** The classes whose functions and constants are computed in {@code T}, by internal name. */
public final class MathClasses {
  private static final String MATH = "java/lang/Math";
  private static final String STRICT_MATH = "java/lang/StrictMath";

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

  /**
   * What stands for the class in an {@link MathCall}. For one that is not the JDK's, that is its
   * position among the {@code libraries} of a site, to which it is added if need be.
   */
  public static int numberOf(String className, List<Type> libraries) {
    if (className.equals(MATH)) {
      return MathCall.MATH;
    } else if (className.equals(STRICT_MATH)) {
      return MathCall.STRICT_MATH;
    }

    Type library = Type.getObjectType(className);
    if (!libraries.contains(library)) {
      libraries.add(library);
    }
    return libraries.indexOf(library);
  }

  /** Hipparchus also has overloads for its own number types, which are ordinary calls. */
  public static boolean isFunction(String className, String descriptor) {
    return includes(className) && PRIMITIVES_ONLY.matcher(descriptor).matches();
  }
}
