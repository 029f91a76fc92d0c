package io.numlit.core.twin;

/** The run-time's classes that twins name, and the way that messages name a member. */
public final class TwinNames {
  // Joined when the class loads, so that shading the agent does not relocate the user's names.
  private static final String API = String.join("/", "io", "numlit", "");

  public static final String ANNOTATION_DESCRIPTOR = "L" + API + "AnyNumber;";
  public static final String TWINS = API + "runtime/Twins";
  static final String NUMERIC_TYPE = API + "NumericType";

  private TwinNames() {}

  /** Such as {@code Outer.Inner.member}, or {@code new Inner} for a constructor. */
  public static String show(String className, String member) {
    String simple = className.substring(className.lastIndexOf('/') + 1).replace('$', '.');
    return member.equals("<init>") ? "new " + simple : simple + "." + member;
  }
}
