package io.numlit.decimal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.runtime.decimal.DecimalOperators;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Set;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;

/** The module is found with no set-up. The other tests have it on a plain class path. */
class DiscoveryTest {
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();
  private static final URL NUMERICS = home(DecimalOperators.class);
  private static final URL MODULE = home(DecimalMath.class);
  private static final URL APFLOAT = home(Apfloat.class);

  @Test
  void onTheModulePathOfAProgramThatRequiresOnlyNumerics() throws Exception {
    ModuleFinder path = ModuleFinder.of(path(NUMERICS), path(MODULE), path(APFLOAT));
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolveAndBind(path, ModuleFinder.of(), Set.of("io.numlit"));
    assertComputes(
        ModuleLayer.boot().defineModulesWithOneLoader(modules, JDK).findLoader("io.numlit"));
  }

  @Test
  void inAShadedJarThatLostItsServiceFiles() throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {NUMERICS, MODULE, APFLOAT}, JDK) {
          @Override
          public Enumeration<URL> findResources(String name) {
            return Collections.emptyEnumeration();
          }
        }) {
      assertComputes(loader);
    }
  }

  private static void assertComputes(ClassLoader loader) throws ReflectiveOperationException {
    Object e =
        loader
            .loadClass(DecimalOperators.class.getName())
            .getMethod("exp", BigDecimal.class, MathContext.class)
            .invoke(null, BigDecimal.ONE, new MathContext(10));
    assertEquals(new BigDecimal("2.718281828"), e);
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private static Path path(URL url) throws URISyntaxException {
    return Path.of(url.toURI());
  }
}
