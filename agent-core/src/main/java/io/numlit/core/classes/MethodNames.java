package io.numlit.core.classes;

import java.util.Set;
import org.objectweb.asm.ClassReader;

/** Reads the names of a class's methods, and nothing else of them (JVMS 4.1, 4.5 and 4.6). */
public final class MethodNames {
  /** The flags and two indices, with which both a class and a member begin. */
  private static final int HEAD_BYTES = 6;

  private MethodNames() {}

  /** Whether the class declares a method with one of these names. */
  public static boolean anyIn(ClassReader type, Set<String> names) {
    int at = type.header + HEAD_BYTES;
    at += 2 + 2 * type.readUnsignedShort(at); // The interfaces.
    int fields = type.readUnsignedShort(at);
    for (at += 2; fields > 0; fields--) {
      at = endOfMember(type, at);
    }
    char[] buffer = new char[type.getMaxStringLength()];
    int methods = type.readUnsignedShort(at);
    for (at += 2; methods > 0; methods--) {
      if (names.contains(type.readUTF8(at + 2, buffer))) {
        return true;
      }
      at = endOfMember(type, at);
    }
    return false;
  }

  private static int endOfMember(ClassReader type, int start) {
    int at = start + HEAD_BYTES + 2;
    for (int attributes = type.readUnsignedShort(at - 2); attributes > 0; attributes--) {
      at += 6 + type.readInt(at + 2); // A name, a length, and that many bytes.
    }
    return at;
  }
}
