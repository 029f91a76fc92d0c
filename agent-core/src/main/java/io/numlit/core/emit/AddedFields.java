package io.numlit.core.emit;

import io.numlit.core.resolve.AccessPath;
import io.numlit.core.resolve.ConstructionOrder;
import io.numlit.core.resolve.Handover;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.ScannedClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The fields that bring witnesses into inner classes, and the code that fills them. */
final class AddedFields {
  private record Fill(
      Body body, AbstractInsnNode constructorCall, Handover.Field field, AccessPath value) {}

  private final ScannedClass owner;
  private final ClassNode node;
  private final Handover handover;
  private final List<FieldNode> declared = new ArrayList<>();
  private final List<Fill> fills = new ArrayList<>();

  AddedFields(ScannedClass owner, Handover handover) {
    this.owner = owner;
    this.node = owner.node();
    this.handover = handover;
    for (Handover.Field field : handover.declaredBy(node.name)) {
      // A value only stands in for a type, and must not stop its holder from being serialized.
      int access = Opcodes.ACC_SYNTHETIC | (field.isValue() ? Opcodes.ACC_TRANSIENT : 0);
      declared.add(new FieldNode(access, field.name(), Handover.Field.DESCRIPTOR, null, null));
    }
    owner.bodies().forEach(this::findNewInstances);
  }

  private void findNewInstances(Body body) {
    Deque<AbstractInsnNode> unconstructed = new ArrayDeque<>();
    for (AbstractInsnNode instruction : body.method().instructions) {
      if (instruction.getOpcode() == Opcodes.NEW) {
        unconstructed.push(instruction);
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && !unconstructed.isEmpty()
          && Instructions.next(unconstructed.pop()).getOpcode() == Opcodes.DUP) {
        handover.ofInstance(call.owner).forEach(field -> addFill(body, call, field));
      }
    }
  }

  private void addFill(Body body, MethodInsnNode call, Handover.Field field) {
    if (field.depth() == handover.depthOf(node)) {
      fills.add(
          new Fill(body, call, field, new AccessPath.Parameter(body.roots().get(0), field.slot())));
    } else if (ConstructionOrder.hasThis(body, call)
        && declared.stream().anyMatch(own -> own.name.equals(field.name()))) {
      AccessPath own =
          new AccessPath.Field(
              AccessPath.This.OBJECT, node.name, field.name(), Handover.Field.DESCRIPTOR);
      fills.add(new Fill(body, call, field, own));
    }
  }

  boolean isEmpty() {
    return declared.isEmpty() && fills.isEmpty();
  }

  List<FieldNode> declared() {
    return declared;
  }

  /** Keeps the outer instance where a witness is read through it and the compiler dropped it. */
  void keepOuterInstanceFor(AccessPath access, Set<Body> changed) {
    if (!(access instanceof AccessPath.Field field)) {
      return;
    } else if (!field.name().equals(RuntimeNames.ADDED_OUTER_FIELD)) {
      keepOuterInstanceFor(field.object(), changed);
    } else if (declared.stream().noneMatch(own -> own.name.equals(field.name()))) {
      int flags = Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
      declared.add(new FieldNode(flags, field.name(), field.descriptor(), null, null));
      for (Body body : owner.bodies()) {
        if (body.method().name.equals("<init>")) {
          InsnList code = new InsnList();
          code.add(new VarInsnNode(Opcodes.ALOAD, 0));
          code.add(new VarInsnNode(Opcodes.ALOAD, 1));
          code.add(
              new FieldInsnNode(Opcodes.PUTFIELD, node.name, field.name(), field.descriptor()));
          body.method().instructions.insert(code);
          changed.add(body);
        }
      }
    }
  }

  void requireValues(LambdaCaptures captures) {
    fills.forEach(fill -> captures.require(fill.body(), fill.value()));
  }

  void fill(LambdaCaptures captures, Set<Body> changed) {
    for (Fill fill : fills) {
      Handover.Field field = fill.field();
      InsnList code = new InsnList();
      code.add(new InsnNode(Opcodes.DUP));
      code.add(captures.load(fill.body(), fill.value()));
      code.add(
          new FieldInsnNode(
              Opcodes.PUTFIELD, field.holder(), field.name(), Handover.Field.DESCRIPTOR));
      fill.body().method().instructions.insert(fill.constructorCall(), code);
      changed.add(fill.body());
    }
  }
}
