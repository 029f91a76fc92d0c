package io.numlit.core.ahead;

import static java.util.Objects.requireNonNull;

import io.numlit.core.check.ProjectLinks;
import io.numlit.core.check.ProjectLinks.Listed;
import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.SiteProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;

/** Links all the sites of a module's rewritten classes. */
public final class ModuleLinker {
  /** Receives each problem. */
  public interface Errors {
    void add(String file, int line, String message);
  }

  private static final String PREFACE = "cannot link this ahead of time: ";

  final ModuleClasses classes;
  final ProjectLinks links;
  final TwinCallers twinCallers;
  final List<Listed> listed = new ArrayList<>();
  private final List<OpenSite> sites = new ArrayList<>();
  private final SortedMap<String, Companion> companions = new TreeMap<>();
  private final Set<String> adapters;
  private final Errors errors;
  private boolean failed;

  private ModuleLinker(
      ModuleClasses classes,
      ProjectLinks links,
      Map<String, byte[]> classFiles,
      Set<String> adapters,
      Errors errors) {
    this.adapters = adapters;
    this.classes = classes;
    this.links = links;
    this.errors = errors;
    for (byte[] classFile : new TreeMap<>(classFiles).values()) {
      if (hasOpenSites(classFile)) {
        ClassNode type = classes.changing(new ClassReader(classFile).getClassName()).orElseThrow();
        sites.addAll(OpenSite.allIn(type));
        companions.put(type.name, new Companion(type, classes));
      }
    }
    // Any class may have a twin that only calls other twins.
    this.twinCallers =
        new TwinCallers(
            classFiles.values().stream()
                .map(bytes -> ClassFiles.parse(bytes, ClassReader.SKIP_DEBUG))
                .toList());
  }

  /**
   * Returns the class files that change or are added, by relative path; none after an error.
   *
   * @param classFiles the module's classes that may have sites, as they were rewritten
   * @param classPath with the module's own folder first
   * @param types the entries of the {@code types} parameter
   */
  public static Map<String, byte[]> link(
      Map<String, byte[]> classFiles, List<Path> classPath, List<String> types, Errors errors)
      throws IOException {
    try (ClassFiles files = new ClassFiles(classFiles, classPath);
        ProjectRuntime runtime = new ProjectRuntime(classPath, classFiles);
        ProjectLinks links = new ProjectLinks(classPath, classFiles)) {
      ModuleClasses classes = new ModuleClasses(files, classFiles, classPath);
      return new ModuleLinker(classes, links, classFiles, runtime.adapters().keySet(), errors)
          .run(types);
    }
  }

  private static boolean hasOpenSites(byte[] classFile) {
    return LinkedNames.mayHaveBootstraps(classFile)
        && !OpenSite.allIn(ClassFiles.parse(classFile, ClassReader.SKIP_DEBUG)).isEmpty();
  }

  /** Whether a class has sites that this build does not link. */
  boolean staysDynamic(String className) {
    return !companions.containsKey(className)
        && classes.files.bytes(className).filter(ModuleLinker::hasOpenSites).isPresent();
  }

  private Map<String, byte[]> run(List<String> types) {
    if (sites.isEmpty()) {
      return Map.of();
    } else if (!ProjectLinks.areAvailable(classes.files)) {
      fail(
          sites.get(0).file(),
          0,
          PREFACE + "numlit-numerics is of another version; use that of the plugin");
    }
    for (String entry : types) {
      try {
        listed.add(ListedTypes.parse(entry, classes.files));
      } catch (SiteProblem e) {
        fail("types", 0, e.getMessage());
      }
    }
    if (!failed) {
      linkSites();
    }
    Map<String, byte[]> written = failed ? Map.of() : write();
    return failed ? Map.of() : written;
  }

  private void linkSites() {
    // The sites of twins come last, when all the calls of those twins are known.
    sites.sort(Comparator.comparing(OpenSite::isOfTwin));
    for (OpenSite site : sites) {
      try {
        new SiteLinker(site, requireNonNull(companions.get(site.owner().name)), this).link();
      } catch (SiteProblem e) {
        fail(site.file(), site.line(), PREFACE + e.getMessage());
      }
    }
  }

  private Map<String, byte[]> write() {
    Map<String, byte[]> written = new TreeMap<>();
    SortedMap<String, List<String>> byPackage = new TreeMap<>();
    for (ClassNode type : classes.changed.values()) {
      // A call takes the place of each site, so the frames stay as they are.
      write(type, new ClassWriter(ClassWriter.COMPUTE_MAXS), written);
      if (companions.containsKey(type.name)) {
        byPackage.computeIfAbsent(Hierarchy.packageOf(type), p -> new ArrayList<>()).add(type.name);
      }
    }
    byPackage.forEach((name, served) -> writePackage(name, served, written));
    return written;
  }

  private void writePackage(String name, List<String> served, Map<String, byte[]> written) {
    List<ClassNode> added =
        served.stream()
            .flatMap(className -> requireNonNull(companions.get(className)).classes().stream())
            .toList();
    try {
      HelperCopies helpers =
          new HelperCopies(added, classes.files, LinkedNames.helperPrefix(name, served));
      added.forEach(type -> write(helpers.renamed(type), new CompanionWriter(adapters), written));
      helpers.copies().forEach(type -> write(type, new ClassWriter(0), written));
    } catch (SiteProblem e) {
      fail(served.get(0) + ".class", 0, PREFACE + e.getMessage());
    }
  }

  private void write(ClassNode type, ClassWriter writer, Map<String, byte[]> written) {
    try {
      type.accept(writer);
      written.put(type.name + ".class", writer.toByteArray());
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      fail(type.name + ".class", 0, PREFACE + "its sites are too large for one class; split them");
    }
  }

  private void fail(String file, int line, String message) {
    failed = true;
    errors.add(file, line, message);
  }

  /** Where two ways meet, a companion knows a value only as an object. */
  private static final class CompanionWriter extends ClassWriter {
    /** By the adapters among its constants, a later build knows which ones this build saw. */
    CompanionWriter(Set<String> adapters) {
      super(COMPUTE_FRAMES);
      adapters.forEach(adapter -> newClass(adapter.replace('.', '/')));
    }

    @Override
    protected String getCommonSuperClass(String first, String second) {
      return StepWriter.OBJECT.getInternalName();
    }
  }
}
