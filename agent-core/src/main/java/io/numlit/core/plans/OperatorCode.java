package io.numlit.core.plans;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.FLOAT_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;

import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.ops.FloatingOperators;
import io.numlit.runtime.ops.IntegerOperators;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Node;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * The opcodes that do what the run time's operators of the wrappers do. Each method returns the
 * type that it leaves on the stack, or null for a call that it does not know.
 */
final class OperatorCode {
  /** The int form of each opcode whose operands and result are of one type. */
  private static final Map<String, Integer> OPCODES =
      Map.of(
          "add", Opcodes.IADD,
          "subtract", Opcodes.ISUB,
          "multiply", Opcodes.IMUL,
          "divide", Opcodes.IDIV,
          "remainder", Opcodes.IREM,
          "negate", Opcodes.INEG,
          "and", Opcodes.IAND,
          "or", Opcodes.IOR,
          "xor", Opcodes.IXOR);

  private final PlanWriter writer;
  private final InstructionAdapter code;

  OperatorCode(PlanWriter writer) {
    this.writer = writer;
    this.code = writer.code;
  }

  @Nullable Type write(Node.Call call) {
    Node[] operands = call.operands;
    if (call.callee.owner == FloatingOperators.class) {
      return floating(call.callee.name, Type.getType(call.type), operands);
    } else if (PlanWriter.isCall(call, IntegerOperators.class, "toLong")) {
      return writer.writeNarrow(operands[0]);
    } else if (call.callee.owner == IntegerOperators.class) {
      return operands[operands.length - 1] instanceof Node.Constant bits
          ? integer(call.callee.name, (Integer) bits.value(), operands)
          : null;
    } else if (PlanWriter.isCall(call, Long.class, "compare")) {
      writeAll(operands, 2, LONG_TYPE);
      code.lcmp();
      return INT_TYPE;
    } else if (PlanWriter.isCall(call, Orders.class, "zeroOrOne") && isSign(operands[0])) {
      writer.write(operands[0], INT_TYPE);
      code.iconst(1);
      code.and(INT_TYPE);
      return INT_TYPE;
    } else if (PlanWriter.isCall(call, Counts.class, "saturate")) {
      return saturated(operands[0]);
    }
    return null;
  }

  /** Whether the node gives only -1, 0 or 1. */
  private static boolean isSign(Node node) {
    return PlanWriter.isCall(node, Long.class, "compare")
        || PlanWriter.isCall(node, FloatingOperators.class, "compare");
  }

  private Type saturated(Node count) {
    if (!writer.writeNarrow(count).equals(INT_TYPE)) {
      code.lconst(Integer.MAX_VALUE);
      code.invokestatic("java/lang/Math", "min", "(JJ)J", false);
      code.lconst(Integer.MIN_VALUE);
      code.invokestatic("java/lang/Math", "max", "(JJ)J", false);
      code.cast(LONG_TYPE, INT_TYPE);
    }
    return INT_TYPE;
  }

  private @Nullable Type floating(String name, Type type, Node[] operands) {
    if (name.equals("compare")) {
      return comparison(operands);
    } else if (name.equals("toFloat") && isNegatedFloat(operands[0])) {
      writer.write(PlanWriter.operandOf(operands[0]), FLOAT_TYPE);
      code.neg(FLOAT_TYPE);
      return type;
    } else if (name.equals("toFloat") || name.equals("toDouble")) {
      writer.convert(writer.writeNarrow(operands[0]), type);
      return type;
    }
    return opcode(name, type, operands, operands.length);
  }

  private static boolean isNegatedFloat(Node node) {
    return PlanWriter.isCall(node, FloatingOperators.class, "negate")
        && PlanWriter.operandOf(node).type == float.class;
  }

  private @Nullable Type comparison(Node[] operands) {
    Object unordered = operands[2] instanceof Node.Constant constant ? constant.value : null;
    if (unordered == null || Math.abs((Integer) unordered) != 1) {
      return null;
    }
    boolean single = operands[0].type == float.class && operands[1].type == float.class;
    Type type = single ? FLOAT_TYPE : DOUBLE_TYPE;
    writeAll(operands, 2, type);
    if ((Integer) unordered < 0) {
      code.cmpl(type);
    } else {
      code.cmpg(type);
    }
    return INT_TYPE;
  }

  private @Nullable Type integer(String name, int bits, Node[] operands) {
    if (bits != Integer.SIZE && bits != Long.SIZE) {
      return null;
    }
    Type type = bits == Long.SIZE ? LONG_TYPE : INT_TYPE;
    Node first = operands[0];
    return switch (name) {
      case "shiftLeft" -> shift(Opcodes.ISHL, type, operands);
      case "shiftRight" -> shift(Opcodes.ISHR, type, operands);
      case "unsignedShiftRight" -> shift(Opcodes.IUSHR, type, operands);
      case "not" -> opcode("xor", type, new Node[] {first, whole(-1)}, 2);
      case "abs", "min", "max", "floorDiv", "floorMod" -> ofMath(name, type, operands);
      case "addExact", "subtractExact", "multiplyExact", "divideExact" ->
          exact(name, first, operands[1], bits);
      case "negateExact" -> exact("subtractExact", whole(0), first, bits);
      case "incrementExact" -> exact("addExact", first, whole(1), bits);
      case "decrementExact" -> exact("subtractExact", first, whole(1), bits);
      default -> opcode(name, type, operands, operands.length - 1);
    };
  }

  private static Node whole(long value) {
    return Node.constant(long.class, value);
  }

  private @Nullable Type opcode(String name, Type type, Node[] operands, int count) {
    Integer opcode = OPCODES.get(name);
    if (opcode == null) {
      return null;
    }
    writeAll(operands, count, type);
    code.visitInsn(type.getOpcode(opcode));
    return type;
  }

  private Type shift(int opcode, Type type, Node[] operands) {
    writer.write(operands[0], type);
    writer.write(operands[1], INT_TYPE);
    code.visitInsn(type.getOpcode(opcode));
    return type;
  }

  private Type ofMath(String name, Type type, Node[] operands) {
    int count = operands.length - 1;
    writeAll(operands, count, type);
    Type[] parameters = Collections.nCopies(count, type).toArray(Type[]::new);
    code.invokestatic("java/lang/Math", name, Type.getMethodDescriptor(type, parameters), false);
    return type;
  }

  /** Math's methods of these names throw with other messages than a site does. */
  private Type exact(String name, Node left, Node right, int bits) {
    writeAll(new Node[] {left, right}, 2, LONG_TYPE);
    code.iconst(bits);
    code.invokestatic(CopyNames.COPIES, name, "(JJI)J", false);
    return LONG_TYPE;
  }

  private void writeAll(Node[] operands, int count, Type type) {
    for (int i = 0; i < count; i++) {
      writer.write(operands[i], type);
    }
  }
}
