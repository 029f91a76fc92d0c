package io.numlit.core.witness;

import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.witness.WitnessCandidate.Origin;
import io.numlit.runtime.site.WitnessKind;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Whether the declared type of a value makes it a witness of a number type. */
final class WitnessTypes {
  private static final Set<String> FACTORY_METHODS = Set.of("getOne", "one");

  private final TypeScope scope;
  private final Hierarchy hierarchy;

  WitnessTypes(TypeScope scope, Hierarchy hierarchy) {
    this.scope = scope;
    this.hierarchy = hierarchy;
  }

  boolean is(WitnessKind kind, WitnessCandidate value, GenericType number) {
    GenericType type = value.type();
    return switch (kind) {
      case NUMERIC_TYPE -> isNumericTypeOf(type, number);
      case VALUE ->
          isValueOf(type, number) || (value.origin() == Origin.THIS && isSelf(type, number));
      case ARRAY -> type instanceof GenericType.Array && isValueOf(elementOf(type), number);
      // A Class serves only a type variable. A known class needs a witness for its size.
      case CLASS ->
          number instanceof GenericType.Variable && hasArgument(type, "java/lang/Class", number);
      // A factory's own getOne() may be the very code that has the site.
      case FACTORY -> value.origin() != Origin.THIS && isFactoryOf(type, number);
      case NONE, TWIN -> false;
    };
  }

  boolean isNumericTypeOf(GenericType type, GenericType number) {
    return scope
        .asNumericType(type, hierarchy)
        .filter(n -> n.arguments().get(0).matches(number))
        .isPresent();
  }

  static boolean isArrayOfArrays(GenericType type) {
    return type instanceof GenericType.Array array
        && array.component() instanceof GenericType.Array;
  }

  private static GenericType elementOf(GenericType type) {
    return type instanceof GenericType.Array array ? elementOf(array.component()) : type;
  }

  private boolean isValueOf(GenericType actual, GenericType wanted) {
    return (actual instanceof Named named && wanted instanceof Named target)
        ? hierarchy.isSubtype(named, target)
        : actual.equals(wanted);
  }

  /** In {@code Real<T extends Real<T>>}, {@code this} is a {@code T}. */
  private boolean isSelf(GenericType self, GenericType number) {
    return number instanceof GenericType.Variable variable
        && scope.classBoundsOf(variable).stream()
            .filter(bound -> bound.arguments().contains(variable))
            .anyMatch(bound -> hasArgument(self, bound.name(), variable));
  }

  private boolean isFactoryOf(GenericType type, GenericType number) {
    for (Named factory : scope.classesOf(type)) {
      for (Hierarchy.Supertype supertype : hierarchy.supertypes(factory)) {
        for (MethodNode method : supertype.node().methods) {
          if (FACTORY_METHODS.contains(method.name)
              && method.desc.startsWith("()")
              && (method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC)) == Opcodes.ACC_PUBLIC
              && Declaration.of(method).variables().isEmpty()
              && isValueOf(Declaration.of(method).result().bind(supertype.variables()), number)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether {@code actual} is a {@code genericClass<argument>}. */
  private boolean hasArgument(GenericType actual, String genericClass, GenericType argument) {
    return actual instanceof Named named
        && hierarchy.asSupertype(named, genericClass).stream()
            .flatMap(supertype -> supertype.arguments().stream())
            .anyMatch(given -> given.matches(argument));
  }
}
