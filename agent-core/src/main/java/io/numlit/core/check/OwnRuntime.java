package io.numlit.core.check;

import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.BuildChecks;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Answers questions about the JDK's types with the rewriter's own copy of the runtime, where the
 * project's would say the same. Most builds then need not load and warm up a second copy. And since
 * no code of the project takes part, a check need not wait until that is rewritten.
 */
public final class OwnRuntime implements AutoCloseable {
  private static final Class<?>[] NO_CONVERTERS = {};
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

  private final ProjectLoader project;
  private final Watchdog watchdog;
  private final List<Watchdog.Job<List<SiteCheck>>> started = new ArrayList<>();
  private volatile @Nullable Boolean alike;

  OwnRuntime(ProjectLoader project) {
    this.project = project;
    this.watchdog = new Watchdog(project);
  }

  /** Begins, on another thread, those of the checks that may be for this runtime. */
  public synchronized void start(Collection<SiteCheck> checks) {
    List<SiteCheck> ofJdk = new ArrayList<>(checks);
    ofJdk.removeIf(check -> !check.using().isEmpty() || !isOfJdk(check.type()));
    if (!ofJdk.isEmpty()) {
      started.add(watchdog.queue("the types of the JDK", () -> passing(ofJdk)));
    }
  }

  /**
   * Waits for the checks that were started, and returns those that found nothing. For the others,
   * the project's runtime must be asked: it may have what is missing here.
   */
  public synchronized List<SiteCheck> passed() {
    List<SiteCheck> passed = new ArrayList<>();
    for (Watchdog.Job<List<SiteCheck>> job : started) {
      try {
        passed.addAll(watchdog.resultOf(job));
      } catch (SiteProblem reportedByTheProjectsRuntime) {
        // None of them has passed.
      }
    }
    return passed;
  }

  /** Empty if the project's runtime must be asked. */
  Optional<String> constantsOf(Type type) throws IOException, ClassNotFoundException {
    return isOfJdk(type) && isAlike()
        ? Optional.of(BuildChecks.constantsOf(load(type), NO_CONVERTERS))
        : Optional.empty();
  }

  private List<SiteCheck> passing(List<SiteCheck> checks) throws IOException {
    return isAlike() ? checks.stream().filter(OwnRuntime::passes).toList() : List.of();
  }

  private static boolean passes(SiteCheck check) {
    try {
      return BuildChecks.problems(
              BuildChecks.class,
              MethodType.fromMethodDescriptorString(check.descriptor(), JDK),
              check.site(),
              load(check.type()),
              NO_CONVERTERS)
          .isEmpty();
    } catch (ClassNotFoundException | TypeNotPresentException suchAsAnOperandOfTheProject) {
      return false;
    }
  }

  /** Whether both runtimes come from the very same file, and neither knows an adapter. */
  private boolean isAlike() throws IOException {
    Boolean known = alike;
    if (known == null) {
      String path = RuntimeNames.BUILD_CHECKS + ".class";
      // In the agent's jar our copy has moved to another package, so the name is relative.
      URL ours = BuildChecks.class.getResource("BuildChecks.class");
      known =
          ours != null
              && ours.toString().equals(String.valueOf(project.findResource(path)))
              && !project.hasAnyAdapter()
              && BuildChecks.adapters().isEmpty();
      alike = known;
    }
    return known;
  }

  private static boolean isOfJdk(Type type) {
    return type.getInternalName().startsWith("java/");
  }

  private static Class<?> load(Type type) throws ClassNotFoundException {
    return Class.forName(type.getClassName(), false, JDK);
  }

  @Override
  public void close() {
    watchdog.close();
  }
}
