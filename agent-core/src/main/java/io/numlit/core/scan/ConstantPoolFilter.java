package io.numlit.core.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.objectweb.asm.ClassReader;

/** Rules out most classes from their constant pool alone. */
public final class ConstantPoolFilter {
  private static final int UTF8_TAG = 1;
  private static final int LONGEST_NAME = 32;

  private ConstantPoolFilter() {}

  /** False only when the class surely has nothing to rewrite. */
  public static boolean mayHaveSites(byte[] classFile) {
    try {
      return namesMarkersOrScalarMethods(new ClassReader(classFile), classFile);
    } catch (IllegalArgumentException newerThanAsm) {
      String text = new String(classFile, ISO_8859_1);
      return text.contains(RuntimeNames.LITERALS)
          || text.contains(RuntimeNames.ANNOTATION_DESCRIPTOR);
    } catch (IndexOutOfBoundsException | NegativeArraySizeException damaged) {
      return true;
    }
  }

  private static boolean namesMarkersOrScalarMethods(ClassReader reader, byte[] classFile) {
    boolean nested = false;
    boolean scalarMethod = false;
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset == 0 || classFile[offset - 1] != UTF8_TAG) {
        continue;
      }
      int length = reader.readUnsignedShort(offset);
      if (length > LONGEST_NAME) {
        continue;
      }
      String text = new String(classFile, offset + 2, length, ISO_8859_1);
      if (text.equals(RuntimeNames.LITERALS) || text.equals(RuntimeNames.ANNOTATION_DESCRIPTOR)) {
        return true;
      }
      nested |= text.equals("NestHost");
      scalarMethod |= ScalarMethods.includes(text);
    }
    // A nested class inherits its mark, so it can have bare literals without naming numlit.
    return nested && scalarMethod;
  }
}
