package io.numlit.core.copies;

import io.numlit.core.copies.ValueFlow.Use;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The loads that a copy leaves out, because the step that takes them can read the variable itself.
 * That makes a step about as short as the same formula on primitives.
 */
final class LateLoads {
  private final Map<Use, VarInsnNode> byUse = new HashMap<>();
  private final Map<Use, VarInsnNode> sourcesOfArms = new HashMap<>();
  private final Set<AbstractInsnNode> loads = new HashSet<>();
  private final InsnList code;

  LateLoads(Unboxing unboxing) {
    ValueFlow flow = unboxing.flow;
    code = flow.method.instructions;
    for (AbstractInsnNode step : unboxing.steps.keySet()) {
      for (int i = 0; i < flow.inputCount(step); i++) {
        Use use = new Use(step, i);
        Set<AbstractInsnNode> producers = flow.producers(use);
        if (producers.size() == 1
            && producers.iterator().next() instanceof VarInsnNode load
            && flow.isOnlyUse(load, use)
            && !unboxing.needsBox(load)
            && staysUnchanged(load, load, step)) {
          byUse.put(use, load);
          loads.add(load);
        }
        noteSourceOfArm(unboxing, use);
      }
    }
  }

  /** The JIT would fill an arm's variable by a conditional move, which waits for the condition. */
  private void noteSourceOfArm(Unboxing unboxing, Use use) {
    List<AbstractInsnNode> stores = unboxing.storesOfArm(use);
    if (stores.isEmpty()) {
      return;
    }
    Use stored = new Use(stores.get(1), 0);
    Set<AbstractInsnNode> producers = unboxing.flow.producers(stored);
    if (producers.size() == 1
        && producers.iterator().next() instanceof VarInsnNode load
        && unboxing.isShadowed(stored)
        && code.indexOf(stores.get(0)) < code.indexOf(load)
        && staysUnchanged(load, stores.get(0), use.user())) {
      sourcesOfArms.put(use, load);
    }
  }

  private boolean staysUnchanged(VarInsnNode load, AbstractInsnNode from, AbstractInsnNode step) {
    int first = code.indexOf(from);
    int last = code.indexOf(step);
    for (int i = first + 1; i < last; i++) {
      AbstractInsnNode between = code.get(i);
      boolean writes =
          (between instanceof IincInsnNode increment && increment.var == load.var)
              || (between instanceof VarInsnNode store
                  && store.getOpcode() >= Opcodes.ISTORE
                  && store.var == load.var);
      boolean leaves =
          between instanceof TableSwitchInsnNode
              || between instanceof LookupSwitchInsnNode
              || (between instanceof JumpInsnNode jump
                  && (code.indexOf(jump.label) < first || code.indexOf(jump.label) > last));
      if (writes || leaves) {
        return false;
      }
    }
    return first < last;
  }

  boolean contains(AbstractInsnNode load) {
    return loads.contains(load);
  }

  /** The load of a variable that still holds the operand of an arm, if that arm was chosen. */
  @Nullable VarInsnNode sourceOfArm(Use use) {
    return sourcesOfArms.get(use);
  }

  @Nullable VarInsnNode of(Use use) {
    return byUse.get(use);
  }
}
