package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.numlit.LiteralException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Classes that users linked ahead of time still work, and still serve dynamic callers. */
class LinkedFormatTest {
  @AutoClose
  private final URLClassLoader jar =
      new URLClassLoader(new URL[] {getClass().getResource("/frozen/ahead-of-time-1/classes.jar")});

  @Test
  void sitesGiveTheSameResults() throws ReflectiveOperationException {
    assertEquals(
        "[1" + "0".repeat(29) + "1, 1.5, 0.33333333, " + 7.0 / 3 + ", 2.3333]",
        run("Linked", "sites"));
    assertInstanceOf(
        LiteralException.class,
        assertThrows(InvocationTargetException.class, () -> run("Linked", "unlisted")).getCause());
  }

  @Test
  void twinsKnowTheVariantsThatDynamicCallersPass() throws ReflectiveOperationException {
    assertEquals("[2, 1.5, 0.66667, 2, 2]", run("Dynamic", "calls"));
  }

  @Test
  void instancesReachLinkedCode() throws ReflectiveOperationException, IOException {
    URL[] classes = {getClass().getResource("/frozen/ahead-of-time-2/classes.jar")};
    try (URLClassLoader second = new URLClassLoader(classes)) {
      assertEquals("[2, 0." + "3".repeat(16) + ", 7, 7.]", run(second, "Linked", "sites"));
      assertEquals(
          "[2, 3, 2." + "3".repeat(16) + ", 0." + "3".repeat(20) + "]",
          run(second, "Dynamic", "calls"));
    }
  }

  private String run(String className, String method) throws ReflectiveOperationException {
    return run(jar, className, method);
  }

  private static String run(ClassLoader jar, String className, String method)
      throws ReflectiveOperationException {
    return jar.loadClass("frozen." + className).getMethod(method).invoke(null).toString();
  }
}
