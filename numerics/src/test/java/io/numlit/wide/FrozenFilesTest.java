package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.NumericType;
import io.numlit.wide.internal.ArrayInt;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users compiled and stored with format 1 still works. Stored.java says how it was made. */
class FrozenFilesTest {
  private static final String FOLDER = "/frozen/format-1/";

  @AutoClose
  private final URLClassLoader jar =
      new URLClassLoader(new URL[] {getClass().getResource(FOLDER + "classes.jar")});

  @Test
  void rewrittenClassesGiveTheSameResults() throws ReflectiveOperationException {
    Object results = jar.loadClass("frozen.Stored").getMethod("results").invoke(null);
    assertEquals(
        "[5.0834, 1.5, 1, 1.0995116278755E12, 1.6, -8, 1103806595062, 100.55, 1.5, 0.25, 9.0,"
            + " true true true, false false false, 4294967295, overflow, 0.334, 0.66667, 0.25, 42,"
            + " PT1.2S, 80000000000000000000000000000000000000000000000001]",
        results.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"I7", "I100", "U200", "I320", "U1000", "I1337"})
  void generatedClassesStillLink(String name) throws Exception {
    OperationTable.check(generated(name), 10);
  }

  /** A serializer that copies fields leaves the transient type out. */
  @Test
  void aGeneratedClassWithAnArrayOfLimbsFindsItsTypeAgain() throws ReflectiveOperationException {
    IntType<?> type = generated("I1337");
    FixedInt<?> copy = type.of(-5);
    Field field = ArrayInt.class.getDeclaredField("type");
    field.setAccessible(true);
    field.set(copy, null);
    assertEquals(type.of(25), copy.square());
  }

  @Test
  void serializedValuesComeBackWhole() throws Exception {
    List<Object> values;
    try (InputStream file = getClass().getResourceAsStream(FOLDER + "values.ser");
        ObjectInputStream in = new FromJar(file)) {
      values = List.of((Object[]) in.readObject());
    }
    assertEquals(
        List.<Object>of(
            U8.MAX,
            I64.MIN,
            U256.MAX,
            I1024.MIN,
            UInt.type(65).max(),
            SInt.type(72).min(),
            generated("I7").of(-64),
            generated("I1337").max(),
            U256.TYPE,
            SInt.type(72),
            generated("U200"),
            NumericType.of(Float.class),
            NumericType.decimal(new MathContext(5))),
        values.subList(0, values.size() - 1));
    assertEquals(new BigDecimal("0.66667"), ((Supplier<?>) values.get(values.size() - 1)).get());
  }

  private IntType<?> generated(String name) throws ReflectiveOperationException {
    return (IntType<?>) jar.loadClass("frozen." + name).getField("TYPE").get(null);
  }

  private final class FromJar extends ObjectInputStream {
    FromJar(InputStream in) throws IOException {
      super(in);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass stored) throws ClassNotFoundException {
      return Class.forName(stored.getName(), false, jar);
    }
  }
}
