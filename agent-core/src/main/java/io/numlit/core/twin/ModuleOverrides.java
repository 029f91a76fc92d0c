package io.numlit.core.twin;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Finds the classes that may override an {@code @AnyNumber} method. They need not mention numlit at
 * all, so the whole module is read.
 */
public final class ModuleOverrides {
  private ModuleOverrides() {}

  /** The classes below one with a marked method, parsed with their code. */
  public static List<ClassNode> suspectsIn(ModuleFolders module, Hierarchy hierarchy)
      throws IOException {
    List<ClassNode> suspects = new ArrayList<>();
    for (Path file : module.classFiles()) {
      byte[] classFile = Files.readAllBytes(file);
      if (inheritsMarks(classFile, hierarchy)) {
        suspects.add(ClassFiles.parse(classFile, ClassReader.SKIP_FRAMES));
      }
    }
    return suspects;
  }

  private static boolean inheritsMarks(byte[] classFile, Hierarchy hierarchy) {
    try {
      ClassReader reader = new ClassReader(classFile);
      return Stream.concat(
              Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
          .filter(name -> !name.startsWith("java/"))
          .flatMap(name -> hierarchy.supertypes(new GenericType.Named(name)).stream())
          .anyMatch(supertype -> DeclaredMethod.anyIsMarkedIn(supertype.node()));
    } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      return false; // Its first call in T checks it instead.
    }
  }
}
