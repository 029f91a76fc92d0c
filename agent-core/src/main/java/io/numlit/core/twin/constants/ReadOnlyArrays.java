package io.numlit.core.twin.constants;

import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.twin.DeclaredMethod;
import io.numlit.core.twin.StackUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Proves that the array in a private field is only ever read, by following it wherever it goes. */
final class ReadOnlyArrays {
  private static final Set<String> READERS_OF_A_ROW = Set.of("copyOf", "copyOfRange", "stream");
  private static final Set<String> READERS = Set.of("toString", "deepToString");

  private final ClassFiles files;
  private final Hierarchy hierarchy;
  private final Map<String, ClassNode> classes = new HashMap<>();
  private final Map<String, Boolean> fields = new HashMap<>();

  ReadOnlyArrays(ClassFiles files, Hierarchy hierarchy) {
    this.files = files;
    this.hierarchy = hierarchy;
  }

  /** The class with its code. */
  ClassNode classOf(String name) {
    return classes.computeIfAbsent(
        name, key -> ClassFiles.parse(files.bytes(key).orElseThrow(), ClassReader.SKIP_FRAMES));
  }

  boolean isNeverChanged(FieldInsnNode field) {
    return fields.computeIfAbsent(field.owner + "." + field.name, key -> isReadOnlyInNest(field));
  }

  private boolean isReadOnlyInNest(FieldInsnNode field) {
    ClassNode owner = classOf(field.owner);
    ClassNode host = owner.nestHostClass == null ? owner : classOf(owner.nestHostClass);
    List<String> nest = new ArrayList<>(List.of(host.name));
    nest.addAll(Objects.requireNonNullElse(host.nestMembers, List.of()));
    Predicate<AbstractInsnNode> loadsField =
        instruction ->
            instruction instanceof FieldInsnNode load
                && load.getOpcode() == GETSTATIC
                && load.owner.equals(field.owner)
                && load.name.equals(field.name);
    Set<String> followed = new HashSet<>();
    for (String member : nest) {
      if (files.header(member).isEmpty()) {
        return false;
      }
      for (MethodNode method : classOf(member).methods) {
        if (Stream.of(method.instructions.toArray()).anyMatch(loadsField)
            && !onlyReads(member, method, new Follower(loadsField, -1), followed)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean onlyReads(
      String owner, MethodNode method, Follower follower, Set<String> followed) {
    @Nullable Frame<BasicValue>[] frames = StackUse.frames(owner, method, follower);
    for (int i = 0; i < frames.length; i++) {
      AbstractInsnNode instruction = method.instructions.get(i);
      Frame<BasicValue> frame = frames[i];
      if (frame != null && instruction.getOpcode() >= 0) {
        List<BasicValue> taken = StackUse.takenBy(instruction, frame);
        for (int position = 0; position < taken.size(); position++) {
          if (isFollowed(taken.get(position)) && !reads(instruction, taken, position, followed)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean reads(
      AbstractInsnNode instruction, List<BasicValue> taken, int position, Set<String> followed) {
    int opcode = instruction.getOpcode();
    if (!(instruction instanceof MethodInsnNode call)) {
      return switch (opcode) {
        case DALOAD, LALOAD, AALOAD, ARRAYLENGTH, ASTORE, IFNULL, IFNONNULL -> true;
        default -> opcode >= POP && opcode <= SWAP;
      };
    }
    // The copy of an array of arrays would share its rows.
    boolean row = taken.get(position).getType().getDimensions() == 1;
    if (call.owner.equals("java/util/Arrays")) {
      return READERS.contains(call.name) || (row && READERS_OF_A_ROW.contains(call.name));
    } else if (call.name.equals("clone") && call.owner.startsWith("[")) {
      return row;
    } else if (call.owner.equals("java/lang/System")) {
      return row && position == 0 && call.name.equals("arraycopy");
    }
    int slot = taken.subList(0, position).stream().mapToInt(BasicValue::getSize).sum();
    return DeclaredMethod.calledBy(call, hierarchy)
        .filter(callee -> !callee.canBeOverridden() && !callee.has(ACC_NATIVE))
        .filter(callee -> onlyReadsParameter(callee, slot, followed))
        .isPresent();
  }

  private boolean onlyReadsParameter(DeclaredMethod callee, int slot, Set<String> followed) {
    String owner = callee.owner().name;
    MethodNode header = callee.method();
    if (!followed.add(owner + "." + header.name + header.desc + slot)) {
      return true; // Any fault in it is found where it was first met.
    }
    Follower follower = new Follower(instruction -> false, slot);
    return classOf(owner).methods.stream()
            .filter(method -> method.name.equals(header.name) && method.desc.equals(header.desc))
            .allMatch(method -> onlyReads(owner, method, follower, followed))
        && follower.foundParameter;
  }

  /** ASM's own values never have an array type. */
  private static boolean isFollowed(BasicValue value) {
    return value.getType() != null && value.getType().getSort() == Type.ARRAY;
  }

  /** Marks each value that may be the array or one of its rows. */
  private static final class Follower extends BasicInterpreter {
    private final Predicate<AbstractInsnNode> loadsField;
    private final int parameterSlot;

    /** Stays false for a parameter that is declared as {@code Object}, where the trail is lost. */
    boolean foundParameter;

    Follower(Predicate<AbstractInsnNode> loadsField, int parameterSlot) {
      super(ASM9);
      this.loadsField = loadsField;
      this.parameterSlot = parameterSlot;
    }

    @Override
    public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      boolean followed =
          local == parameterSlot
              && type.getSort() == Type.ARRAY
              && type.getElementType().getSort() != Type.OBJECT;
      foundParameter |= followed;
      return followed ? new BasicValue(type) : newValue(type);
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
      return loadsField.test(instruction)
          ? new BasicValue(Type.getType(((FieldInsnNode) instruction).desc))
          : super.newOperation(instruction);
    }

    @Override
    public BasicValue binaryOperation(
        AbstractInsnNode instruction, BasicValue array, BasicValue index) throws AnalyzerException {
      return instruction.getOpcode() == AALOAD
              && isFollowed(array)
              && array.getType().getDimensions() > 1
          ? new BasicValue(Type.getType(array.getType().getDescriptor().substring(1)))
          : super.binaryOperation(instruction, array, index);
    }

    @Override
    public BasicValue merge(BasicValue known, BasicValue other) {
      if (isFollowed(known) && isFollowed(other)) {
        return known.getType().getDimensions() >= other.getType().getDimensions() ? known : other;
      }
      return isFollowed(known) ? known : isFollowed(other) ? other : super.merge(known, other);
    }
  }
}
