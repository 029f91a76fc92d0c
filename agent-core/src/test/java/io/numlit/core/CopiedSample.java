package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.core.classes.ClassFiles;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A rewritten {@code demo.Demo}, which can be loaded with its primitive copies or without. */
final class CopiedSample {
  private static final String DEMO = "demo/Demo.class";

  private final Map<String, byte[]> classFiles;

  CopiedSample(Sample sample) throws IOException {
    Outcome outcome = sample.rewrite();
    assertEquals(List.of(), outcome.errors());
    classFiles = new HashMap<>(sample.classFiles());
    classFiles.putAll(outcome.rewritten());
  }

  byte[] bytes() {
    return classFiles.get(DEMO);
  }

  /** The copies of the method, in the order of the wrappers. */
  List<MethodNode> copiesOf(String name) {
    return ClassFiles.parse(bytes(), 0).methods.stream()
        .filter(method -> method.name.equals(name) && isCopy(method))
        .toList();
  }

  private static boolean isCopy(MethodNode method) {
    return method.desc.contains("Lio/numlit/runtime/Copies;)");
  }

  /** The class as it is before the copies are added. */
  static byte[] withoutCopies(byte[] classFile) {
    ClassNode type = ClassFiles.parse(classFile, 0);
    type.methods.removeIf(m -> isCopy(m) || m.name.matches("numlit\\$(choose|enter)\\$.*"));
    for (MethodNode method : type.methods) {
      AbstractInsnNode[] code = method.instructions.toArray();
      for (int i = 0; i < code.length; i++) {
        if (code[i] instanceof MethodInsnNode call && call.name.startsWith("numlit$enter$")) {
          Stream.of(code)
              .limit(i + 2)
              .filter(instruction -> instruction.getOpcode() >= Opcodes.NOP)
              .forEach(method.instructions::remove);
        }
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** Loads the class after a change, with these folders on its class path. */
  Class<?> load(UnaryOperator<byte[]> change, Path... resources) throws Exception {
    URL[] urls = ClassFiles.urls(List.of(resources));
    return new URLClassLoader(urls, getClass().getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/') + ".class";
        byte[] bytes = path.equals(DEMO) ? change.apply(bytes()) : classFiles.get(path);
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
      }
    }.loadClass("demo.Demo");
  }

  /** Calls a static method, and describes its result or what it throws. */
  static String outcome(Class<?> demo, String name, Object... arguments) throws Exception {
    Method method =
        Stream.of(demo.getDeclaredMethods())
            .filter(declared -> declared.getName().equals(name) && !declared.isSynthetic())
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    try {
      return describe(method.invoke(null, arguments));
    } catch (InvocationTargetException e) {
      return describe(e.getCause());
    }
  }

  /** Shows the class of each number, and the frames of the sample in each exception. */
  static String describe(Object value) {
    if (value instanceof Object[] array) {
      return describe(Arrays.asList(array));
    } else if (value instanceof List<?> list) {
      return list.stream().map(CopiedSample::describe).toList().toString();
    } else if (value instanceof Throwable thrown) {
      return thrown
          + " at "
          + Stream.of(thrown.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("demo."))
              .map(frame -> frame.getMethodName() + ":" + frame.getLineNumber())
              .toList();
    }
    return value == null ? "null" : value.getClass().getSimpleName() + " " + value;
  }
}
