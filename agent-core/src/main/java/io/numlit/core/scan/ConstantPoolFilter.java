package io.numlit.core.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.numlit.core.twin.TwinNames;
import java.util.Arrays;
import org.objectweb.asm.ClassReader;

/** Rules out most classes from their constant pool alone. */
public final class ConstantPoolFilter {
  private static final int UTF8_TAG = 1;

  private static final byte[][] NAMES_OF_NUMLIT = {
    RuntimeNames.LITERALS.getBytes(ISO_8859_1),
    RuntimeNames.ANNOTATION_DESCRIPTOR.getBytes(ISO_8859_1),
    TwinNames.ANNOTATION_DESCRIPTOR.getBytes(ISO_8859_1)
  };

  private ConstantPoolFilter() {}

  /** False only when the class surely has nothing to rewrite. */
  public static boolean mayHaveSites(byte[] classFile) {
    try {
      return namesSomethingOfInterest(new ClassReader(classFile), classFile);
    } catch (IllegalArgumentException newerThanAsm) {
      String text = new String(classFile, ISO_8859_1);
      return text.contains(RuntimeNames.LITERALS)
          || text.contains(RuntimeNames.ANNOTATION_DESCRIPTOR)
          || text.contains(TwinNames.ANNOTATION_DESCRIPTOR);
    } catch (IndexOutOfBoundsException | NegativeArraySizeException damaged) {
      return true;
    }
  }

  private static boolean namesSomethingOfInterest(ClassReader reader, byte[] classFile) {

    String ownName = reader.getClassName();
    if (ownName.equals(RuntimeNames.LITERALS)) {
      return false;
    }

    // A nested class can be marked by the class around it, and then need not mention numlit. It may
    // still pass a bare literal, or create a local class that must be given a witness.
    boolean nested = ownName.indexOf('$') >= 0;
    boolean namesFactory = false;
    boolean takesDouble = false;
    for (int item = 1, count = reader.getItemCount(); item < count; item++) {
      int offset = reader.getItem(item);
      if (offset == 0 || classFile[offset - 1] != UTF8_TAG) {
        continue;
      }
      int start = offset + 2;
      int end = start + reader.readUnsignedShort(offset);
      for (byte[] name : NAMES_OF_NUMLIT) {
        if (name.length == end - start
            && Arrays.equals(classFile, start, end, name, 0, name.length)) {
          return true;
        }
      }

      if (nested) {
        String text = new String(classFile, start, end - start, ISO_8859_1);
        if (ScalarMethods.includes(text) || namesOtherLocalClass(text, ownName)) {
          return true;
        }
        namesFactory |= ScalarMethods.isFactory(text);
        takesDouble |= text.startsWith("(D)L");
      }
    }
    return namesFactory && takesDouble;
  }

  private static boolean namesOtherLocalClass(String text, String ownName) {
    return Enclosure.mayBeLocal(text)
        && !text.equals(ownName)
        && text.startsWith(ownName.substring(0, ownName.indexOf('$') + 1));
  }
}
