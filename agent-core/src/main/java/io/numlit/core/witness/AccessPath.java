package io.numlit.core.witness;

import io.numlit.core.scan.Body;
import io.numlit.core.scan.RuntimeNames;
import java.util.Map;

/** How code reaches a value that the source did not mention. */
public sealed interface AccessPath {
  /** A parameter or local variable of a method or lambda. */
  record Variable(Body owner, int slot) implements AccessPath {}

  /** A parameter of whichever constructor runs the initializers: its slot, by their descriptors. */
  record ConstructorParameter(Map<String, Integer> slots) implements AccessPath {}

  /** The object that the method runs on. */
  enum This implements AccessPath {
    OBJECT
  }

  /** A field of another reachable object. */
  record Field(AccessPath object, String owner, String name, String descriptor)
      implements AccessPath {}

  /** A field that the JVM lets only the class {@code owner} read, which adds a getter for it. */
  record Getter(AccessPath object, String owner, String field) implements AccessPath {
    public String name() {
      return RuntimeNames.ADDED_GETTER_PREFIX + field;
    }

    public static String descriptor(String owner) {
      return "(L" + owner + ";)Ljava/lang/Object;";
    }
  }

  /** A static field. */
  record StaticField(String owner, String name, String descriptor) implements AccessPath {}

  /** A final field that is not set yet, so that Java too would refuse to read it. */
  enum Unset implements AccessPath {
    FIELD
  }

  /** A value that is in scope but that the code cannot get at; the text says why, and the fix. */
  record OutOfReach(String explanation) implements AccessPath {}

  default boolean isReadable() {
    return !(this instanceof Unset || this instanceof OutOfReach);
  }
}
