package io.numlit.runtime.link;

import io.numlit.runtime.site.Messages;

/** Says why a site cannot be linked ahead of time, and what to do about it. */
public final class Unlinkable extends Exception {
  private static final long serialVersionUID = 1L;

  public Unlinkable(String problem) {
    super(problem, null, false, false);
  }

  static Unlinkable nothingListed(Class<?> bound) {
    return new Unlinkable(
        "its type is known only at run time, and "
            + (bound == Object.class ? "no type" : "no kind of " + Messages.name(bound))
            + " is listed; name the types in the annotation's check, or in the plugin's types parameter (--types)");
  }
}
