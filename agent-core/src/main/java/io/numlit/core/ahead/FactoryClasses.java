package io.numlit.core.ahead;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.classes.NamedClasses;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * Finds what a factory that is a witness may be declared as. A site takes it as an object, but its
 * variable is declared in the site's class, or in one that this class names.
 */
final class FactoryClasses {
  private FactoryClasses() {}

  static List<Type> near(ClassNode site, ModuleClasses module) {
    Set<String> named = new TreeSet<>();
    NamedClasses.collect(module.files.bytes(site.name).orElseThrow(), named);
    for (String other : List.copyOf(named)) {
      module.files.header(other).ifPresent(header -> addFieldTypes(header, named));
    }
    return named.stream()
        .filter(name -> module.files.header(name).filter(type -> isOpenTo(site, type)).isPresent())
        .filter(name -> givesOne(name, module.hierarchy))
        .map(Type::getObjectType)
        .toList();
  }

  private static void addFieldTypes(ClassNode type, Set<String> named) {
    type.fields.stream()
        .map(field -> Type.getType(field.desc))
        .filter(field -> field.getSort() == Type.OBJECT)
        .forEach(field -> named.add(field.getInternalName()));
  }

  private static boolean isOpenTo(ClassNode site, ClassNode type) {
    return (type.access & Opcodes.ACC_PUBLIC) != 0
        || Hierarchy.packageOf(type).equals(Hierarchy.packageOf(site));
  }

  private static boolean givesOne(String name, Hierarchy hierarchy) {
    return hierarchy.supertypes(new GenericType.Named(name)).stream()
        .flatMap(level -> level.node().methods.stream())
        .anyMatch(
            method ->
                (method.name.equals("getOne") || method.name.equals("one"))
                    && method.desc.startsWith("()")
                    && (method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC))
                        == Opcodes.ACC_PUBLIC);
  }
}
