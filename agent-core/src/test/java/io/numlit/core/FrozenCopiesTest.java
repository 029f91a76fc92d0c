package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Primitive copies that were stored in format 2 still link and run. Never rebuild the jar. */
class FrozenCopiesTest {
  @Test
  void storedCopiesRun() throws Exception {
    URL[] jar = {getClass().getResource("/frozen/copies-2/classes.jar")};
    try (URLClassLoader loader = new URLClassLoader(jar, getClass().getClassLoader())) {
      assertEquals(
          List.of(
              "155.5 copy",
              "155.5 copy",
              "155 copy",
              "155 sites",
              "the result does not fit Integer (-2147483648..2147483647) in [grow]",
              "6 copy"),
          loader.loadClass("demo.Stored").getMethod("run").invoke(null));
    }
  }
}
