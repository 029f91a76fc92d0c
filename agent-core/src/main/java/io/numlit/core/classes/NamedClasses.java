package io.numlit.core.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Set;
import org.objectweb.asm.ClassReader;

/** Finds the classes outside {@code java.*} that a class file names, from its constants alone. */
public final class NamedClasses {
  private static final int TEXT = 1;
  private static final int CLASS = 7;
  private static final byte[] JDK = "java/".getBytes(UTF_8);

  private NamedClasses() {}

  /** Adds internal names, among them some that only a string has. A damaged file names none. */
  public static void collect(byte[] classFile, Set<String> names) {
    try {
      read(classFile, names);
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      // Whoever needs the class reports that.
    }
  }

  private static void read(byte[] classFile, Set<String> names) {
    ClassReader reader = new ClassReader(classFile);
    for (int i = 1, count = reader.getItemCount(); i < count; i++) {
      int item = reader.getItem(i);
      int tag = item == 0 ? 0 : classFile[item - 1];
      if (tag == CLASS) {
        int name = reader.getItem(reader.readUnsignedShort(item));
        add(classFile, name + 2, name + 2 + reader.readUnsignedShort(name), names);
      } else if (tag == TEXT) {
        readDescriptor(classFile, item + 2, item + 2 + reader.readUnsignedShort(item), names);
      }
    }
  }

  private static void readDescriptor(byte[] classFile, int start, int end, Set<String> names) {
    if (classFile[start] != '(' && classFile[start] != 'L' && classFile[start] != '[') {
      return;
    }
    int name = -1;
    for (int at = start; at < end; at++) {
      if (name < 0) {
        name = classFile[at] == 'L' ? at + 1 : -1;
      } else if (classFile[at] == ';' || classFile[at] == '<') {
        add(classFile, name, at, names);
        name = -1;
      }
    }
  }

  /** Most names are the JDK's, and are passed over before they become strings. */
  private static void add(byte[] classFile, int start, int end, Set<String> names) {
    if (end - start < JDK.length
        || !Arrays.equals(classFile, start, start + JDK.length, JDK, 0, JDK.length)) {
      String name = new String(classFile, start, end - start, UTF_8);
      if (!name.startsWith("[") && name.indexOf('.') < 0 && name.indexOf(':') < 0) {
        names.add(name);
      }
    }
  }
}
