package io.numlit.core.emit;

import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.witness.AccessPath;
import io.numlit.core.witness.OuterParameter;
import io.numlit.core.witness.ReleasedFields;
import io.numlit.core.witness.WitnessNeeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The fields and methods that a class gets, so that its own sites and others reach a witness. */
public final class AddedMembers {
  private static final Type OBJECT = Type.getType(Object.class);

  private final ClassNode node;
  private final Hierarchy hierarchy;
  private final List<ReleasedFields.Field> released;
  private final List<OuterParameter> passedIn;
  private final List<OuterParameter> kept;
  private final Set<String> read;

  public AddedMembers(
      ClassNode node, Hierarchy hierarchy, WitnessNeeds needs, ReleasedFields released) {
    this.node = node;
    this.hierarchy = hierarchy;
    this.released = released.declaredBy(node.name);
    this.passedIn = needs.of(node.name);
    this.kept = needs.keptBy(node.name);
    this.read = needs.membersReadOf(node);
  }

  boolean isEmpty() {
    return released.isEmpty() && passedIn.isEmpty() && read.isEmpty();
  }

  /** The new fields of the class that was read from {@code original}. */
  List<FieldNode> fields(byte[] original) {
    // Fields that the first release added stay even if unused, since its classes still fill them.
    List<FieldNode> fields = new ArrayList<>();
    Stream.concat(released.stream().map(ReleasedFields.Field::parameter), passedIn.stream())
        .distinct()
        .forEach(parameter -> fields.add(field(parameter, !kept.contains(parameter))));
    if (read.contains(RuntimeNames.ADDED_OUTER_FIELD)) {
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
      fields.add(new FieldNode(access, RuntimeNames.ADDED_OUTER_FIELD, outerType(), null, null));
    }
    if (!isEmpty() && hierarchy.isSubtype(node.name, "java/io/Serializable")) {
      List<FieldNode> before =
          released.stream().map(field -> field(field.parameter(), field.isTransient())).toList();
      SerialVersion.pinning(original, before).ifPresent(fields::add);
    }
    return fields;
  }

  private static FieldNode field(OuterParameter parameter, boolean isTransient) {
    int access = Opcodes.ACC_SYNTHETIC | (isTransient ? Opcodes.ACC_TRANSIENT : 0);
    return new FieldNode(access, parameter.fieldName(), OuterParameter.DESCRIPTOR, null, null);
  }

  /** Adds the new methods to the class, and returns the old ones that it had to change. */
  List<MethodNode> addCode() {
    List<MethodNode> constructors = constructors();
    if (!passedIn.isEmpty()) {
      constructors.forEach(constructor -> node.methods.add(overload(constructor)));
    }
    for (String member : read) {
      if (member.startsWith(RuntimeNames.ADDED_GETTER_PREFIX)) {
        node.methods.add(getter(member));
      }
    }
    if (!read.contains(RuntimeNames.ADDED_OUTER_FIELD)) {
      return List.of();
    }
    for (MethodNode constructor : constructors) {
      InsnList code = new InsnList();
      code.add(new VarInsnNode(Opcodes.ALOAD, 0));
      code.add(new VarInsnNode(Opcodes.ALOAD, 1));
      code.add(
          new FieldInsnNode(
              Opcodes.PUTFIELD, node.name, RuntimeNames.ADDED_OUTER_FIELD, outerType()));
      constructor.instructions.insert(code);
    }
    return constructors;
  }

  private List<MethodNode> constructors() {
    return node.methods.stream().filter(method -> method.name.equals("<init>")).toList();
  }

  private String outerType() {
    return Type.getArgumentTypes(constructors().get(0).desc)[0].getDescriptor();
  }

  /** The descriptor of the constructor that takes {@code count} witnesses besides. */
  static String withWitnesses(String descriptor, int count) {
    List<Type> added = new ArrayList<>(Collections.nCopies(count, OBJECT));
    added.add(Type.getType(RuntimeNames.ADDED_CONSTRUCTOR_TAG));
    return NewParameters.descriptor(descriptor, Type.getArgumentCount(descriptor), added);
  }

  /**
   * A constructor that stores the witnesses and then calls the original one, whose initializers can
   * thus use them. The original stays as it is, since other class files name its descriptor.
   */
  private MethodNode overload(MethodNode original) {
    Type self = Type.getObjectType(node.name);
    int declared = Type.getArgumentCount(original.desc);
    MethodNode method = synthetic(0, "<init>", withWitnesses(original.desc, passedIn.size()));
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    for (int i = 0; i < passedIn.size(); i++) {
      code.loadThis();
      code.loadArg(declared + i);
      code.putField(self, passedIn.get(i).fieldName(), OBJECT);
    }
    code.loadThis();
    code.loadArgs(0, declared);
    code.invokeConstructor(self, new Method("<init>", original.desc));
    code.returnValue();
    return method;
  }

  private MethodNode getter(String name) {
    String fieldName = name.substring(RuntimeNames.ADDED_GETTER_PREFIX.length());
    FieldNode field =
        hierarchy.supertypes(new Named(node.name)).stream()
            .flatMap(supertype -> supertype.node().fields.stream())
            .filter(candidate -> candidate.name.equals(fieldName))
            .findFirst()
            .orElseThrow();
    MethodNode method =
        synthetic(Opcodes.ACC_STATIC, name, AccessPath.Getter.descriptor(node.name));
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitFieldInsn(Opcodes.GETFIELD, node.name, field.name, field.desc);
    method.visitInsn(Opcodes.ARETURN);
    return method;
  }

  static MethodNode synthetic(int access, String name, String descriptor) {
    return new MethodNode(access | Opcodes.ACC_SYNTHETIC, name, descriptor, null, null);
  }
}
