package io.numlit.core.twin.constants;

import io.numlit.core.scan.Instructions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Follows a static initializer as it fills arrays with constants. */
final class InitialArrays {
  private final Deque<Object> stack = new ArrayDeque<>();

  private InitialArrays() {}

  /** What the field is given, as nested lists of numbers; null if that is anything else. */
  static @Nullable Object of(ClassNode owner, String fieldName) {
    InitialArrays arrays = new InitialArrays();
    for (MethodNode method : owner.methods) {
      if (method.name.equals("<clinit>")) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof FieldInsnNode field
              && field.getOpcode() == Opcodes.PUTSTATIC
              && field.owner.equals(owner.name)
              && field.name.equals(fieldName)) {
            return arrays.stack.peek() instanceof Elements array ? array.toList() : null;
          } else if (instruction.getOpcode() >= 0 && !arrays.follow(instruction)) {
            arrays.stack.clear();
          }
        }
      }
    }
    return null;
  }

  /** False for an instruction that no table of constants needs. */
  private boolean follow(AbstractInsnNode instruction) {
    Object constant = Instructions.constant(instruction);
    int opcode = instruction.getOpcode();
    if (constant != null) {
      stack.push(constant);
    } else if (opcode == Opcodes.DUP && !stack.isEmpty()) {
      stack.push(stack.element());
    } else if ((opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY)
        && stack.poll() instanceof Integer length) {
      boolean whole = instruction instanceof IntInsnNode type && type.operand == Opcodes.T_LONG;
      stack.push(new Elements(length, whole ? (Object) 0L : (Object) 0.0, new HashMap<>()));
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE && stack.size() >= 3) {
      Object value = stack.pop();
      if (!(stack.pop() instanceof Integer index && stack.pop() instanceof Elements array)) {
        return false;
      }
      array.stored().put(index, value);
    } else {
      return false;
    }
    return true;
  }

  /** An array. The Eclipse compiler does not store the zeros. */
  private record Elements(int length, Object zero, Map<Integer, Object> stored) {
    List<Object> toList() {
      return IntStream.range(0, length)
          .mapToObj(index -> stored.getOrDefault(index, zero))
          .map(value -> value instanceof Elements row ? row.toList() : value)
          .toList();
    }
  }
}
