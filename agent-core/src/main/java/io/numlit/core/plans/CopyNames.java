package io.numlit.core.plans;

import io.numlit.core.scan.RuntimeNames;

/** The names of the copy format, as the user's class files spell them. */
public final class CopyNames {
  // Joined when the class loads, so that shading the agent does not relocate the user's names.
  public static final String COPIES = String.join("/", "io", "numlit", "runtime", "Copies");

  public static final String GENERATED_DESCRIPTOR = "L" + COPIES + "$Generated;";
  public static final String CHOOSER_PREFIX = RuntimeNames.ADDED_FIELD_PREFIX + "choose$";
  public static final String ENTRANCE_PREFIX = RuntimeNames.ADDED_FIELD_PREFIX + "enter$";

  private CopyNames() {}
}
