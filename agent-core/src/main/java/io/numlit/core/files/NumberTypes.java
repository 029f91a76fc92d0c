package io.numlit.core.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.MethodNames;
import io.numlit.runtime.site.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** Tells from their class files which classes generic code could compute in. */
final class NumberTypes {
  private static final String FROM_LITERAL = "/FromLiteral;";
  private static final String SUFFIX = "/Suffix;";
  private static final Set<String> OPERATORS =
      Stream.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY)
          .flatMap(operator -> Operator.spellings(operator.methodName()).stream())
          .collect(Collectors.toSet());

  private final ClassFiles files;
  private final Map<String, Boolean> numbers = new HashMap<>();

  NumberTypes(ClassFiles files) {
    this.files = files;
  }

  /** Whether the class or a supertype has an operator or a converter. */
  boolean includes(String name) {
    if (name.startsWith("java/")) {
      return name.startsWith("java/math/");
    }
    // Noted first, so that a damaged hierarchy with a cycle ends.
    if (numbers.putIfAbsent(name, false) == null) {
      try {
        numbers.put(name, files.bytes(name).filter(this::isNumber).isPresent());
      } catch (RuntimeException unreadable) {
        return false; // No program can use it either.
      }
    }
    return Boolean.TRUE.equals(numbers.get(name));
  }

  private boolean isNumber(byte[] classFile) {
    ClassReader type = new ClassReader(classFile);
    boolean found = type.getSuperName() != null && includes(type.getSuperName());
    for (String implemented : type.getInterfaces()) {
      found = found || includes(implemented);
    }
    if (!found && mayDeclareOne(type, classFile)) {
      for (MethodNode method : ClassFiles.parse(classFile, ClassReader.SKIP_CODE).methods) {
        found |= isOperator(method) || isConverter(method);
      }
    }
    return found;
  }

  /** Spares most classes the parse. Many call an add, so only their own methods are looked at. */
  private static boolean mayDeclareOne(ClassReader type, byte[] classFile) {
    String text = new String(classFile, ISO_8859_1);
    return text.contains(FROM_LITERAL)
        || text.contains(SUFFIX)
        || MethodNames.anyIn(type, OPERATORS);
  }

  /** The add of a collection or a builder gives another class than it takes. */
  private static boolean isOperator(MethodNode method) {
    Type result = Type.getReturnType(method.desc);
    return OPERATORS.contains(method.name)
        && result.getSort() == Type.OBJECT
        && List.of(Type.getArgumentTypes(method.desc)).contains(result);
  }

  private static boolean isConverter(MethodNode method) {
    return method.visibleAnnotations != null
        && method.visibleAnnotations.stream()
            .anyMatch(mark -> mark.desc.endsWith(FROM_LITERAL) || mark.desc.endsWith(SUFFIX));
  }
}
