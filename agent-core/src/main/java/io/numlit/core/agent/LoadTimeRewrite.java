package io.numlit.core.agent;

import io.numlit.core.Failures;
import io.numlit.core.Linking;
import io.numlit.core.Outcome;
import io.numlit.core.Rewriter;
import io.numlit.core.Settings;
import io.numlit.core.files.SourceFolders;
import java.io.PrintStream;
import java.lang.instrument.ClassFileTransformer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites each class that needs it as it loads, and prints the errors, which the JVM would hide.
 */
final class LoadTimeRewrite implements ClassFileTransformer {
  private static final ProtectionDomain OWN_DOMAIN = LoadTimeRewrite.class.getProtectionDomain();

  private final AgentOptions options;
  private final PrintStream log;

  LoadTimeRewrite(AgentOptions options, PrintStream log) {
    this.options = options;
    this.log = log;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] classFile) {
    // This test comes first: loading any class of numlit's would call this method again.
    if (loader == null
        || name == null
        || OWN_DOMAIN.equals(domain)
        || "numlit-checks".equals(loader.getName())) {
      return null;
    }
    // A second rewrite would need the class that the first is loading, and wait for it for ever.
    if (Rewriter.THREAD_NAME.equals(Thread.currentThread().getName())) {
      return null;
    }
    try {
      return ClassOrigin.isJdk(domain) || !Rewriter.mayNeedRewrite(classFile)
          ? null
          : rewrite(name, classFile, ClassOrigin.of(loader, domain));
    } catch (RuntimeException | Error e) {
      log.println(
          "[numlit] " + name.replace('/', '.') + " was not rewritten: " + Failures.describe(e));
      return null;
    }
  }

  private byte @Nullable [] rewrite(String name, byte[] classFile, ClassOrigin origin) {
    String key = name + ".class";
    Outcome outcome = withOwnContextLoader(settings(origin), Map.of(key, classFile));
    if (options.explain()) {
      outcome.sites().forEach(site -> log.println("[numlit] " + site));
    }
    outcome.warnings().forEach(warning -> log.println("[numlit] warning: " + warning));
    outcome.errors().forEach(error -> log.println("[numlit] error: " + error));
    if (!outcome.errors().isEmpty()) {
      log.println("[numlit] " + name.replace('/', '.') + " was not rewritten.");
    }
    return outcome.rewritten().get(key);
  }

  private Settings settings(ClassOrigin origin) {
    List<Path> sources = new ArrayList<>(options.sources());
    // A jar says nothing of where its sources are, and a guess could find another version's.
    origin.location().filter(Files::isDirectory).map(SourceFolders::of).ifPresent(sources::addAll);
    // Converters do not run here: they would start user code in the middle of loading a class.
    return new Settings(
        sources,
        origin.classPath(),
        options.encoding(),
        options.requireSource(),
        false,
        options.compilerArguments(),
        Linking.DYNAMIC);
  }

  /**
   * The rewriter runs on a new thread, which inherits the context class loader. If that were the
   * user's loader, whose lock this thread may hold, the two threads could deadlock.
   */
  private static Outcome withOwnContextLoader(Settings settings, Map<String, byte[]> classFiles) {
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    thread.setContextClassLoader(LoadTimeRewrite.class.getClassLoader());
    try {
      return Rewriter.rewrite(settings, classFiles);
    } finally {
      thread.setContextClassLoader(context);
    }
  }
}
