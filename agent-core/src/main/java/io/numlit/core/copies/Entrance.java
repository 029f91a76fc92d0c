package io.numlit.core.copies;

import static org.objectweb.asm.commons.InstructionAdapter.OBJECT_TYPE;

import io.numlit.core.plans.CopyNames;
import io.numlit.core.plans.Wrapper;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The way from a method into its copies. The method gets a single branch, which is on no line. A
 * chooser makes the tests, and an entrance calls the chosen copy; coverage tools ignore both.
 */
final class Entrance {
  /** The choice that leads back to the method itself. A copy's is its position, from 1. */
  private static final int DETOUR = -1;

  private final ClassNode owner;
  private final MethodNode method;
  private final List<Copy> copies;
  private final List<Type> inputs;
  private final int firstFreeSlot;
  private final MethodNode chooser;
  private final MethodNode entrance;
  private final List<AbstractInsnNode> branch = new ArrayList<>();

  /** {@code number} is different for each method of the class. */
  Entrance(ClassNode owner, MethodNode method, List<Copy> copies, int number) {
    this.owner = owner;
    this.method = method;
    this.copies = copies;
    this.inputs = CopySignature.inputsOf(owner, method);
    this.firstFreeSlot = CopySignature.slotOf(inputs, inputs.size());
    String parameters = method.desc.substring(0, method.desc.indexOf(')'));
    int access = (method.access & Opcodes.ACC_STATIC) | Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC;
    String result = Type.getReturnType(method.desc).getDescriptor();
    chooser =
        new MethodNode(access, CopyNames.CHOOSER_PREFIX + number, parameters + ")I", null, null);
    entrance =
        new MethodNode(
            access, CopyNames.ENTRANCE_PREFIX + number, parameters + "I)" + result, null, null);
  }

  /** The most bytes that a method grows by. */
  static int growthOf(MethodNode method) {
    return 4 * (Type.getArgumentCount(method.desc) + 1) + 20;
  }

  /** Whether anything tells on entry that the copy is the one to run. */
  static boolean canChoose(Copy copy) {
    return hasTestedParameter(copy) || !Clues.of(copy.unboxing()).isEmpty();
  }

  private static boolean hasTestedParameter(Copy copy) {
    return copy.signature().roles().stream().anyMatch(role -> role != Role.OTHER);
  }

  /** Keeps the exception on the stack. */
  static void hideFrames(InstructionAdapter code) {
    code.dup();
    code.invokestatic(CopyNames.COPIES, "hideEntrances", "(Ljava/lang/Throwable;)V", false);
  }

  /** Changes the method, and returns the two that it then calls. */
  List<MethodNode> install() {
    writeChooser(new InstructionAdapter(chooser));
    writeEntrance(new InstructionAdapter(entrance));
    addBranch();
    return List.of(chooser, entrance);
  }

  /** Takes the branch out of the method again. */
  void uninstall() {
    branch.forEach(method.instructions::remove);
  }

  private void writeChooser(InstructionAdapter code) {
    List<AbstractInsnNode> guessedFrom = List.of();
    for (int i = 0; i < copies.size(); i++) {
      Copy copy = copies.get(i);
      Wrapper wrapper = copy.signature().wrapper();
      Label next = new Label();
      if (hasTestedParameter(copy)) {
        testParameters(code, copy.signature(), next);
      } else {
        if (guessedFrom.isEmpty()) {
          guessedFrom = Clues.of(copy.unboxing());
          guess(code, guessedFrom);
          code.store(firstFreeSlot, OBJECT_TYPE);
        }
        code.load(firstFreeSlot, OBJECT_TYPE);
        RoleTests.jumpUnlessFits(code, Role.CLASS, wrapper, next);
      }
      ask(code, "permitted", wrapper.boxed());
      code.ifeq(next);
      code.iconst(i + 1);
      code.areturn(Type.INT_TYPE);
      code.mark(next);
    }
    ask(code, "detour");
    code.iconst(DETOUR);
    code.mul(Type.INT_TYPE);
    code.areturn(Type.INT_TYPE);
  }

  private void testParameters(InstructionAdapter code, CopySignature signature, Label misfit) {
    for (int i = 0; i < inputs.size(); i++) {
      if (signature.roles().get(i) != Role.OTHER) {
        code.load(CopySignature.slotOf(inputs, i), OBJECT_TYPE);
        RoleTests.jumpUnlessFits(code, signature.roles().get(i), signature.wrapper(), misfit);
      }
    }
  }

  /** Leaves the first guess that is not null. */
  private static void guess(InstructionAdapter code, List<AbstractInsnNode> clues) {
    Label end = new Label();
    for (int i = 0; i < clues.size(); i++) {
      if (i > 0) {
        code.dup();
        code.ifnonnull(end);
        code.pop();
      }
      Clues.load(code, clues.get(i));
      code.invokestatic(CopyNames.COPIES, "guess", RoleTests.OBJECT_TO_CLASS, false);
    }
    code.mark(end);
  }

  private static void ask(InstructionAdapter code, String question, Object... classes) {
    MethodType type =
        MethodType.methodType(
                CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class)
            .appendParameterTypes(Stream.of(classes).<Class<?>>map(c -> Class.class).toList());
    Handle bootstrap =
        new Handle(
            Opcodes.H_INVOKESTATIC, CopyNames.COPIES, question, type.descriptorString(), false);
    code.invokedynamic(question, "()Z", bootstrap, classes);
  }

  private void writeEntrance(InstructionAdapter code) {
    Type result = Type.getReturnType(method.desc);
    Label start = new Label();
    Label detour = new Label();
    Label handler = new Label();
    List<Label> cases = new ArrayList<>();
    copies.forEach(copy -> cases.add(new Label()));
    code.visitTryCatchBlock(start, handler, handler, null);
    code.mark(start);
    loadInputs(code);
    code.load(firstFreeSlot, Type.INT_TYPE);
    code.tableswitch(1, copies.size(), detour, cases.toArray(Label[]::new));
    for (int i = 0; i < copies.size(); i++) {
      code.mark(cases.get(i));
      callCopy(code, copies.get(i).signature());
      code.areturn(result);
    }
    code.mark(detour);
    CopySignature.invokeOwn(code, owner, method);
    code.areturn(result);
    code.mark(handler);
    hideFrames(code);
    code.athrow();
  }

  private void callCopy(InstructionAdapter code, CopySignature copy) {
    for (int i = 0; i < inputs.size(); i++) {
      if (copy.roles().get(i) == Role.NUMBER) {
        code.load(CopySignature.slotOf(inputs, i), OBJECT_TYPE);
        copy.wrapper().unbox(code);
      }
    }
    copy.invoke(code);
    if (copy.returns() == CopySignature.Returns.PRIMITIVE) {
      copy.wrapper().box(code);
    }
  }

  private void loadInputs(InstructionAdapter code) {
    for (int i = 0; i < inputs.size(); i++) {
      code.load(CopySignature.slotOf(inputs, i), inputs.get(i));
    }
  }

  private void addBranch() {
    MethodNode added = new MethodNode();
    InstructionAdapter code = new InstructionAdapter(added);
    Label body = new Label();
    loadInputs(code);
    CopySignature.invokeOwn(code, owner, chooser);
    code.dup();
    code.store(firstFreeSlot, Type.INT_TYPE);
    code.ifeq(body);
    loadInputs(code);
    code.load(firstFreeSlot, Type.INT_TYPE);
    CopySignature.invokeOwn(code, owner, entrance);
    code.areturn(Type.getReturnType(method.desc));
    code.mark(body);
    // Tools take the variables that begin at the first instruction for the parameters.
    LabelNode start = new LabelNode();
    if (method.localVariables != null) {
      method.localVariables.stream()
          .filter(variable -> variable.index < firstFreeSlot && isAtStart(variable.start))
          .forEach(variable -> variable.start = start);
    }
    added.instructions.forEach(branch::add);
    method.instructions.insert(added.instructions);
    method.instructions.insert(start);
  }

  private static boolean isAtStart(AbstractInsnNode label) {
    AbstractInsnNode before = label.getPrevious();
    return before == null || (before.getOpcode() < 0 && isAtStart(before));
  }
}
