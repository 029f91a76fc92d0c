package io.numlit.core.classes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** All modules of the JDK, also those that this JVM has not loaded, such as incubating ones. */
public final class SystemModules {
  private static final Map<String, ModuleReference> BY_PACKAGE = byPackage();

  private SystemModules() {}

  /** The class file with this internal name. */
  public static Optional<byte[]> classFile(String name) {
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
    ModuleReference module = BY_PACKAGE.get(packageName);
    if (module == null) {
      return Optional.empty();
    }
    try (ModuleReader reader = module.open();
        InputStream in = reader.open(name + ".class").orElse(null)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, ModuleReference> byPackage() {
    Map<String, ModuleReference> modules = new HashMap<>();
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      module.descriptor().packages().forEach(name -> modules.put(name, module));
    }
    return modules;
  }
}
