package io.numlit.core.resolve;

import io.numlit.core.scan.Body;

/** How code reaches a value that the source did not mention. */
public sealed interface AccessPath {
  /** A parameter of a method or lambda. */
  record Parameter(Body owner, int slot) implements AccessPath {}

  /** The object that the method runs on. */
  enum This implements AccessPath {
    OBJECT
  }

  /** A field of another reachable object. */
  record Field(AccessPath object, String owner, String name, String descriptor)
      implements AccessPath {}

  /** A value that is in scope in the source, but that the class cannot get at. */
  enum OutOfReach implements AccessPath {
    VALUE
  }

  /** A static field. */
  record StaticField(String owner, String name, String descriptor) implements AccessPath {}
}
