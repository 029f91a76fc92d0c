package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.numlit.LiteralException;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Twins, their callers and the other sites that users compiled with format 2 still work. */
class FormatTwoTest {
  @AutoClose
  private final URLClassLoader jar =
      new URLClassLoader(new URL[] {getClass().getResource("/frozen/format-2/classes.jar")});

  @Test
  void twinsGiveTheSameResults() throws ReflectiveOperationException {
    assertEquals(
        "[-1 / 12, -2 -25000000000 -2 -1 false false true true false true,"
            + " [[1 / 2, 0], [9 / 10, 0], [0, 7 / 10], [0]], 5 / 2, 4 / 3, 1.0,"
            + " 85.141592653589793239, "
            + BigInteger.valueOf(243).shiftLeft(100).add(BigInteger.valueOf(5))
            + "]",
        run("twins"));
    assertEquals("1 / 3", run("inherited"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"refusedConstant", "refusedLambda"})
  void twinsRefuseWhatTheyDid(String method) {
    Throwable thrown = assertThrows(InvocationTargetException.class, () -> run(method)).getCause();
    assertInstanceOf(LiteralException.class, thrown);
  }

  @Test
  void sitesGiveTheSameResults() throws ReflectiveOperationException {
    assertEquals("[3.141592653589793, 1 / 7, 0.25, 5 / 3, 0.666]", run("sites"));
  }

  private String run(String method) throws ReflectiveOperationException {
    return jar.loadClass("frozen.Callers").getMethod(method).invoke(null).toString();
  }
}
