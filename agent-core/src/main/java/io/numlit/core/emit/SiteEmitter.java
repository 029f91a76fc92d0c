package io.numlit.core.emit;

import io.numlit.core.lift.Lifted;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Adds the instructions of one site. Operands simply stay on the stack, unless there is a
 * conditional: its arms leave different operands, so those wait in variables of their own.
 */
final class SiteEmitter {
  private final Replacement site;
  private final MethodNode method;
  private final List<Type> operands;
  private final Map<Integer, Integer> slots = new HashMap<>();

  private SiteEmitter(Replacement site) {
    this.site = site;
    this.method = site.code().body().method();
    this.operands = site.lifted().operands();
  }

  static void emit(Replacement site, InsnList loadWitness) {
    InsnList code =
        site.lifted().arms().isEmpty() ? new InsnList() : new SiteEmitter(site).throughVariables();
    code.add(loadWitness);
    code.add(site.call());
    if (site.varargsElement() != null) {
      code.add(intoNewArray(site.varargsElement()));
    }
    site.code().body().method().instructions.insertBefore(site.code().instruction(), code);
  }

  private static InsnList intoNewArray(Type element) {
    InsnList code = new InsnList();
    code.add(new InsnNode(Opcodes.ICONST_1));
    code.add(new TypeInsnNode(Opcodes.ANEWARRAY, element.getInternalName()));
    for (int opcode :
        new int[] {Opcodes.DUP_X1, Opcodes.SWAP, Opcodes.ICONST_0, Opcodes.SWAP, Opcodes.AASTORE}) {
      code.add(new InsnNode(opcode));
    }
    return code;
  }

  private InsnList throughVariables() {
    for (Lifted.Arm arm : site.lifted().arms()) {
      InsnList end = store(arm.onStack());
      end.add(new IntInsnNode(Opcodes.SIPUSH, arm.position()));
      end.add(variable(Opcodes.ISTORE, arm.selector()));
      method.instructions.insert(arm.end(), end);
    }
    InsnList gather = store(site.lifted().onStack());
    for (int operand = 0; operand < operands.size(); operand++) {
      gather.add(variable(Opcodes.ILOAD, operand));
      if (!site.lifted().onStack().contains(operand)) {
        // On entry for the verifier, and after use so that the next round sees no old value.
        method.instructions.insert(clear(operand));
        gather.add(clear(operand));
      }
    }
    return gather;
  }

  private InsnList store(List<Integer> onStack) {
    InsnList code = new InsnList();
    onStack.forEach(operand -> code.insert(variable(Opcodes.ISTORE, operand)));
    return code;
  }

  private InsnList clear(int operand) {
    InsnList code = new InsnList();
    code.add(
        new InsnNode(
            switch (operands.get(operand).getSort()) {
              case Type.OBJECT -> Opcodes.ACONST_NULL;
              case Type.LONG -> Opcodes.LCONST_0;
              case Type.FLOAT -> Opcodes.FCONST_0;
              case Type.DOUBLE -> Opcodes.DCONST_0;
              default -> Opcodes.ICONST_0;
            }));
    code.add(variable(Opcodes.ISTORE, operand));
    return code;
  }

  private VarInsnNode variable(int intOpcode, int operand) {
    Type type = operands.get(operand);
    return new VarInsnNode(
        type.getOpcode(intOpcode), slots.computeIfAbsent(operand, key -> allocate(type)));
  }

  private int allocate(Type type) {
    method.maxLocals += type.getSize();
    return method.maxLocals - type.getSize();
  }
}
