package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.LiteralException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;

/** The records in users' folders META-INF/numlit still tell a whole type from a shrunk one. */
class RecordFormatTest {
  @Test
  void aWholeTypeWorks() throws ReflectiveOperationException, IOException {
    assertEquals(501L, cents("whole"));
  }

  @Test
  void aTypeThatLostItsConverterIsRefused() {
    Throwable cause =
        assertThrows(InvocationTargetException.class, () -> cents("shrunk")).getCause();
    String message = assertInstanceOf(LiteralException.class, cause).getMessage();
    assertTrue(message.contains("has lost a @FromLiteral"), message);
  }

  private Object cents(String jarName) throws ReflectiveOperationException, IOException {
    URL[] jar = {getClass().getResource("/frozen/records-1/" + jarName + ".jar")};
    try (URLClassLoader loader = new URLClassLoader(jar)) {
      return loader.loadClass("frozen.Prices").getMethod("cents").invoke(null);
    }
  }
}
