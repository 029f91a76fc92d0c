package io.numlit.core.scan;

/** The internal names of the run-time classes, as the user's class files spell them. */
public final class RuntimeNames {
  // Joined when the class loads, so that shading the agent does not relocate the user's names.
  private static final String API = String.join("/", "io", "numlit", "");

  public static final String LITERALS = API + "Literals";
  public static final String NUMERIC_TYPE = API + "NumericType";
  public static final String NUMERIC_ADAPTER = API + "NumericAdapter";
  public static final String BOOTSTRAPS = API + "runtime/Bootstraps";
  public static final String BUILD_CHECKS = API + "runtime/BuildChecks";
  static final String ANNOTATION_DESCRIPTOR = "L" + API + "NumericLiterals;";

  /** Starts the name of each field and method that a rewrite adds to a class. */
  public static final String ADDED_FIELD_PREFIX = "numlit$";

  public static final String ADDED_OUTER_FIELD = ADDED_FIELD_PREFIX + "outer";

  public static final String ADDED_GETTER_PREFIX = ADDED_FIELD_PREFIX + "get$";

  /** The type of the last parameter, always null, that sets an added constructor apart. */
  public static final String ADDED_CONSTRUCTOR_TAG = "L" + LITERALS + ";";

  private RuntimeNames() {}

  public static boolean isAddedConstructor(String name, String descriptor) {
    return name.equals("<init>") && descriptor.endsWith(ADDED_CONSTRUCTOR_TAG + ")V");
  }
}
