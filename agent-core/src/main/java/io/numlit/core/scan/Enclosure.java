package io.numlit.core.scan;

import io.numlit.core.classes.ClassFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Where a nested class is declared.
 *
 * @param outer the class around it
 * @param method the method around it; null for a member class or one in an initializer
 * @param local whether it is a local or anonymous class
 * @param isStatic whether the type variables around it are out of its reach
 */
public record Enclosure(
    ClassNode outer, @Nullable MethodNode method, boolean local, boolean isStatic) {

  public static Optional<Enclosure> of(ClassNode type, ClassFiles files) {
    Optional<InnerClassNode> entry = ownEntry(type);
    boolean local = type.outerClass != null;
    boolean isStatic = entry.filter(own -> (own.access & Opcodes.ACC_STATIC) != 0).isPresent();
    return (local ? Optional.of(type.outerClass) : entry.map(own -> own.outerName))
        .flatMap(files::header)
        .map(outer -> new Enclosure(outer, enclosingMethod(type, outer, files), local, isStatic));
  }

  /** Where the class is declared, where the class around it is, and so on outwards. */
  public static List<Enclosure> allAround(ClassNode type, ClassFiles files) {
    List<Enclosure> all = new ArrayList<>();
    for (Optional<Enclosure> next = of(type, files);
        next.isPresent();
        next = of(next.get().outer, files)) {
      all.add(next.get());
    }
    return all;
  }

  /** Whether the constructors of the class declared here take an instance of the outer class. */
  public boolean passesInstanceTo(ClassNode inner) {
    return !isStatic
        && (method == null || (method.access & Opcodes.ACC_STATIC) == 0)
        && inner.methods.stream()
            .filter(constructor -> constructor.name.equals("<init>"))
            .allMatch(constructor -> constructor.desc.startsWith("(L" + outer.name + ";"));
  }

  /** The name of a local class, and of any class inside one, has a digit after a dollar sign. */
  public static boolean mayBeLocal(String className) {
    for (int at = className.indexOf('$'); at >= 0; at = className.indexOf('$', at + 1)) {
      if (at + 1 < className.length() && Character.isDigit(className.charAt(at + 1))) {
        return true;
      }
    }
    return false;
  }

  /** The name in the source; empty for an anonymous class. */
  public static String simpleName(ClassNode type) {
    return ownEntry(type)
        .map(own -> own.innerName == null ? "" : own.innerName)
        .orElse(type.name.substring(type.name.lastIndexOf('/') + 1));
  }

  private static Optional<InnerClassNode> ownEntry(ClassNode type) {
    for (InnerClassNode entry : type.innerClasses) {
      if (entry.name.equals(type.name)) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  private static @Nullable MethodNode enclosingMethod(
      ClassNode type, ClassNode outer, ClassFiles files) {
    for (MethodNode method : outer.methods) {
      if (!method.name.equals(type.outerMethod)) {
        continue;
      }
      // Some compilers record the lambda as the enclosing method. It is matched by name alone,
      // because a rewrite may have added parameters to it.
      if (Body.isLambda(method)) {
        return methodAround(method, files.bytes(outer.name).orElseThrow());
      } else if (method.desc.equals(type.outerMethodDesc)) {
        return method;
      }
    }
    return null;
  }

  private static @Nullable MethodNode methodAround(MethodNode lambda, byte[] outerClass) {
    return Body.allOf(ClassFiles.parse(outerClass, 0)).stream()
        .filter(body -> body.method().name.equals(lambda.name))
        .flatMap(body -> body.roots().stream())
        .map(Body::method)
        .findFirst()
        .orElse(null);
  }
}
