package io.numlit.maven;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.codehaus.plexus.util.SelectorUtils;

/** Applies the includes and excludes to the relative path of a class file. */
record ClassSelection(List<String> includes, List<String> excludes)
    implements Predicate<String>, Serializable {
  @Override
  public boolean test(String path) {
    return (includes.isEmpty() || matches(includes, path)) && !matches(excludes, path);
  }

  private static boolean matches(List<String> patterns, String path) {
    return patterns.stream().anyMatch(pattern -> matches(pattern, path));
  }

  /** Whether the pattern matches the class, or one that encloses it. */
  private static boolean matches(String pattern, String path) {
    int nested = path.lastIndexOf('$');
    return SelectorUtils.matchPath(pattern, path, "/", true)
        || (nested > path.lastIndexOf('/') + 1
            && matches(pattern, path.substring(0, nested) + ".class"));
  }
}
