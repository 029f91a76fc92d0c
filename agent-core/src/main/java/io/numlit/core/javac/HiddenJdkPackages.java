package io.numlit.core.javac;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The packages of the JDK that sources name, but that javac shows only on request. A source that
 * compiled had been given them, so they are known even where the compiler's options are not.
 *
 * @param modules the values for {@code --add-modules}
 * @param exports the packages for {@code --add-exports}, each as {@code module/package}
 */
record HiddenJdkPackages(Set<String> modules, Set<String> exports) {
  private static final Pattern PACKAGE_NAME =
      Pattern.compile("\\b(?:jdk|sun|com\\.sun)(?:\\.[a-z]\\w*+)++");

  static HiddenJdkPackages namedIn(Collection<String> sources) {
    HiddenJdkPackages found = new HiddenJdkPackages(new TreeSet<>(), new TreeSet<>());
    for (String source : sources) {
      if (!source.contains("jdk.") && !source.contains("sun.")) {
        continue; // The pattern is much slower.
      }
      for (Matcher name = PACKAGE_NAME.matcher(source); name.find(); ) {
        found.addIfHidden(name.group());
      }
    }
    return found;
  }

  private void addIfHidden(String packageName) {
    ModuleDescriptor module = Jdk.MODULE_OF_PACKAGE.get(packageName);
    if (module == null) {
      return;
    }
    boolean exported =
        module.exports().stream().anyMatch(e -> e.source().equals(packageName) && !e.isQualified());
    if (!exported) {
      exports.add(module.name() + "/" + packageName);
    }
    if (!exported || module.name().startsWith("jdk.incubator.")) {
      modules.add(module.name());
    }
  }

  /** Loaded only once a source names such a package. */
  private static final class Jdk {
    static final Map<String, ModuleDescriptor> MODULE_OF_PACKAGE = new HashMap<>();

    static {
      for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
        ModuleDescriptor descriptor = module.descriptor();
        descriptor.packages().forEach(name -> MODULE_OF_PACKAGE.put(name, descriptor));
      }
    }
  }
}
