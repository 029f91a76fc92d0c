package example;

import io.numlit.Literals;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

public final class Main {
  /** Compares the base class with the one that the jar in the argument gives to this JVM. */
  public static void main(String[] args) throws Exception {
    URL numerics = Literals.class.getProtectionDomain().getCodeSource().getLocation();
    URL[] classPath = {Path.of(args[0]).toUri().toURL(), numerics};
    try (URLClassLoader jar = new URLClassLoader(classPath, null)) {
      Object versioned = jar.loadClass(Third.class.getName()).getMethod("value").invoke(null);
      if (Third.value().precision() != 21 || ((BigDecimal) versioned).precision() != 27) {
        throw new AssertionError(Third.value() + " " + versioned);
      }
    }
  }
}
