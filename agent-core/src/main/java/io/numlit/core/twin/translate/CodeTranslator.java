package io.numlit.core.twin.translate;

import static io.numlit.core.twin.translate.Contents.ARRAY;
import static io.numlit.core.twin.translate.Contents.BOXED;
import static io.numlit.core.twin.translate.Contents.MIXED;
import static io.numlit.core.twin.translate.Contents.OBJECTS;
import static io.numlit.core.twin.translate.Contents.isArrayOrNull;
import static org.objectweb.asm.Opcodes.*;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.StackUse;
import io.numlit.core.twin.TwinFindings;
import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.TwinFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Changes the code of a plain method into that of its twin, in place. An instruction that takes a T
 * is refused unless there is a rule for it.
 */
final class CodeTranslator {
  private final String owner;
  private final MethodNode method;
  private final InsnList code;
  private final NumberKind kind;
  private final Map<AbstractInsnNode, Expression> constants;
  private final TwinFindings findings;
  private final Function<MethodInsnNode, CallRole> roles;
  private final Slots slots;
  private final Sites sites;
  private final Arithmetic arithmetic;
  private final CallTranslator calls;
  private final Refusals refusals;

  CodeTranslator(
      ClassNode owner,
      MethodNode method,
      NumberKind kind,
      Map<AbstractInsnNode, Expression> constants,
      Hierarchy hierarchy,
      TwinFindings findings) {
    this.owner = owner.name;
    this.method = method;
    this.code = method.instructions;
    this.kind = kind;
    this.constants = constants;
    this.findings = findings;
    Map<MethodInsnNode, CallRole> known = new HashMap<>();
    this.roles = call -> known.computeIfAbsent(call, key -> CallRole.of(key, kind, hierarchy));
    this.slots = new Slots(method, kind);
    String file = Objects.requireNonNullElse(owner.sourceFile, owner.name + ".class");
    // The witness moves the locals up by one slot at most.
    this.sites = new Sites(code, file, slots.witness, method.maxLocals + 1, findings);
    this.arithmetic = new Arithmetic(kind, sites);
    this.calls = new CallTranslator(kind, code, sites, hierarchy, findings);
    this.refusals = new Refusals(kind, findings);
  }

  void run() {
    @Nullable Frame<BasicValue>[] frames =
        StackUse.frames(owner, method, new Contents(kind, roles, constants.keySet()));
    Set<AbstractInsnNode> joins = joins();
    AbstractInsnNode[] instructions = code.toArray();
    int line = 0;
    for (int i = 0; i < instructions.length; i++) {
      AbstractInsnNode instruction = instructions[i];
      Frame<BasicValue> frame = frames[i];
      line = instruction instanceof LineNumberNode number ? number.line : line;
      if (joins.contains(instruction)) {
        sites.settleFrom(0);
      }
      if (frame != null && instruction.getOpcode() >= 0) {
        List<BasicValue> taken = StackUse.takenBy(instruction, frame);
        translate(new CodeStep(instruction, line, taken, frame.getStackSize() - taken.size()));
      }
    }
    Handlers.letRefusalsThrough(method, FinallyBlocks.guard(method, findings));
    Handlers.markFailures(method, sites.failing());
    if (method.localVariables != null) {
      method.localVariables.forEach(slots::move);
    }
  }

  /** The places that no term may reach across: paths part or meet there, or a handler changes. */
  private Set<AbstractInsnNode> joins() {
    Set<AbstractInsnNode> joins = new HashSet<>();
    method.tryCatchBlocks.forEach(
        block -> joins.addAll(List.of(block.start, block.end, block.handler)));
    for (AbstractInsnNode instruction : code) {
      int opcode = instruction.getOpcode();
      if (instruction instanceof JumpInsnNode jump) {
        joins.addAll(List.of(jump, jump.label));
      } else if ((opcode >= TABLESWITCH && opcode <= RETURN) || opcode == ATHROW) {
        // Cases need no entry: they are reached from the switch, or after a whole statement.
        joins.add(instruction);
      }
    }
    return joins;
  }

  private void translate(CodeStep step) {
    AbstractInsnNode instruction = step.instruction();
    Expression constant = constants.get(instruction);
    if (constant != null) {
      constant(step, constant);
    } else if (instruction instanceof MethodInsnNode call
        && roles.apply(call) == CallRole.FUNCTION) {
      if (!arithmetic.function(step, call)) {
        sites.settleFrom(step.position());
        refusals.passedTo(step, call);
      }
    } else if (!arithmetic.translate(step)
        && !(step.opcode() == POP2 && sites.discard(step.position(), kind.type()))) {
      sites.settleFrom(step.position());
      if (!translateOther(step)) {
        keep(step);
      }
    }
  }

  private void constant(CodeStep step, Expression formula) {
    AbstractInsnNode place = sites.absorb(step.instruction());
    if (step.instruction() instanceof FieldInsnNode table) {
      sites.emit(Term.constant(formula), kind.inTwin(Type.getType(table.desc)), place);
    } else {
      sites.await(step.position(), Term.constant(formula), place);
    }
  }

  /** False for an instruction that means the same in the twin, or else is an error. */
  private boolean translateOther(CodeStep step) {
    AbstractInsnNode instruction = step.instruction();
    int opcode = step.opcode();
    Optional<Type> made = Contents.arrayMadeBy(instruction, kind);
    if (instruction instanceof VarInsnNode variable) {
      slots.move(variable);
    } else if (instruction instanceof IincInsnNode increment) {
      increment.var = slots.of(increment.var);
    } else if (opcode >= POP && opcode <= SWAP) {
      replace(step, slots.shuffle(step));
    } else if (opcode == kind.type().getOpcode(IRETURN)) {
      replace(step, ARETURN);
    } else if (instruction instanceof MethodInsnNode call) {
      if (!calls.translate(step, call, roles.apply(call))) {
        enter(step, Type.getReturnType(call.desc), TwinNames.show(call.owner, call.name) + "(...)");
      }
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return calls.concatenation(step, call);
    } else if (made.isPresent()) {
      newArray(step, made.get());
    } else {
      return !step.taken().isEmpty() && !step.taken().contains(MIXED) && useOfReference(step);
    }
    return true;
  }

  private void newArray(CodeStep step, Type array) {
    List<Term> parts =
        new ArrayList<>(List.of(Term.constant(new Expression.JavaValue(array.getDimensions()))));
    parts.addAll(Collections.nCopies(step.taken().size(), Term.operand(Type.INT_TYPE)));
    sites.emit(
        Term.of(TwinFunction.NEW_ARRAY, parts),
        kind.inTwin(array),
        sites.absorb(step.instruction()));
  }

  private boolean useOfReference(CodeStep step) {
    int opcode = step.opcode();
    BasicValue first = step.value(0);
    if (opcode == kind.type().getOpcode(IALOAD) && isArrayOrNull(first)) {
      replace(step, AALOAD);
      return true;
    } else if (opcode == kind.type().getOpcode(IASTORE) && isArrayOrNull(first)) {
      replace(step, AASTORE);
      return true;
    }
    return switch (opcode) {
      case AALOAD, ARRAYLENGTH, IFNULL, IFNONNULL, MONITORENTER, MONITOREXIT -> true;
      case IF_ACMPEQ, IF_ACMPNE -> !step.taken().contains(BOXED);
      case AASTORE ->
          first.equals(ARRAY)
              ? requireArrayOfT(step, step.value(2))
              : first.equals(OBJECTS) && step.value(2).equals(BOXED);
      case ARETURN -> kind.isArray(Type.getReturnType(method.desc)) && requireArrayOfT(step, first);
      case CHECKCAST -> cast((TypeInsnNode) step.instruction(), first);
      default -> false;
    };
  }

  private boolean requireArrayOfT(CodeStep step, BasicValue value) {
    if (!isArrayOrNull(value)) {
      refusals.outsideArray(step);
    }
    return true;
  }

  private boolean cast(TypeInsnNode cast, BasicValue value) {
    Type target = Type.getObjectType(cast.desc);
    if (isArrayOrNull(value) && kind.isArray(target)) {
      // A null must fit both an array of T and one from outside.
      code.set(
          cast,
          value.equals(ARRAY)
              ? new TypeInsnNode(CHECKCAST, kind.inTwin(target).getInternalName())
              : new InsnNode(NOP));
      return true;
    } else if (value.equals(BOXED) && cast.desc.equals(kind.wrapper())) {
      cast.desc = Term.OBJECT.getInternalName();
    }
    return target.equals(Term.OBJECT) || cast.desc.equals(Term.OBJECT.getInternalName());
  }

  private void keep(CodeStep step) {
    int opcode = step.opcode();
    if (step.taken().stream().anyMatch(refusals::isT)) {
      refusals.narrowing(step);
    } else if (step.instruction() instanceof FieldInsnNode field) {
      enter(step, Type.getType(field.desc), TwinNames.show(field.owner, field.name));
    } else if (step.instruction() instanceof InvokeDynamicInsnNode call) {
      enter(step, Type.getReturnType(call.desc), call.name + "(...)");
    } else if (opcode == kind.type().getOpcode(IALOAD)) {
      enter(step, kind.type(), "an element of an array from outside");
    } else if (opcode == D2L || opcode == F2L) {
      enter(step, Type.LONG_TYPE, "a floating number cast to long");
    }
  }

  /** Converts what an instruction gives, if that is a number of the kind. */
  private void enter(CodeStep step, Type type, String what) {
    if (type.equals(kind.type())) {
      findings.enters(step.line(), what);
      sites.await(step.position(), Term.operand(type), step.instruction());
    }
  }

  private void replace(CodeStep step, int opcode) {
    code.set(step.instruction(), new InsnNode(opcode));
  }
}
