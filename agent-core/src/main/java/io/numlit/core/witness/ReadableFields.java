package io.numlit.core.witness;

import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.witness.WitnessCandidate.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The fields in scope in one class, and how the code of a class inside it reads them. */
final class ReadableFields {
  private static final String OUTER_PREFIX = "this$";
  private static final AccessPath NO_GETTER =
      new AccessPath.OutOfReach(
          "the JVM does not let this class read that field; put @NumericLiterals on the class that"
              + " has it, and run a clean build");

  private static final AccessPath PRIVATE_TO_SUPERCLASS =
      new AccessPath.OutOfReach(
          "it is private to a superclass, which a class file older than Java 11 cannot read; make it"
              + " protected");

  private final ClassNode user;
  private final NestedClasses classes;

  /** {@code user} is the class whose code reads the fields. */
  ReadableFields(ClassNode user, NestedClasses classes) {
    this.user = user;
    this.classes = classes;
  }

  /** The instance fields of {@code type}, its own before the inherited ones. */
  List<WitnessCandidate> ofInstance(ClassNode type, AccessPath object) {
    TypeScope scope = TypeScope.of(type, null, classes.files());
    List<Hierarchy.Supertype> owners = new ArrayList<>();
    owners.add(
        new Hierarchy.Supertype(type, name -> scope.bind(new GenericType.Variable(name, 0))));
    for (GenericType direct : Declaration.of(type).types()) {
      owners.addAll(classes.hierarchy().supertypes((Named) scope.bind(direct)));
    }
    List<WitnessCandidate> found = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Hierarchy.Supertype owner : owners) {
      for (FieldNode field : owner.node().fields) {
        if ((field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) != 0) {
          continue;
        }
        boolean hidden = !names.add(field.name);
        boolean member =
            (field.access & Opcodes.ACC_PRIVATE) == 0 || owner.node().name.equals(type.name);
        AccessPath access = access(object, type, owner.node(), field, hidden);
        if (access == null && !member && outermost(owner.node()).equals(outermost(user))) {
          access = PRIVATE_TO_SUPERCLASS;
        }
        if (access != null) {
          found.add(
              new WitnessCandidate(
                  member ? originOf(object, access) : Origin.NOT_INHERITED,
                  field.name,
                  Declaration.typeOf(field).bind(owner.variables()),
                  access,
                  List.of(type.name, owner.node().name)));
        }
      }
    }
    return found;
  }

  private String outermost(ClassNode type) {
    List<Enclosure> around = Enclosure.allAround(type, classes.files());
    return around.isEmpty() ? type.name : around.get(around.size() - 1).outer().name;
  }

  private static Origin originOf(AccessPath object, AccessPath access) {
    if (object == AccessPath.This.OBJECT) {
      return Origin.FIELD;
    }
    return access instanceof AccessPath.Getter ? Origin.DISTANT : Origin.OUTER_FIELD;
  }

  /** Null for a field that is not in scope, such as a private one of a superclass. */
  private @Nullable AccessPath access(
      AccessPath object, ClassNode type, ClassNode owner, FieldNode field, boolean hidden) {
    boolean isProtected = (field.access & Opcodes.ACC_PROTECTED) != 0;
    if (Hierarchy.canAccess(user, owner, field.access)
        || (isProtected && object == AccessPath.This.OBJECT)) {
      // Name the declaring class if it is accessible, since a subclass may hide the field.
      boolean ownerInReach = Hierarchy.canAccess(user, owner, owner.access & Opcodes.ACC_PUBLIC);
      String named = ownerInReach ? owner.name : type.name;
      return object.isReadable()
          ? new AccessPath.Field(object, named, field.name, field.desc)
          : object;
    } else if (hidden || !(isProtected || owner.name.equals(type.name))) {
      return null;
    } else if (!object.isReadable()) {
      return object;
    }
    return throughGetter(object, type, field, classes);
  }

  static AccessPath throughGetter(
      AccessPath object, ClassNode type, FieldNode field, NestedClasses classes) {
    AccessPath.Getter getter = new AccessPath.Getter(object, type.name, field.name);
    return classes.provides(type, getter.name()) ? getter : NO_GETTER;
  }

  /** The instance that the code runs on. */
  WitnessCandidate self() {
    TypeScope scope = TypeScope.of(user, null, classes.files());
    List<GenericType> variables =
        Declaration.of(user).variables().keySet().stream()
            .map(name -> scope.bind(new GenericType.Variable(name, 0)))
            .toList();
    return new WitnessCandidate(
        Origin.THIS, "this", new Named(user.name, variables), AccessPath.This.OBJECT, Origin.THIS);
  }

  List<WitnessCandidate> ofClass() {
    return user.fields.stream()
        .filter(field -> (field.access & Opcodes.ACC_STATIC) != 0)
        .map(
            field ->
                new WitnessCandidate(
                    Origin.STATIC_FIELD,
                    field.name,
                    Declaration.typeOf(field),
                    new AccessPath.StaticField(user.name, field.name, field.desc),
                    Origin.STATIC_FIELD))
        .toList();
  }

  /** The field in which the compiler keeps the outer instance. */
  static Optional<FieldNode> outerInstanceField(ClassNode type) {
    return type.fields.stream()
        .filter(field -> (field.access & Opcodes.ACC_SYNTHETIC) != 0)
        .filter(field -> field.name.startsWith(OUTER_PREFIX))
        .findFirst();
  }
}
