package io.numlit.core.lift;

import io.numlit.core.scan.Instructions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.Value;

/** Follows int constants through the bit operators, which are also those of truth values. */
final class KnownInts extends Interpreter<KnownInts.Bits> {
  /** A value of any type, with the bits that are surely one and those that may be. */
  record Bits(int size, int surely, int possibly) implements Value {
    static final Bits ANY = new Bits(1, 0, -1);

    @Override
    public int getSize() {
      return size;
    }

    boolean isKnown() {
      return surely == possibly;
    }
  }

  private static final Bits TRUTH_VALUE = new Bits(1, 0, 1);
  private static final Bits WIDE = new Bits(2, 0, -1);

  // It knows the size of each result, and never looks at the operands.
  private final BasicInterpreter types = new BasicInterpreter();

  KnownInts() {
    super(Opcodes.ASM9);
  }

  private static Bits any(@Nullable BasicValue type) {
    return type != null && type.getSize() == 2 ? WIDE : Bits.ANY;
  }

  private static Bits resultOf(AbstractInsnNode instruction, @Nullable BasicValue type) {
    boolean truthValue =
        (instruction instanceof FieldInsnNode field && field.desc.equals("Z"))
            || (instruction instanceof MethodInsnNode call && call.desc.endsWith(")Z"));
    return truthValue ? TRUTH_VALUE : any(type);
  }

  @Override
  public Bits newValue(@Nullable Type type) {
    return any(types.newValue(type));
  }

  @Override
  public Bits newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    return Instructions.constant(instruction) instanceof Integer value
        ? new Bits(1, value, value)
        : resultOf(instruction, types.newOperation(instruction));
  }

  @Override
  public Bits copyOperation(AbstractInsnNode instruction, Bits value) {
    int opcode = instruction.getOpcode();
    return opcode == Opcodes.LLOAD || opcode == Opcodes.DLOAD ? WIDE : value;
  }

  @Override
  public Bits unaryOperation(AbstractInsnNode instruction, Bits value) throws AnalyzerException {
    return resultOf(instruction, types.unaryOperation(instruction, BasicValue.UNINITIALIZED_VALUE));
  }

  @Override
  public Bits binaryOperation(AbstractInsnNode instruction, Bits a, Bits b)
      throws AnalyzerException {
    return switch (instruction.getOpcode()) {
      case Opcodes.IAND -> new Bits(1, a.surely & b.surely, a.possibly & b.possibly);
      case Opcodes.IOR -> new Bits(1, a.surely | b.surely, a.possibly | b.possibly);
      case Opcodes.IXOR ->
          new Bits(
              1,
              (a.surely & ~b.possibly) | (b.surely & ~a.possibly),
              (a.possibly & ~b.surely) | (b.possibly & ~a.surely));
      default ->
          any(
              types.binaryOperation(
                  instruction, BasicValue.UNINITIALIZED_VALUE, BasicValue.UNINITIALIZED_VALUE));
    };
  }

  @Override
  public Bits ternaryOperation(AbstractInsnNode instruction, Bits a, Bits b, Bits c) {
    return Bits.ANY;
  }

  @Override
  public Bits naryOperation(AbstractInsnNode instruction, List<? extends Bits> values)
      throws AnalyzerException {
    return resultOf(instruction, types.naryOperation(instruction, List.of()));
  }

  @Override
  public void returnOperation(AbstractInsnNode instruction, Bits value, Bits expected) {}

  @Override
  public Bits merge(Bits a, Bits b) {
    return new Bits(Math.min(a.size, b.size), a.surely & b.surely, a.possibly | b.possibly);
  }
}
