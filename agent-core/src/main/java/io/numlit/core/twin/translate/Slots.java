package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.twin.NumberKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** A T takes one slot where the plain number took two. This moves the variables and the stack. */
final class Slots {
  private final NumberKind kind;
  private final Map<Integer, Integer> parameters = new HashMap<>();
  private final int firstLocal;

  /** Where the twin's last parameter is. */
  final int witness;

  Slots(MethodNode plain, NumberKind kind) {
    this.kind = kind;
    int from = (plain.access & ACC_STATIC) == 0 ? 1 : 0;
    int to = from;
    parameters.put(0, 0);
    for (Type parameter : Type.getArgumentTypes(plain.desc)) {
      parameters.put(from, to);
      from += parameter.getSize();
      to += kind.inTwin(parameter).getSize();
    }
    firstLocal = from;
    witness = to;
  }

  int of(int plainSlot) {
    return plainSlot < firstLocal
        ? Objects.requireNonNull(parameters.get(plainSlot))
        : plainSlot - firstLocal + witness + 1;
  }

  void move(VarInsnNode variable) {
    variable.var = of(variable.var);
    if (variable.getOpcode() == kind.type().getOpcode(ILOAD)) {
      variable.setOpcode(ALOAD);
    } else if (variable.getOpcode() == kind.type().getOpcode(ISTORE)) {
      variable.setOpcode(ASTORE);
    }
  }

  /** Keeps the names for a debugger. */
  void move(LocalVariableNode variable) {
    variable.index = of(variable.index);
    if (kind.isIn(Type.getType(variable.desc))
        || variable.desc.equals("L" + kind.wrapper() + ";")) {
      variable.desc = Term.OBJECT.getDescriptor();
    }
  }

  /** The {@code pop} or {@code dup} that moves the same values as the plain method's. */
  int shuffle(CodeStep step) {
    int opcode = step.opcode();
    List<BasicValue> taken = step.taken();
    if (opcode == SWAP) {
      return opcode;
    } else if (opcode <= POP2) {
      return sizeOf(taken) == 1 ? POP : POP2;
    }
    boolean twoValues = opcode >= DUP2 && taken.get(taken.size() - 1).getSize() == 1;
    int passed = taken.size() - (twoValues ? 2 : 1);
    return (sizeOf(taken.subList(passed, taken.size())) == 1 ? DUP : DUP2)
        + sizeOf(taken.subList(0, passed));
  }

  private int sizeOf(List<BasicValue> values) {
    return values.stream().mapToInt(value -> kind.inTwin(value.getType()).getSize()).sum();
  }
}
