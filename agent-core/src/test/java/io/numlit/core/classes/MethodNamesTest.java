package io.numlit.core.classes;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

class MethodNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "java/math/BigDecimal",
        "java/lang/Object",
        "java/lang/Runnable",
        "java/io/Serializable",
        "java/util/concurrent/TimeUnit"
      })
  void theyAreThoseThatAsmFinds(String name) {
    byte[] classFile = SystemModules.classFile(name).orElseThrow();
    ClassNode type = ClassFiles.parse(classFile, ClassReader.SKIP_CODE);
    Set<String> methods = type.methods.stream().map(method -> method.name).collect(toSet());
    Set<String> candidates = new HashSet<>(methods);
    type.fields.forEach(field -> candidates.add(field.name));
    candidates.addAll(Set.of("add", "append", "Code"));

    ClassReader reader = new ClassReader(classFile);
    candidates.removeIf(candidate -> !MethodNames.anyIn(reader, Set.of(candidate)));

    assertEquals(methods, candidates);
  }
}
