package io.numlit.core.resolve;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.resolve.WitnessCandidate.Origin;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.RuntimeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The fields that the code of one class can read: its own, inherited, captured and outer ones. */
final class ReadableFields {
  private static final String CAPTURED_PREFIX = "val$";
  private static final String OUTER_PREFIX = "this$";

  private final ClassNode user;
  private final ClassFiles files;
  private final Hierarchy hierarchy;
  private final Map<String, GenericType> captured;
  private final List<WitnessCandidate> found = new ArrayList<>();

  private ReadableFields(
      ClassNode user, ClassFiles files, Hierarchy hierarchy, Map<String, GenericType> captured) {
    this.user = user;
    this.files = files;
    this.hierarchy = hierarchy;
    this.captured = captured;
  }

  /** {@code this} and all that is reached through it. */
  static List<WitnessCandidate> ofInstance(
      ClassNode user, ClassFiles files, Hierarchy hierarchy, Map<String, GenericType> captured) {
    ReadableFields fields = new ReadableFields(user, files, hierarchy, captured);
    fields.addObject(user, AccessPath.This.OBJECT);
    return fields.found;
  }

  static List<WitnessCandidate> ofClass(ClassNode user) {
    return user.fields.stream()
        .filter(ReadableFields::isStatic)
        .map(
            field ->
                new WitnessCandidate(
                    Origin.STATIC_FIELD,
                    field.name,
                    Declaration.typeOf(field),
                    new AccessPath.StaticField(user.name, field.name, field.desc)))
        .toList();
  }

  private void addObject(ClassNode type, AccessPath object) {
    TypeScope scope = TypeScope.of(type, null, files);
    Declaration declaration = Declaration.of(type);
    for (FieldNode field : type.fields) {
      addField(object, type, type, field, scope.bind(Declaration.typeOf(field)));
    }
    for (GenericType direct : declaration.types()) {
      for (Hierarchy.Supertype supertype : hierarchy.supertypes((Named) scope.bind(direct))) {
        for (FieldNode field : supertype.node().fields) {
          GenericType inherited = Declaration.typeOf(field).bind(supertype.variables());
          addField(object, type, supertype.node(), field, inherited);
        }
      }
    }
    Enclosure.of(type, files)
        .filter(around -> hasOuterInstance(type, around))
        .ifPresent(
            around -> addObject(around.outer(), outerInstance(type, around.outer(), object)));
    if (object == AccessPath.This.OBJECT) {
      List<GenericType> variables =
          declaration.variables().keySet().stream()
              .map(name -> scope.bind(new GenericType.Variable(name, 0)))
              .toList();
      found.add(new WitnessCandidate(Origin.THIS, "this", new Named(type.name, variables), object));
    }
  }

  private static boolean hasOuterInstance(ClassNode type, Enclosure around) {
    MethodNode method = around.method();
    return !around.isStatic()
        && (method == null || (method.access & Opcodes.ACC_STATIC) == 0)
        && type.methods.stream()
            .filter(constructor -> constructor.name.equals("<init>"))
            .allMatch(constructor -> constructor.desc.startsWith("(L" + around.outer().name + ";"));
  }

  /** Newer compilers leave the field out where the source does not use it. */
  private static AccessPath outerInstance(ClassNode type, ClassNode outer, AccessPath object) {
    for (FieldNode field : type.fields) {
      if (field.name.startsWith(OUTER_PREFIX) && (field.access & Opcodes.ACC_SYNTHETIC) != 0) {
        return access(object, type, field);
      }
    }
    return object == AccessPath.This.OBJECT
        ? new AccessPath.Field(
            object, type.name, RuntimeNames.ADDED_OUTER_FIELD, "L" + outer.name + ";")
        : AccessPath.OutOfReach.VALUE;
  }

  private void addField(
      AccessPath object, ClassNode objectType, ClassNode owner, FieldNode field, GenericType type) {
    boolean own = object == AccessPath.This.OBJECT;
    boolean inherited = own && (field.access & Opcodes.ACC_PROTECTED) != 0;
    if (isStatic(field) || !(inherited || Hierarchy.canAccess(user, owner, field.access))) {
      return;
    }
    // Name the declaring class if it is accessible, since a subclass may hide the field.
    boolean ownerInReach = Hierarchy.canAccess(user, owner, owner.access & Opcodes.ACC_PUBLIC);
    AccessPath access = access(object, ownerInReach ? owner : objectType, field);
    if ((field.access & Opcodes.ACC_SYNTHETIC) == 0) {
      found.add(
          new WitnessCandidate(own ? Origin.FIELD : Origin.OUTER_FIELD, field.name, type, access));
    } else if (owner.name.equals(user.name) && field.name.startsWith(CAPTURED_PREFIX)) {
      String name = field.name.substring(CAPTURED_PREFIX.length());
      found.add(
          new WitnessCandidate(Origin.CAPTURED, name, captured.getOrDefault(name, type), access));
    }
  }

  private static AccessPath access(AccessPath object, ClassNode owner, FieldNode field) {
    return object == AccessPath.OutOfReach.VALUE
        ? object
        : new AccessPath.Field(object, owner.name, field.name, field.desc);
  }

  private static boolean isStatic(FieldNode field) {
    return (field.access & Opcodes.ACC_STATIC) != 0;
  }
}
