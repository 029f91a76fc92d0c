package io.numlit.core.twin;

import io.numlit.core.classes.Hierarchy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class folders of the module that is being rewritten, whose twins may be yet to come. */
public final class ModuleFolders {
  private final List<Path> folders = new ArrayList<>();

  /** The class path starts with those of any later releases, and then the base folder. */
  public ModuleFolders(List<Path> classPath) {
    for (Path entry : classPath) {
      folders.add(entry);
      Path parent = entry.getParent();
      if (parent == null || !parent.endsWith("META-INF/versions")) {
        break;
      }
    }
  }

  public boolean contains(String className) {
    return folders.stream()
        .anyMatch(folder -> Files.isRegularFile(folder.resolve(className + ".class")));
  }

  /** The build error for a call of a marked method that has no twin and will get none. */
  public Optional<String> missingTwin(MethodInsnNode call, Hierarchy hierarchy) {
    return DeclaredMethod.calledBy(call, hierarchy)
        .filter(callee -> callee.kind().filter(kind -> !callee.hasTwin(kind)).isPresent())
        .filter(callee -> !contains(callee.owner().name))
        .map(
            callee ->
                callee
                    + " is marked @AnyNumber but has no twin, because its library was built without numlit; add the rewrite goal to that build");
  }

  /** The class files in the first folder. */
  public List<Path> classFiles() throws IOException {
    if (folders.isEmpty() || !Files.isDirectory(folders.get(0))) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folders.get(0))) {
      return files
          .filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }
}
