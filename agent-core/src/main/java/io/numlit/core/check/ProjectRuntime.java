package io.numlit.core.check;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.resolve.ConstantSource;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.Bootstraps;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.objectweb.asm.Type;

/**
 * The project's own copy of the runtime. Asking it, and not ours, makes the build accept exactly
 * what will link.
 */
public final class ProjectRuntime implements AutoCloseable {
  private record Question(String className, List<Type> using) {}

  private final ProjectLoader loader;
  private final Watchdog watchdog;
  private final OwnRuntime own;
  private final boolean hasAdapters;
  private final Map<Question, ConstantSource> constants = new HashMap<>();

  /** Classes in {@code rewritten}, keyed by relative path, come before the class path. */
  public ProjectRuntime(List<Path> classPath, Map<String, byte[]> rewritten) {
    loader = new ProjectLoader(classPath, rewritten);
    watchdog = new Watchdog(loader);
    own = new OwnRuntime(loader);
    hasAdapters = loader.findResource(ProvidedAdapters.SERVICES_FILE) != null;
  }

  /** Why the class path has no runtime that can link what this version writes. */
  public static Optional<String> unusable(ClassFiles files) {
    int format =
        files.header(RuntimeNames.BOOTSTRAPS).stream()
            .flatMap(bootstraps -> bootstraps.fields.stream())
            .filter(field -> field.name.equals("FORMAT") && field.value instanceof Integer)
            .mapToInt(field -> (Integer) field.value)
            .findFirst()
            .orElse(0);
    if (format >= Bootstraps.FORMAT && files.header(RuntimeNames.BUILD_CHECKS).isPresent()) {
      return Optional.empty();
    }
    String why =
        files.header(RuntimeNames.LITERALS).isEmpty()
            ? "numlit-numerics is not on the class path, and rewritten classes need it"
            : "the numlit-numerics on the class path does not read bootstrap format "
                + Bootstraps.FORMAT;
    return Optional.of(
        why
            + "; declare the dependency io.numlit:numlit-numerics in the version of the plugin, or outside Maven put that jar on the class path");
  }

  /** Several threads may ask. */
  public synchronized ConstantSource constantsOf(String className, List<Type> using)
      throws SiteProblem {
    Question question = new Question(className, using);
    ConstantSource answer = constants.get(question);
    if (answer == null) {
      Object name =
          watchdog.run(
              new GenericType.Named(className).toString(),
              () -> askForConstants(Type.getObjectType(className), using));
      answer = ConstantSource.valueOf(name.toString());
      constants.put(question, answer);
    }
    return answer;
  }

  private Object askForConstants(Type type, List<Type> using)
      throws ReflectiveOperationException, IOException {
    Optional<String> known = using.isEmpty() ? own.constantsOf(type) : Optional.empty();
    return known.isPresent()
        ? known.get()
        : load(Type.getObjectType(RuntimeNames.BUILD_CHECKS))
            .getMethod("constantsOf", Class.class, Class[].class)
            .invoke(null, load(type), load(using));
  }

  /** The shortcut for what needs nothing of the project. */
  public OwnRuntime own() {
    return own;
  }

  /** Reports the problems of each check, in their order. */
  public void check(List<SiteCheck> checks, BiConsumer<SiteCheck, List<String>> report) {
    List<Watchdog.Job<List<String>>> jobs = new ArrayList<>();
    for (SiteCheck check : checks) {
      jobs.add(watchdog.queue(GenericType.of(check.type()).toString(), () -> ask(check)));
    }
    for (int i = 0; i < jobs.size(); i++) {
      report.accept(checks.get(i), problemsOf(jobs.get(i)));
    }
  }

  private List<String> problemsOf(Watchdog.Job<List<String>> job) {
    try {
      return watchdog.resultOf(job);
    } catch (SiteProblem e) {
      return List.of(e.getMessage());
    }
  }

  public boolean hasAdapters() {
    return hasAdapters;
  }

  /** The binary name of each registered adapter, with that of the class that it adapts. */
  public Map<String, String> adapters() throws IOException {
    Map<String, String> adapters = new TreeMap<>();
    try {
      if (loader.hasAnyAdapter()) {
        Object found =
            watchdog.run(
                "a NumericAdapter",
                () ->
                    load(Type.getObjectType(RuntimeNames.BUILD_CHECKS))
                        .getMethod("adapters")
                        .invoke(null));
        ((Map<?, ?>) found)
            .forEach(
                (adapter, type) ->
                    adapters.put(
                        adapter.toString().replace(ProvidedAdapters.FORWARDER, ""),
                        type.toString()));
      }
    } catch (SiteProblem olderRuntime) {
      // It cannot run code that was linked ahead of time either.
    }
    return adapters;
  }

  /** Returns the census of a site, or one of nothing where its classes cannot be read. */
  public String census(Type caller, String site, Type target, List<Type> using) {
    try {
      return watchdog.run(
          GenericType.of(target).toString(),
          () ->
              (String)
                  load(Type.getObjectType(RuntimeNames.BUILD_CHECKS))
                      .getMethod("census", Class.class, String.class, Class.class, Class[].class)
                      .invoke(null, load(caller), site, load(target), load(using)));
    } catch (SiteProblem reportedByTheChecks) {
      return ";";
    }
  }

  private List<String> ask(SiteCheck check) throws ReflectiveOperationException {
    Object problems =
        load(Type.getObjectType(RuntimeNames.BUILD_CHECKS))
            .getMethod(
                "problems", Class.class, MethodType.class, String.class, Class.class, Class[].class)
            .invoke(
                null,
                load(check.caller()),
                MethodType.fromMethodDescriptorString(check.descriptor(), loader),
                check.site(),
                load(check.type()),
                load(check.using()));
    return ((List<?>) problems).stream().map(String::valueOf).toList();
  }

  private Class<?>[] load(List<Type> types) throws ClassNotFoundException {
    Class<?>[] classes = new Class<?>[types.size()];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = load(types.get(i));
    }
    return classes;
  }

  private Class<?> load(Type type) throws ClassNotFoundException {
    return Class.forName(type.getClassName(), false, loader);
  }

  @Override
  public void close() throws IOException {
    own.close();
    watchdog.close();
    loader.close();
  }
}
