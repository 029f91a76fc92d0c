package io.numlit.core.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.numlit.core.SiteCensus;
import io.numlit.core.check.ProjectLinks;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.NamedClasses;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.types.ShrinkerTraces;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes down what each number type that a module names has. Generic code meets a type only at run
 * time, and can tell by this whether a shrinker has taken anything from it.
 */
final class TypeRecords {
  private static final String ABOUT =
      "Each file here counts the members of a number type, so that numlit notices what a shrinker took.\n";

  private static final String FROM_LITERAL = "/FromLiteral;";
  private static final String SUFFIX = "/Suffix;";
  private static final Set<String> OPERATORS =
      Stream.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY)
          .flatMap(operator -> Operator.spellings(operator.methodName()).stream())
          .collect(Collectors.toSet());

  private final ClassFiles files;
  private final Map<String, Boolean> numbers = new HashMap<>();

  private TypeRecords(ClassFiles files) {
    this.files = files;
  }

  /**
   * Does nothing unless the folder, or a module on its class path, has generic code. {@code
   * classes} are those of the folder.
   */
  static void update(
      Path folder, Map<String, byte[]> classes, List<Path> classPath, Collection<byte[]> rewritten)
      throws IOException {
    try (ClassFiles files = new ClassFiles(classes, classPath)) {
      if (hasMarker(classPath)
          || rewritten.stream().anyMatch(type -> SiteCensus.meetsOtherTypes(type, files))) {
        Set<String> named = new HashSet<>();
        classes.values().forEach(classFile -> NamedClasses.collect(classFile, named));
        // Another execution may have selected other classes of the folder.
        for (Path old : existing(folder)) {
          named.add(old.getFileName().toString().replace('.', '/'));
        }
        List<String> types = named.stream().filter(new TypeRecords(files)::isNumber).toList();
        write(folder, records(folder, types, classPath));
      }
    }
  }

  private static boolean hasMarker(List<Path> classPath) throws IOException {
    try (URLClassLoader locator = new URLClassLoader(ClassFiles.urls(classPath), null)) {
      return locator.findResource(ShrinkerTraces.MARKER) != null;
    }
  }

  private static Map<Path, byte[]> records(Path folder, List<String> types, List<Path> classPath)
      throws IOException {
    Map<Path, byte[]> records = new TreeMap<>();
    records.put(folder.resolve(ShrinkerTraces.MARKER), ABOUT.getBytes(UTF_8));

    try (ProjectLinks links = new ProjectLinks(classPath, Map.of())) {
      for (String name : types) {
        Path file = folder.resolve(ShrinkerTraces.RECORDS + name.replace('/', '.'));
        links
            .censusOf(Type.getObjectType(name))
            .ifPresent(census -> records.put(file, census.getBytes(UTF_8)));
      }
    }
    return records;
  }

  /** Whether the class or a supertype has an operator or a converter. */
  private boolean isNumber(String name) {
    if (name.startsWith("java/")) {
      return name.startsWith("java/math/");
    }
    // Noted first, so that a damaged hierarchy with a cycle ends.
    if (numbers.putIfAbsent(name, false) == null) {
      try {
        numbers.put(name, files.bytes(name).filter(this::isNumber).isPresent());
      } catch (RuntimeException unreadable) {
        return false; // No program can use it either.
      }
    }
    return Boolean.TRUE.equals(numbers.get(name));
  }

  private boolean isNumber(byte[] classFile) {
    ClassReader type = new ClassReader(classFile);
    boolean found = type.getSuperName() != null && isNumber(type.getSuperName());
    for (String implemented : type.getInterfaces()) {
      found = found || isNumber(implemented);
    }
    if (!found && mayDeclareOne(new String(classFile, ISO_8859_1))) {
      for (MethodNode method : ClassFiles.parse(classFile, ClassReader.SKIP_CODE).methods) {
        found |= isOperator(method) || isConverter(method);
      }
    }
    return found;
  }

  /** Spares most classes the parse. A name is stored after its length. */
  private static boolean mayDeclareOne(String classFile) {
    boolean found = classFile.contains(FROM_LITERAL) || classFile.contains(SUFFIX);
    for (String operator : OPERATORS) {
      found = found || classFile.contains((char) operator.length() + operator);
    }
    return found;
  }

  /** The add of a collection or a builder gives another class than it takes. */
  private static boolean isOperator(MethodNode method) {
    Type result = Type.getReturnType(method.desc);
    return OPERATORS.contains(method.name)
        && result.getSort() == Type.OBJECT
        && List.of(Type.getArgumentTypes(method.desc)).contains(result);
  }

  private static boolean isConverter(MethodNode method) {
    return method.visibleAnnotations != null
        && method.visibleAnnotations.stream()
            .anyMatch(mark -> mark.desc.endsWith(FROM_LITERAL) || mark.desc.endsWith(SUFFIX));
  }

  private static List<Path> existing(Path folder) throws IOException {
    return ClassFolder.filesUnder(Files.createDirectories(folder.resolve(ShrinkerTraces.RECORDS)));
  }

  /** A file that stays the same is not touched, so that a jar stays up to date. */
  private static void write(Path folder, Map<Path, byte[]> records) throws IOException {
    Map<Path, byte[]> changed = new TreeMap<>(records);
    for (Path old : existing(folder)) {
      if (!records.containsKey(old)) {
        Files.deleteIfExists(old);
      } else if (Arrays.equals(records.get(old), Files.readAllBytes(old))) {
        changed.remove(old);
      }
    }
    AtomicFiles.replace(changed);
  }
}
