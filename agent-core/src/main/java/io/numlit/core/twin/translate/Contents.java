package io.numlit.core.twin.translate;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.twin.NumberKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Follows which references of a plain method hold values of {@code T} in its twin. */
final class Contents extends BasicInterpreter {
  /** An array of T, or of such arrays. Any other array of the kind is one from outside. */
  static final BasicValue ARRAY = named("array");

  /** A T that the plain method has boxed. */
  static final BasicValue BOXED = named("boxed");

  /** One of those two on some paths, and something else on others. */
  static final BasicValue MIXED = named("mixed");

  private static final BasicValue NULL = named("null");

  /** An {@code Object[]} that the method made, as for the varargs of a message. */
  static final BasicValue OBJECTS = named("objects");

  private final NumberKind kind;
  private final Function<MethodInsnNode, CallRole> roles;
  private final Set<AbstractInsnNode> tables;

  Contents(
      NumberKind kind, Function<MethodInsnNode, CallRole> roles, Set<AbstractInsnNode> tables) {
    super(ASM9);
    this.kind = kind;
    this.roles = roles;
    this.tables = tables;
  }

  private static BasicValue named(String name) {
    return new BasicValue(Type.getObjectType(name));
  }

  /** Whether the value is a reference that holds a T on any path. */
  static boolean holdsT(BasicValue value) {
    return value.equals(ARRAY) || value.equals(BOXED) || value.equals(MIXED);
  }

  /** Whether the value can stand where the twin has an array of T. */
  static boolean isArrayOrNull(BasicValue value) {
    return value.equals(ARRAY) || value.equals(NULL);
  }

  /** The type of the array that the instruction makes, if its elements are of the kind. */
  static Optional<Type> arrayMadeBy(AbstractInsnNode instruction, NumberKind kind) {
    String descriptor =
        switch (instruction.getOpcode()) {
          case NEWARRAY ->
              switch (((IntInsnNode) instruction).operand) {
                case T_DOUBLE -> "[D";
                case T_LONG -> "[J";
                default -> "V";
              };
          case ANEWARRAY -> "[" + Type.getObjectType(((TypeInsnNode) instruction).desc);
          case MULTIANEWARRAY -> ((MultiANewArrayInsnNode) instruction).desc;
          default -> "V";
        };
    return Optional.of(Type.getType(descriptor)).filter(kind::isArray);
  }

  @Override
  public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
    return kind.isArray(type) ? ARRAY : newValue(type);
  }

  @Override
  public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    if (instruction.getOpcode() == ACONST_NULL) {
      return NULL;
    }
    return instruction.getOpcode() == GETSTATIC && tables.contains(instruction)
        ? ARRAY
        : super.newOperation(instruction);
  }

  @Override
  public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
      throws AnalyzerException {
    if (arrayMadeBy(instruction, kind).isPresent()) {
      return ARRAY;
    } else if (instruction.getOpcode() == ANEWARRAY
        && ((TypeInsnNode) instruction).desc.equals("java/lang/Object")) {
      return OBJECTS;
    }
    return instruction.getOpcode() == CHECKCAST ? value : super.unaryOperation(instruction, value);
  }

  @Override
  public BasicValue binaryOperation(
      AbstractInsnNode instruction, BasicValue first, BasicValue second) throws AnalyzerException {
    return instruction.getOpcode() == AALOAD
        ? like(first)
        : super.binaryOperation(instruction, first, second);
  }

  /** A row of an array of arrays, or its copy. */
  private static BasicValue like(BasicValue array) {
    return array.equals(OBJECTS) ? BasicValue.REFERENCE_VALUE : array;
  }

  @Override
  public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
      throws AnalyzerException {
    BasicValue plain = super.naryOperation(instruction, values);
    if (!(instruction instanceof MethodInsnNode call)) {
      return arrayMadeBy(instruction, kind).isPresent() ? ARRAY : plain;
    }
    return switch (roles.apply(call)) {
      case TWIN -> kind.isArray(Type.getReturnType(call.desc)) ? ARRAY : plain;
      case BOX -> BOXED;
      case COPY_OF_ROW -> ARRAY;
      case COPY_OF_ROWS -> like(values.get(0));
      default -> plain;
    };
  }

  @Override
  public BasicValue merge(BasicValue known, BasicValue other) {
    if (known.equals(other)) {
      return known;
    } else if (!known.isReference() || !other.isReference()) {
      return BasicValue.UNINITIALIZED_VALUE;
    } else if (known.equals(NULL) || other.equals(NULL)) {
      return known.equals(NULL) ? other : known;
    }
    return holdsT(known) || holdsT(other) ? MIXED : BasicValue.REFERENCE_VALUE;
  }
}
