package io.numlit.core.ahead;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.twin.ModuleFolders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.tree.ClassNode;

/** The classes of the folder that is being linked, and those of them that are changed. */
final class ModuleClasses {
  private static final String EXTENSION = ".class";

  final ClassFiles files;
  final Hierarchy hierarchy;
  final SortedMap<String, ClassNode> changed = new TreeMap<>();
  private final Set<String> names = new TreeSet<>();

  /** The folder is the first entry of the class path. */
  ModuleClasses(ClassFiles files, Map<String, byte[]> given, List<Path> classPath)
      throws IOException {
    this.files = files;
    this.hierarchy = new Hierarchy(files);
    given.keySet().forEach(this::add);
    for (Path file : new ModuleFolders(classPath).classFiles()) {
      add(classPath.get(0).relativize(file).toString().replace(File.separatorChar, '/'));
    }
  }

  private void add(String path) {
    if (!path.startsWith("META-INF/") && LinkedNames.groupOf(path).isEmpty()) {
      names.add(path.substring(0, path.length() - EXTENSION.length()));
    }
  }

  ClassNode header(String name) throws SiteProblem {
    return files
        .header(name)
        .orElseThrow(
            () ->
                new SiteProblem(
                    "it uses %s, which is not on the class path; add that"
                        .formatted(name.replace('/', '.'))));
  }

  /** The class with its code, which is written back in the end; empty if it is another module's. */
  Optional<ClassNode> changing(String name) {
    return names.contains(name)
        ? Optional.of(
            changed.computeIfAbsent(
                name, key -> ClassFiles.parse(files.bytes(key).orElseThrow(), 0)))
        : Optional.empty();
  }

  List<String> subtypesOf(String name) {
    return names.stream().filter(own -> hierarchy.isSubtype(own, name)).toList();
  }
}
