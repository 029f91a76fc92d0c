package io.numlit.core.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.numlit.core.Diagnostic;
import io.numlit.core.ahead.LinkedNames;
import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.NamedClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.objectweb.asm.tree.ClassNode;

/**
 * Finds the modules that were linked ahead of time for a type without the adapter that is now
 * registered for it. Their code would give other numbers than the rest of the program.
 */
final class IgnoredAdapters {
  private static final String PROBLEM =
      "this adapter of %s would be ignored by %s, which was linked ahead of time without it; build that with the adapter registered or with linking=dynamic, or do not register the adapter";

  /** What {@link NamedClasses} leaves out. */
  private static final Pattern JDK_CLASS = Pattern.compile("java/[\\w/$]+");

  private IgnoredAdapters() {}

  static List<Diagnostic> find(Path folder, List<Path> classPath, Map<String, byte[]> rewritten)
      throws IOException {
    Map<String, String> adapters;
    try (ProjectRuntime runtime = new ProjectRuntime(classPath, rewritten)) {
      adapters = runtime.adapters();
    }
    if (adapters.isEmpty()) {
      return List.of();
    }
    List<Diagnostic> errors = new ArrayList<>();
    try (ClassFiles files = new ClassFiles(Map.of(), classPath)) {
      for (Path module : classPath) {
        if (Files.exists(module) && !Files.isSameFile(module, folder)) {
          Set<String> named = namedByLinkedCode(module, files);
          adapters.forEach(
              (adapter, type) -> {
                if (named.contains(type.replace('.', '/'))
                    && !named.contains(adapter.replace('.', '/'))) {
                  errors.add(new Diagnostic(adapter, 0, PROBLEM.formatted(type, module)));
                }
              });
        }
      }
    }
    return errors;
  }

  private static Set<String> namedByLinkedCode(Path module, ClassFiles files) throws IOException {
    Set<String> named = new HashSet<>();
    for (byte[] companion : companionsIn(module)) {
      NamedClasses.collect(companion, named);
      JDK_CLASS
          .matcher(new String(companion, ISO_8859_1))
          .results()
          .forEach(name -> named.add(name.group()));
    }
    List.copyOf(named).forEach(name -> addSupertypes(name, files, named));
    return named;
  }

  /** The adapter of a supertype may serve a class too. */
  private static void addSupertypes(String name, ClassFiles files, Set<String> named) {
    ClassNode type = name.startsWith("java/") ? null : files.header(name).orElse(null);
    if (type != null && type.superName != null) {
      List<String> supertypes = new ArrayList<>(type.interfaces);
      supertypes.add(type.superName);
      for (String supertype : supertypes) {
        if (named.add(supertype)) {
          addSupertypes(supertype, files, named);
        }
      }
    }
  }

  private static List<byte[]> companionsIn(Path module) throws IOException {
    List<byte[]> companions = new ArrayList<>();
    if (Files.isDirectory(module)) {
      for (Path file : ClassFolder.filesUnder(module)) {
        if (LinkedNames.isCompanion(file.getFileName().toString())) {
          companions.add(Files.readAllBytes(file));
        }
      }
      return companions;
    }
    try (ZipFile jar = new ZipFile(module.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (LinkedNames.isCompanion(entry.getName())) {
          companions.add(jar.getInputStream(entry).readAllBytes());
        }
      }
    } catch (ZipException noJar) {
      // No class is loaded from it either.
    }
    return companions;
  }
}
