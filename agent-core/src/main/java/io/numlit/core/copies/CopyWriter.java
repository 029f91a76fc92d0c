package io.numlit.core.copies;

import static org.objectweb.asm.commons.InstructionAdapter.OBJECT_TYPE;

import io.numlit.core.copies.ValueFlow.Use;
import io.numlit.core.plans.CopyNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Writes the code of one copy: that of the original, with its steps replaced and its shadows kept
 * up to date. Lines and the names of variables stay, so that exceptions say the same.
 */
final class CopyWriter {
  private final CopySignature signature;
  private final Unboxing unboxing;
  private final ValueFlow flow;
  private final MethodNode copy;
  private final InstructionAdapter code;
  private final ShadowCode shadows;
  private final LateLoads lateLoads;
  private final Map<LabelNode, LabelNode> labels = new HashMap<>();

  private CopyWriter(CopySignature signature, Unboxing unboxing) {
    this.signature = signature;
    this.unboxing = unboxing;
    this.flow = unboxing.flow;
    this.copy = signature.declaration();
    this.code = new InstructionAdapter(copy);
    int firstFree = Math.max(flow.method.maxLocals, signature.parameterSlots());
    this.shadows = new ShadowCode(code, signature.wrapper(), unboxing, firstFree);
    this.lateLoads = new LateLoads(unboxing);
  }

  static MethodNode write(CopySignature signature, Unboxing unboxing) {
    return new CopyWriter(signature, unboxing).write();
  }

  private MethodNode write() {
    MethodNode original = flow.method;
    for (AbstractInsnNode instruction : original.instructions) {
      if (instruction instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    Set<AbstractInsnNode> catchClauses = new HashSet<>();
    for (TryCatchBlockNode block : original.tryCatchBlocks) {
      copy.tryCatchBlocks.add(
          new TryCatchBlockNode(
              labels.get(block.start),
              labels.get(block.end),
              labels.get(block.handler),
              block.type));
      if (block.type != null) {
        catchClauses.add(block.handler);
      }
    }
    fillShadowsOfParameters();
    for (AbstractInsnNode instruction : original.instructions) {
      translate(instruction);
      if (catchClauses.contains(instruction)) {
        Entrance.hideFrames(code);
      }
    }
    for (LocalVariableNode v :
        Objects.<List<LocalVariableNode>>requireNonNullElse(original.localVariables, List.of())) {
      copy.localVariables.add(
          new LocalVariableNode(
              v.name, v.desc, null, labels.get(v.start), labels.get(v.end), v.index));
    }
    if (original.name.startsWith("lambda$")) {
      copy.visitAnnotation(CopyNames.GENERATED_DESCRIPTOR, false);
    }
    dropEmptyLines();
    return copy;
  }

  private void fillShadowsOfParameters() {
    int slot = CopySignature.slotOf(signature.inputs(), signature.inputs().size());
    for (VarInsnNode parameter : flow.parameters()) {
      if (unboxing.isNumberParameter(parameter)) {
        code.load(slot, signature.wrapper().primitive());
        shadows.storePrimitive(shadows.ofVariable(parameter.var), unboxing.needsFlag(parameter));
        slot += signature.wrapper().primitive().getSize();
      } else if (unboxing.needsShadow(parameter)) {
        code.load(parameter.var, OBJECT_TYPE);
        shadows.adopt(shadows.ofVariable(parameter.var), false);
        code.pop();
      }
    }
  }

  private void translate(AbstractInsnNode instruction) {
    Step step = unboxing.steps.get(instruction);
    if (step != null) {
      new StepWriter(shadows, lateLoads, instruction, step).write();
    } else if (lateLoads.contains(instruction) || instruction.getType() == AbstractInsnNode.FRAME) {
      return;
    } else if (instruction.getOpcode() == Opcodes.ARETURN
        && signature.returns() == CopySignature.Returns.PRIMITIVE
        && flow.isReachable(instruction)) {
      code.pop();
      shadows.loadPrimitive(shadows.ofStack(flow.depthAt(instruction) - 1));
      code.areturn(signature.wrapper().primitive());
    } else if (!unboxing.isTracked(instruction)) {
      copy.instructions.add(instruction.clone(labels));
    } else if (instruction.getOpcode() == Opcodes.ALOAD) {
      load((VarInsnNode) instruction);
    } else {
      storeOrCast(instruction);
    }
  }

  private void load(VarInsnNode load) {
    Shadow shadow = shadows.ofVariable(load.var);
    boolean certain = unboxing.isCertain(load);
    if (unboxing.needsBox(load) && flow.usesOf(load).stream().allMatch(CopyWriter::isNullTest)) {
      // Any object will do for the test, and this one costs no allocation.
      shadows.loadEither(load.var, shadow, certain, () -> code.aconst(""));
      return;
    } else if (unboxing.needsBox(load)) {
      shadows.ensureBox(load.var, shadow, certain);
    }
    code.load(load.var, OBJECT_TYPE);
    if (unboxing.needsShadow(load)) {
      shadows.move(load, shadow, shadows.ofResult(load, flow.depthAt(load)));
    }
  }

  private static boolean isNullTest(Use use) {
    return use.user().getOpcode() == Opcodes.IFNULL || use.user().getOpcode() == Opcodes.IFNONNULL;
  }

  private void storeOrCast(AbstractInsnNode instruction) {
    if (unboxing.needsShadow(instruction)) {
      int position = flow.depthAt(instruction) - 1;
      Shadow target =
          instruction instanceof VarInsnNode store
              ? shadows.ofVariable(store.var)
              : shadows.ofResult(instruction, position);
      Use input = new Use(instruction, 0);
      Set<AbstractInsnNode> producers = flow.producers(input);
      if (unboxing.isShadowed(input)) {
        shadows.move(instruction, shadows.ofResult(producers.iterator().next(), position), target);
      } else if (flow.storesNull(instruction)) {
        shadows.clear(target);
      } else {
        shadows.adopt(target, false);
      }
    }
    instruction.accept(code);
  }

  /** A line whose only load was left out would claim the frames of the next line. */
  private void dropEmptyLines() {
    LineNumberNode stillEmpty = null;
    for (AbstractInsnNode instruction : copy.instructions.toArray()) {
      if (instruction instanceof LineNumberNode line) {
        if (stillEmpty != null && !stillEmpty.start.equals(line.start)) {
          copy.instructions.remove(stillEmpty);
        }
        stillEmpty = line;
      } else if (instruction.getOpcode() >= 0) {
        stillEmpty = null;
      }
    }
  }
}
