package io.numlit.core.copies;

import static org.objectweb.asm.commons.InstructionAdapter.OBJECT_TYPE;

import io.numlit.core.copies.ValueFlow.Use;
import io.numlit.core.plans.Wrapper;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The added variables of one copy, and the code that moves values in and out of its shadows. */
final class ShadowCode {
  private record Spill(int index, int size) {}

  final InstructionAdapter code;
  final Wrapper wrapper;
  final Unboxing unboxing;

  private final Map<Integer, Shadow> ofVariables = new HashMap<>();
  private final Map<Integer, Shadow> ofStack = new HashMap<>();
  private final Map<Spill, Integer> spills = new HashMap<>();
  private int nextSlot;

  ShadowCode(InstructionAdapter code, Wrapper wrapper, Unboxing unboxing, int firstFreeSlot) {
    this.code = code;
    this.wrapper = wrapper;
    this.unboxing = unboxing;
    this.nextSlot = firstFreeSlot;
  }

  int newSlot(Type type) {
    nextSlot += type.getSize();
    return nextSlot - type.getSize();
  }

  /** Where the input at this index waits while a step runs. */
  int spillSlot(int index, Type type) {
    return spills.computeIfAbsent(new Spill(index, type.getSize()), key -> newSlot(type));
  }

  Shadow ofVariable(int slot) {
    return ofVariables.computeIfAbsent(slot, key -> newShadow());
  }

  Shadow ofStack(int position) {
    return ofStack.computeIfAbsent(position, key -> newShadow());
  }

  private Shadow newShadow() {
    return new Shadow(newSlot(wrapper.primitive()), newSlot(Type.INT_TYPE));
  }

  /** The shadow of what the instruction leaves at this position of the stack. */
  Shadow ofResult(AbstractInsnNode producer, int position) {
    return isStoredAtOnce(producer)
        ? ofVariable(((VarInsnNode) producer.getNext()).var)
        : ofStack(position);
  }

  /** Whether only the next instruction takes the value, and puts it in a variable. */
  private boolean isStoredAtOnce(AbstractInsnNode producer) {
    AbstractInsnNode next = producer.getNext();
    Use use = new Use(next, 0);
    return next.getOpcode() == Opcodes.ASTORE
        && unboxing.flow.isOnlyUse(producer, use)
        && unboxing.isShadowed(use);
  }

  void loadPrimitive(Shadow shadow) {
    code.load(shadow.primitive(), wrapper.primitive());
  }

  /** Fills the shadow from the primitive on the stack. */
  void storePrimitive(Shadow shadow, boolean withFlag) {
    code.store(shadow.primitive(), wrapper.primitive());
    if (withFlag) {
      setFlag(shadow, 1);
    }
  }

  private void setFlag(Shadow shadow, int value) {
    code.iconst(value);
    code.store(shadow.flag(), Type.INT_TYPE);
  }

  /** Fills the shadow {@code to} of an instruction that only hands its input on. */
  void move(AbstractInsnNode instruction, Shadow from, Shadow to) {
    if (!from.equals(to)) {
      loadPrimitive(from);
      storePrimitive(to, false);
    }
    if (unboxing.needsFlag(instruction) && unboxing.isCertain(instruction)) {
      setFlag(to, 1);
    } else if (unboxing.needsFlag(instruction) && !from.equals(to)) {
      code.load(from.flag(), Type.INT_TYPE);
      code.store(to.flag(), Type.INT_TYPE);
    }
  }

  /**
   * Fills the shadow from the object on the stack, which stays there.
   *
   * @param dropsBox whether a wrapper gives way to null, so that the JIT need never allocate it
   */
  void adopt(Shadow shadow, boolean dropsBox) {
    Label other = new Label();
    Label end = new Label();
    code.dup();
    code.instanceOf(wrapper.boxed());
    code.ifeq(other);
    if (!dropsBox) {
      code.dup();
    }
    wrapper.unbox(code);
    storePrimitive(shadow, true);
    if (dropsBox) {
      code.aconst(null);
    }
    code.goTo(end);
    code.mark(other);
    clear(shadow);
    code.mark(end);
  }

  /** The verifier cannot see that the primitive is never read while the flag is off. */
  void clear(Shadow shadow) {
    switch (wrapper) {
      case DOUBLE -> code.dconst(0);
      case FLOAT -> code.fconst(0);
      case LONG -> code.lconst(0);
      case INTEGER -> code.iconst(0);
    }
    storePrimitive(shadow, false);
    setFlag(shadow, 0);
  }

  void jumpUnlessWrapper(Shadow shadow, Label other) {
    code.load(shadow.flag(), Type.INT_TYPE);
    code.ifeq(other);
  }

  /** Gives the variable its box if it lacks one. It keeps that, so a value is boxed only once. */
  void ensureBox(int slot, Shadow shadow, boolean certain) {
    Label end = new Label();
    code.load(slot, OBJECT_TYPE);
    code.ifnonnull(end);
    if (!certain) {
      jumpUnlessWrapper(shadow, end);
    }
    loadBox(shadow);
    code.store(slot, OBJECT_TYPE);
    code.mark(end);
  }

  void loadBox(Shadow shadow) {
    loadPrimitive(shadow);
    wrapper.box(code);
  }

  /** Leaves what {@code ifWrapper} does for a wrapper, and else the variable's own object. */
  void loadEither(int slot, Shadow shadow, boolean certain, Runnable ifWrapper) {
    if (certain) {
      ifWrapper.run();
      return;
    }
    Label other = new Label();
    Label end = new Label();
    jumpUnlessWrapper(shadow, other);
    ifWrapper.run();
    code.goTo(end);
    code.mark(other);
    code.load(slot, OBJECT_TYPE);
    code.mark(end);
  }
}
