package io.numlit.core.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import org.objectweb.asm.ClassReader;

/** Finds the classes outside {@code java.*} that a class file names, from its constants alone. */
public final class NamedClasses {
  private static final int TEXT = 1;
  private static final int CLASS = 7;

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
    for (int i = 1; i < reader.getItemCount(); i++) {
      int start = reader.getItem(i);
      int tag = start == 0 ? 0 : classFile[start - 1];
      if (tag == CLASS) {
        add(text(reader, classFile, reader.getItem(reader.readUnsignedShort(start))), names);
      } else if (tag == TEXT && "(L[".indexOf(classFile[start + 2]) >= 0) {
        String descriptor = text(reader, classFile, start);
        for (int from = descriptor.indexOf('L'); from >= 0; ) {
          int end = from + 1;
          while (end < descriptor.length() && ";<".indexOf(descriptor.charAt(end)) < 0) {
            end++;
          }
          if (end < descriptor.length()) {
            add(descriptor.substring(from + 1, end), names);
          }
          from = descriptor.indexOf('L', end);
        }
      }
    }
  }

  private static void add(String name, Set<String> names) {
    if (!name.startsWith("[")
        && name.indexOf('.') < 0
        && name.indexOf(':') < 0
        && !name.startsWith("java/")) {
      names.add(name);
    }
  }

  private static String text(ClassReader reader, byte[] classFile, int start) {
    return new String(classFile, start + 2, reader.readUnsignedShort(start), UTF_8);
  }
}
