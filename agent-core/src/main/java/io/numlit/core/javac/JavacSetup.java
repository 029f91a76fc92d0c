package io.numlit.core.javac;

import static io.numlit.core.javac.ClassVersion.RUNNING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** One way in which the project's compiler may have been set up: options and search paths. */
public final class JavacSetup {
  private static final String UNNAMED_MODULE = "ALL-UNNAMED";

  private final List<Path> classPath;
  private final Optional<ModulePath> modules;
  private final List<String> options;

  private JavacSetup(List<Path> classPath, Optional<ModulePath> modules, List<String> options) {
    this.classPath = classPath;
    this.modules = modules;
    this.options = options;
  }

  /**
   * The set-ups to try, the likeliest first. There are several because options may be unknown: a
   * class file for Java 17 may come from {@code --release 17}, which hides newer library members,
   * or from {@code -target 17}, which does not. The last has no modules and the running release.
   *
   * @param sources the texts by relative path
   */
  public static List<JavacSetup> candidates(
      CompilerOptions stated,
      ClassVersion version,
      List<Path> searchPath,
      Map<String, String> sources) {
    List<Path> classPath = searchPath.stream().filter(JavacSetup::isFolderOrJar).toList();
    Optional<ModulePath> modules = ModulePath.of(classPath, sources);
    HiddenJdkPackages hidden = HiddenJdkPackages.namedIn(sources.values());
    Set<String> added = new LinkedHashSet<>(stated.addedModules());
    added.addAll(hidden.modules());
    Set<String> exports = new LinkedHashSet<>(stated.addedExports());
    exports.addAll(hidden.exports());

    List<JavacSetup> setups = new ArrayList<>();
    List<String> newest =
        version.preview() && version.release() == RUNNING
            ? List.of("--enable-preview", "-source", Integer.toString(RUNNING))
            : List.of();
    if (newest.isEmpty()) {
      for (List<String> older : olderLanguages(stated, version)) {
        // javac refuses to export a package of the JDK under --release.
        boolean mayExport = !older.contains("--release");
        setups.add(of(classPath, modules, older, added, mayExport ? exports : Set.of()));
      }
    }
    if (modules.isPresent()) {
      setups.add(of(classPath, modules, newest, added, exports));
    }
    setups.add(of(classPath, Optional.empty(), newest, added, exports));
    return setups;
  }

  /** The JVM skips any other entry of a class path, and javac would crash on it. */
  private static boolean isFolderOrJar(Path entry) {
    if (Files.isDirectory(entry)) {
      return true;
    }
    try {
      new ZipFile(entry.toFile()).close();
      return true;
    } catch (IOException notAJar) {
      return false;
    }
  }

  private static List<List<String>> olderLanguages(CompilerOptions stated, ClassVersion version) {
    OptionalInt release =
        stated.release().isEmpty() && stated.source().isEmpty()
            ? OptionalInt.of(version.release())
            : stated.release();
    List<List<String>> languages = new ArrayList<>();
    if (release.orElse(RUNNING) < RUNNING) {
      languages.add(List.of("--release", Integer.toString(release.getAsInt())));
    }
    if (stated.source().orElse(RUNNING) < RUNNING) {
      languages.add(List.of("-source", Integer.toString(stated.source().getAsInt())));
    }
    return languages;
  }

  private static JavacSetup of(
      List<Path> classPath,
      Optional<ModulePath> modules,
      List<String> language,
      Set<String> added,
      Set<String> exports) {
    List<String> options = new ArrayList<>(language);
    Optional<String> home = modules.flatMap(ModulePath::home);
    Set<String> roots = new LinkedHashSet<>(added);
    modules.ifPresent(path -> roots.addAll(path.imported()));
    // A module that is not there would stop javac; its classes are on the class path anyway.
    roots.removeIf(
        name -> !ModulePath.isInJdk(name) && !modules.map(m -> m.has(name)).orElse(false));
    for (String root : roots) {
      options.add("--add-modules=" + root);
      home.ifPresent(name -> options.add("--add-reads=" + name + "=" + root));
    }
    if (home.isPresent()) {
      options.add("--patch-module=" + home.get() + "=" + classPath.get(0));
      options.add("--add-reads=" + home.get() + "=" + UNNAMED_MODULE);
    }
    for (String export : exports) {
      options.add("--add-exports=" + export + "=" + home.orElse(UNNAMED_MODULE));
    }
    return new JavacSetup(classPath, modules, List.copyOf(options));
  }

  public List<String> options() {
    return options;
  }

  /** The same for a task that only parses, and so need not open an older release's library. */
  public List<String> parserOptions() {
    return options.stream().map(option -> option.equals("--release") ? "-source" : option).toList();
  }

  /** Gives a new file manager its search paths, and returns the one to compile with. */
  public JavaFileManager configure(StandardJavaFileManager files) throws IOException {
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    if (modules.isEmpty()) {
      return files;
    }
    files.setLocationFromPaths(
        StandardLocation.MODULE_PATH, List.copyOf(modules.get().entries().values()));
    Optional<String> home = modules.get().home();
    return home.isEmpty() ? files : new SourcesInModule(files, home.get());
  }
}
