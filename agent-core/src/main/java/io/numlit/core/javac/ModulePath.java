package io.numlit.core.javac;

import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The part of a class path that the compiler saw as modules. As in Maven, that is the module of the
 * sources, the modules that they import, and all that those require.
 *
 * @param home the module that the sources belong to, or that they test; empty for the unnamed one
 * @param imported the modules that the sources import
 * @param entries the jars and folders for {@code --module-path}, by module name
 */
record ModulePath(Optional<String> home, Set<String> imported, Map<String, Path> entries) {
  private static final Pattern MODULE_IMPORT =
      Pattern.compile("\\bimport\\s+module\\s+([\\p{javaJavaIdentifierPart}.\\s]+);");

  private record Entry(Path path, ModuleDescriptor descriptor) {}

  /**
   * Empty where the sources are in no module and import none.
   *
   * @param sources the texts by relative path
   */
  static Optional<ModulePath> of(List<Path> classPath, Map<String, String> sources) {
    Set<String> imported = importedBy(sources.values());
    boolean inModule = !classPath.isEmpty() && isModuleFolder(classPath.get(0));
    if (!inModule && imported.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Entry> modules = new LinkedHashMap<>();
    for (Path path : classPath) {
      descriptorOf(path)
          .ifPresent(found -> modules.putIfAbsent(found.name(), new Entry(path, found)));
    }
    Optional<String> home =
        modules.values().stream()
            .filter(entry -> entry.path.equals(classPath.get(0)) || sharesPackage(entry, sources))
            .filter(entry -> !entry.descriptor.isAutomatic())
            .map(entry -> entry.descriptor.name())
            .findFirst();
    Deque<String> wanted = new ArrayDeque<>(imported);
    home.ifPresent(wanted::add);
    return Optional.of(new ModulePath(home, imported, withRequired(wanted, modules)));
  }

  boolean has(String module) {
    return entries.containsKey(module);
  }

  static boolean isInJdk(String module) {
    return ModuleFinder.ofSystem().find(module).isPresent();
  }

  private static Set<String> importedBy(Collection<String> sources) {
    Set<String> names = new LinkedHashSet<>();
    for (String source : sources) {
      if (!source.contains("module")) {
        continue; // The pattern is much slower.
      }
      MODULE_IMPORT
          .matcher(source)
          .results()
          .forEach(found -> names.add(found.group(1).replaceAll("\\s", "")));
    }
    return names;
  }

  private static boolean isModuleFolder(Path path) {
    return Files.isRegularFile(path.resolve("module-info.class"));
  }

  private static Optional<ModuleDescriptor> descriptorOf(Path path) {
    // ModuleFinder would take any other folder for a folder of modules.
    if (Files.isDirectory(path) && !isModuleFolder(path)) {
      return Optional.empty();
    }
    try {
      return ModuleFinder.of(path).findAll().stream().findFirst().map(ModuleReference::descriptor);
    } catch (FindException cannotBeAModule) {
      return Optional.empty();
    }
  }

  /** Tests are compiled into the module whose packages they share. */
  private static boolean sharesPackage(Entry module, Map<String, String> sources) {
    return sources.keySet().stream()
        .map(path -> path.substring(0, Math.max(path.lastIndexOf('/'), 0)).replace('/', '.'))
        .anyMatch(module.descriptor.packages()::contains);
  }

  private static Map<String, Path> withRequired(Deque<String> wanted, Map<String, Entry> modules) {
    Map<String, Path> paths = new LinkedHashMap<>();
    while (!wanted.isEmpty()) {
      Entry module = modules.get(wanted.pop());
      if (module != null && paths.put(module.descriptor.name(), module.path) == null) {
        module.descriptor.requires().forEach(required -> wanted.add(required.name()));
      }
    }
    return paths;
  }
}
