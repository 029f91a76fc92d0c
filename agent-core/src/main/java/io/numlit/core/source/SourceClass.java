package io.numlit.core.source;

import java.util.List;

/**
 * A class in a source file.
 *
 * @param name its internal name; empty for a local class, whose number depends on the compiler
 * @param simpleName empty for an anonymous class
 * @param offset where it starts in the file
 * @param methods its methods, constructors and static initializer, by their class file names
 * @param initializers the initializers of its instance fields, and its initializer blocks
 */
public record SourceClass(
    String name,
    String simpleName,
    int offset,
    int firstLine,
    int lastLine,
    List<Method> methods,
    List<Outline> initializers) {

  /** A method, the descriptors of its declared parameters, and its sites. */
  public record Method(String name, String parameters, List<Outline> code) {}

  /** Whether it is declared in code, or inside a class that is. */
  public boolean local() {
    return name.isEmpty();
  }
}
