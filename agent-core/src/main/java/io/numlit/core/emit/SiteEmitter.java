package io.numlit.core.emit;

import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.SiteKind;
import io.numlit.runtime.site.Expression;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Adds the instructions of the sites of a class. Operands simply stay on the stack, unless there is
 * a conditional: its arms leave different operands, so those wait in local variables.
 */
final class SiteEmitter {
  private final Map<MethodNode, Temporaries> temporaries = new HashMap<>();

  void emit(Replacement site, InsnList loadWitness) {
    MethodNode method = site.code().body().method();
    if (site.code().kind() == SiteKind.DISCARDED_OPERAND) {
      popOperands(site.code().flow(), method.instructions);
      return;
    }
    site.lifted().widenedFloats().forEach(marker -> narrowToFloat(marker, method.instructions));
    InsnList code =
        site.lifted().arms().isEmpty() ? new InsnList() : throughVariables(site, method);
    code.add(loadWitness);
    code.add(site.call());
    if (site.code().isFactoryCall()) {
      code.add(callWithBigDecimal((MethodInsnNode) site.code().instruction()));
    } else if (site.varargsElement() != null) {
      code.add(intoNewArray(site.varargsElement()));
    }
    method.instructions.insertBefore(site.code().instruction(), code);
  }

  private static void narrowToFloat(Flow.OperandMarker marker, InsnList code) {
    for (Flow arm : marker.argument().arms(promotion -> {})) {
      // By way of a double, a long would be rounded twice.
      if (arm.instruction().getOpcode() == Opcodes.L2D) {
        code.insertBefore(arm.instruction(), new InsnNode(Opcodes.L2F));
        code.set(arm.instruction(), new InsnNode(Opcodes.F2D));
      }
    }
    code.insertBefore(marker.instruction(), new InsnNode(Opcodes.D2F));
  }

  private static void popOperands(Flow flow, InsnList code) {
    if (flow instanceof Flow.OperandMarker marker) {
      code.insertBefore(marker.instruction(), pop(marker.argument().type()));
    } else if (flow instanceof Flow.Opaque) {
      code.insert(flow.instruction(), pop(flow.type()));
    }
    flow.inputs().forEach(input -> popOperands(input, code));
  }

  private static InsnNode pop(Type type) {
    return new InsnNode(type.getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
  }

  private static InsnList callWithBigDecimal(MethodInsnNode factory) {
    InsnList code = new InsnList();
    code.add(new TypeInsnNode(Opcodes.CHECKCAST, Type.getInternalName(BigDecimal.class)));
    String descriptor =
        Type.getMethodDescriptor(Type.getReturnType(factory.desc), Type.getType(BigDecimal.class));
    code.add(
        new MethodInsnNode(
            factory.getOpcode(), factory.owner, factory.name, descriptor, factory.itf));
    return code;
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

  private InsnList throughVariables(Replacement site, MethodNode method) {
    Lifted lifted = site.lifted();
    InsnList code = method.instructions;
    AbstractInsnNode firstArm =
        lifted.arms().stream()
            .map(Lifted.Arm::end)
            .min(Comparator.comparingInt(code::indexOf))
            .orElseThrow();
    Temporaries pool = temporaries.computeIfAbsent(method, Temporaries::new);
    AbstractInsnNode entry = pool.entryOf(firstArm, site.code().instruction());
    int size = lifted.operands().stream().mapToInt(Type::getSize).sum();
    Variables variables =
        new Variables(lifted.operands(), pool.reserve(entry, site.code().instruction(), size));
    for (Lifted.Arm arm : lifted.arms()) {
      InsnList end = variables.store(arm.onStack());
      end.add(new IntInsnNode(Opcodes.SIPUSH, arm.position()));
      end.add(variables.access(Opcodes.ISTORE, arm.selector()));
      code.insert(arm.end(), end);
    }
    InsnList gather = variables.store(lifted.onStack());
    for (int operand = 0; operand < lifted.operands().size(); operand++) {
      gather.add(variables.access(Opcodes.ILOAD, operand));
      if (!lifted.onStack().contains(operand) && !isAlwaysStored(operand, lifted.expression())) {
        // The operands of the arms that do not run must be zero or null.
        code.insertBefore(entry, variables.clear(operand));
      }
    }
    return gather;
  }

  /** Whether the operand is the selector of a conditional that is in no other conditional. */
  private static boolean isAlwaysStored(int operand, Expression expression) {
    return expression instanceof Expression.Choice choice
        ? choice.selector() == operand
        : expression.parts().stream().anyMatch(part -> isAlwaysStored(operand, part));
  }

  /** One local variable for each operand, in a row. */
  private record Variables(List<Type> types, int firstSlot) {
    InsnList store(List<Integer> onStack) {
      InsnList code = new InsnList();
      onStack.forEach(operand -> code.insert(access(Opcodes.ISTORE, operand)));
      return code;
    }

    InsnList clear(int operand) {
      InsnList code = new InsnList();
      code.add(
          new InsnNode(
              switch (types.get(operand).getSort()) {
                case Type.OBJECT -> Opcodes.ACONST_NULL;
                case Type.LONG -> Opcodes.LCONST_0;
                case Type.FLOAT -> Opcodes.FCONST_0;
                case Type.DOUBLE -> Opcodes.DCONST_0;
                default -> Opcodes.ICONST_0;
              }));
      code.add(access(Opcodes.ISTORE, operand));
      return code;
    }

    VarInsnNode access(int intOpcode, int operand) {
      int slot = firstSlot + types.stream().limit(operand).mapToInt(Type::getSize).sum();
      return new VarInsnNode(types.get(operand).getOpcode(intOpcode), slot);
    }
  }
}
