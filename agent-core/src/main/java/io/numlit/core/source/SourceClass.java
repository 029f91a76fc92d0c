package io.numlit.core.source;

import io.numlit.core.classes.GenericType;
import java.util.List;
import java.util.Map;

/**
 * A class in a source file.
 *
 * @param name its internal name; empty where compilers may disagree on that
 * @param simpleName empty for an anonymous class
 * @param methods its methods, constructors and static initializer, by their class file names
 * @param initializers the sites in the initializers of its instance fields and blocks
 * @param captured the local variables around it that it uses, by name
 */
public record SourceClass(
    String name,
    String simpleName,
    boolean local,
    List<Method> methods,
    List<Step> initializers,
    Map<String, GenericType> captured) {
  /** Stands in where there is no source. */
  public static final SourceClass UNKNOWN =
      new SourceClass("", "", false, List.of(), List.of(), Map.of());

  /** A method, the descriptors of its declared parameters, and its sites. */
  public record Method(String name, String parameters, List<Step> steps) {}
}
