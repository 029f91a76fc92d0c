package io.numlit.runtime.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.numlit.runtime.custom.ClassFileMembers;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** What the running program shows of a shrinker, and of the types as they were before it. */
public final class ShrinkerTraces {
  /** The folder with the census of each number type that a module names, under the type's name. */
  public static final String RECORDS = "META-INF/numlit/";

  /** In that folder, the file that shows that a module has it. */
  public static final String MARKER = RECORDS + "-about.txt";

  private static final int TEXT = 1;

  /** Who put the constants of a class file in their order. */
  public enum Writer {
    COMPILER,
    SHRINKER,
    UNKNOWN
  }

  /** Nothing uses this class or the next. numlit's keep rules keep this one, and not the other. */
  interface KeptByTheRules {}

  interface DroppedByTheRules {}

  private ShrinkerTraces() {}

  /**
   * A compiler begins with a reference, and puts texts between the references. ProGuard sorts the
   * texts, and puts them last. R8 begins with a text that names it.
   */
  public static Writer writerOf(Class<?> type) {
    try (InputStream file = type.getModule().getResourceAsStream(pathOf(type))) {
      return file == null
          ? Writer.UNKNOWN
          : writerOf(new DataInputStream(new BufferedInputStream(file, 512)));
    } catch (IOException unreadable) {
      return Writer.UNKNOWN;
    }
  }

  private static String pathOf(Class<?> type) {
    return type.getName().replace('.', '/').concat(".class");
  }

  private static Writer writerOf(DataInputStream classFile) throws IOException {
    classFile.skipNBytes(8);
    int count = classFile.readUnsignedShort();
    String lastText = null;
    for (int i = 1; i < count; i++) {
      int tag = classFile.readUnsignedByte();
      String text = tag == TEXT ? classFile.readUTF() : null;
      if (text != null && i == 1) {
        return text.startsWith("~~R8") ? Writer.SHRINKER : Writer.UNKNOWN;
      } else if (lastText != null && (text == null || text.compareTo(lastText) < 0)) {
        return Writer.COMPILER;
      } else if (text == null) {
        int size = ClassFileMembers.sizeOfConstant(tag);
        classFile.skipNBytes(size);
        i += size / Long.BYTES;
      }
      lastText = text;
    }
    return Writer.SHRINKER;
  }

  /** Returns the census that a build took of the whole class; null if none did. */
  static @Nullable String recordOf(Class<?> type, Class<?> siteClass) {
    // The type's library need not see the module that names it.
    for (ClassLoader loader :
        new ClassLoader[] {type.getClassLoader(), siteClass.getClassLoader()}) {
      try (InputStream file =
          loader == null ? null : loader.getResourceAsStream(RECORDS + type.getName())) {
        if (file != null) {
          return new String(file.readAllBytes(), UTF_8).strip();
        }
      } catch (IOException unreadable) {
        // Then the type counts as one that no build has seen.
      }
    }
    return null;
  }

  /**
   * Whether the class is in one jar with code that numlit built, and so not as a vendor made it.
   */
  static boolean isBesideRecords(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    try {
      String own = String.valueOf(loader.getResource(pathOf(type)));
      for (URL marker : Collections.list(loader.getResources(MARKER))) {
        if (own.startsWith(marker.toString().replace(MARKER, ""))) {
          return true;
        }
      }
      return false;
    } catch (IOException cannotTell) {
      return true;
    }
  }

  /** Whether numlit was shrunk by its own keep rules. No rule with a wildcard has that outcome. */
  static boolean showOwnRules() {
    return exists("$KeptByTheRules") && !exists("$DroppedByTheRules");
  }

  private static boolean exists(String nested) {
    // A shrinker would keep a class whose whole name it can see.
    return ShrinkerTraces.class.getResource(
            ShrinkerTraces.class.getSimpleName() + nested + ".class")
        != null;
  }
}
