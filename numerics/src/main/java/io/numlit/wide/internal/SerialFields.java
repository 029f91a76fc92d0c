package io.numlit.wide.internal;

import java.lang.reflect.Array;

/** The value of {@code serialPersistentFields} in a class whose fields are not serialized. */
public final class SerialFields {
  /**
   * An empty {@code ObjectStreamField[]}, or any object on a platform without serialization. No
   * initializer may name that class, or a compiler for such a platform would refuse the program.
   */
  public static final Object NONE = none();

  private SerialFields() {}

  private static Object none() {
    try {
      return Array.newInstance(Class.forName("java.io.".concat("ObjectStreamField")), 0);
    } catch (ClassNotFoundException absent) {
      return new Object();
    }
  }
}
