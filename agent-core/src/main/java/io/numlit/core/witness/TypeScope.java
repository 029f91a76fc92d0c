package io.numlit.core.witness;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Variable;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.RuntimeNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The type variables that some code can use, innermost first. */
public final class TypeScope {
  private final Map<Variable, List<GenericType>> bounds = new LinkedHashMap<>();
  private final int classDepth;

  private TypeScope(int classDepth) {
    this.classDepth = classDepth;
  }

  /** The scope in a method, or with null in the body of the class. */
  static TypeScope of(ClassNode type, @Nullable MethodNode method, ClassFiles files) {
    Enclosure around = Enclosure.of(type, files).orElse(null);
    TypeScope outer =
        around == null ? new TypeScope(0) : of(around.outer(), around.method(), files);
    TypeScope ofClass =
        outer.declare(Declaration.of(type), false, around != null && !around.isStatic());
    return method == null
        ? ofClass
        : ofClass.declare(Declaration.of(method), true, (method.access & Opcodes.ACC_STATIC) == 0);
  }

  private TypeScope declare(Declaration declaration, boolean ofMethod, boolean seesOutside) {
    TypeScope inner = new TypeScope(ofMethod ? classDepth : classDepth + 1);
    int level = Variable.level(inner.classDepth, ofMethod);
    declaration
        .variables()
        .keySet()
        .forEach(name -> inner.bounds.put(new Variable(name, level), List.of()));
    if (seesOutside) {
      inner.bounds.putAll(bounds);
    }
    declaration
        .variables()
        .forEach(
            (name, written) ->
                inner.bounds.put(
                    new Variable(name, level), written.stream().map(inner::bind).toList()));
    return inner;
  }

  /** A type from a signature in this scope, with its variables identified. */
  public GenericType bind(GenericType written) {
    return written.bind(this::variableNamed);
  }

  private GenericType variableNamed(String name) {
    for (Variable variable : bounds.keySet()) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    return GenericType.Unknown.TYPE;
  }

  public List<Variable> variables() {
    return List.copyOf(bounds.keySet());
  }

  /** Everything the variable extends, directly or through other variables. */
  public List<GenericType> boundsOf(Variable variable) {
    List<GenericType> all = new ArrayList<>();
    for (GenericType bound : bounds.getOrDefault(variable, List.of())) {
      all.add(bound);
      if (bound instanceof Variable other) {
        all.addAll(boundsOf(other));
      }
    }
    return all;
  }

  /** The classes and interfaces among the bounds; the first is the erasure. */
  public List<Named> classBoundsOf(Variable variable) {
    List<Named> named =
        boundsOf(variable).stream().filter(Named.class::isInstance).map(Named.class::cast).toList();
    return named.isEmpty() ? List.of(Named.OBJECT) : named;
  }

  /** The class that the type is, or the bounds of a variable. */
  List<Named> classesOf(GenericType type) {
    if (type instanceof Variable variable) {
      return classBoundsOf(variable);
    }
    return type instanceof Named named ? List.of(named) : List.of();
  }

  /** The {@code NumericType}, with its argument, that the type is a subtype of. */
  Optional<Named> asNumericType(GenericType type, Hierarchy hierarchy) {
    for (Named named : classesOf(type)) {
      // Most values are of the JDK's classes, whose files need not be read to rule them out.
      if (!named.isOfJdk() && hierarchy.isSubtype(named.name(), RuntimeNames.NUMERIC_TYPE)) {
        return hierarchy
            .asSupertype(named, RuntimeNames.NUMERIC_TYPE)
            .map(supertype -> new Named(RuntimeNames.NUMERIC_TYPE, supertype.arguments()));
      }
    }
    return Optional.empty();
  }
}
