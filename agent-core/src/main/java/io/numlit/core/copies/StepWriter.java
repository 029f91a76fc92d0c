package io.numlit.core.copies;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.commons.InstructionAdapter.OBJECT_TYPE;

import io.numlit.core.copies.ValueFlow.Use;
import io.numlit.core.plans.PlanWriter;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.WitnessKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Writes one step of a copy. Inputs that may not fit their roles are tested, and if one does not,
 * the original instruction runs. So a null or a value of another type does what it always did.
 */
final class StepWriter {
  /**
   * Where an input waits. A certain operand of a site has only its shadow.
   *
   * @param fits whether it needs no test. The operand of an arm may fit without being certain,
   *     since it is null when the arm is not chosen.
   */
  private record Input(
      Type type, Role role, int slot, @Nullable Shadow shadow, boolean fits, boolean certain) {
    Shadow number() {
      return requireNonNull(shadow);
    }
  }

  private final ShadowCode shadows;
  private final LateLoads lateLoads;
  private final InstructionAdapter code;
  private final Unboxing unboxing;
  private final AbstractInsnNode instruction;
  private final Step step;
  private final int position;
  private final List<Input> inputs = new ArrayList<>();

  StepWriter(ShadowCode shadows, LateLoads lateLoads, AbstractInsnNode instruction, Step step) {
    this.lateLoads = lateLoads;
    this.shadows = shadows;
    this.code = shadows.code;
    this.unboxing = shadows.unboxing;
    this.instruction = instruction;
    this.step = step;
    this.position = unboxing.flow.depthAt(instruction) - step.inputs().size();
  }

  void write() {
    for (int i = step.inputs().size() - 1; i >= 0; i--) {
      inputs.add(0, take(i, lateLoads.of(new Use(instruction, i))));
    }
    if (step instanceof Step.Boxed) {
      original();
    } else if (inputs.stream().allMatch(Input::fits)) {
      onPrimitives();
    } else {
      Label misfit = new Label();
      Label end = new Label();
      test(misfit);
      onPrimitives();
      code.goTo(end);
      code.mark(misfit);
      original();
      code.mark(end);
    }
  }

  private Input take(int index, @Nullable VarInsnNode lateLoad) {
    Use use = new Use(instruction, index);
    Type type = step.inputs().get(index);
    Role role = step.roles().get(index);
    boolean fits = unboxing.surelyFits(use);
    boolean number = role == Role.NUMBER;
    boolean certain = number && unboxing.isCertain(use);
    if (lateLoad != null) {
      Shadow shadow = number ? shadows.ofVariable(lateLoad.var) : null;
      return new Input(type, role, lateLoad.var, shadow, fits, certain);
    }
    Shadow shadow = number ? shadows.ofStack(position + index) : null;
    if (shadow != null && !unboxing.isShadowed(use)) {
      shadows.adopt(shadow, false);
    }
    if (certain && step instanceof Step.OfSite) {
      code.pop();
      return new Input(type, role, -1, shadow, true, true);
    }
    int slot = shadows.spillSlot(index, type);
    code.store(slot, type);
    return new Input(type, role, slot, shadow, fits, certain);
  }

  private void test(Label misfit) {
    if (!(step instanceof Step.OfSite site)) {
      inputs.forEach(input -> test(input, misfit));
      return;
    }
    if (site.stored().site().witness() != WitnessKind.NONE) {
      test(inputs.get(inputs.size() - 1), misfit);
    }
    test(site.stored().site().expression(), misfit);
  }

  /** The operands of the arms that were not chosen are null, and must not be tested. */
  private void test(Expression expression, Label misfit) {
    if (expression instanceof Expression.Operand operand) {
      test(inputs.get(operand.index()), misfit);
    } else if (expression instanceof Expression.Choice choice) {
      for (int arm = 0; arm < choice.arms().size(); arm++) {
        if (needsTest(choice.arms().get(arm))) {
          Label next = new Label();
          PlanWriter.jumpUnlessChosen(code, inputs.get(choice.selector()).slot(), arm, next);
          test(choice.arms().get(arm), misfit);
          code.mark(next);
        }
      }
    } else {
      expression.parts().forEach(part -> test(part, misfit));
    }
  }

  private boolean needsTest(Expression expression) {
    return (expression instanceof Expression.Operand operand && !inputs.get(operand.index()).fits())
        || expression.parts().stream().anyMatch(this::needsTest);
  }

  private void test(Input input, Label misfit) {
    if (input.fits()) {
      return;
    } else if (input.role() == Role.NUMBER) {
      shadows.jumpUnlessWrapper(input.number(), misfit);
    } else {
      code.load(input.slot(), OBJECT_TYPE);
      RoleTests.jumpUnlessFits(code, input.role(), shadows.wrapper, misfit);
    }
  }

  private void onPrimitives() {
    if (step instanceof Step.Call call) {
      inputs.forEach(input -> code.load(input.slot(), input.type()));
      inputs.stream()
          .filter(input -> input.role() == Role.NUMBER)
          .forEach(input -> shadows.loadPrimitive(input.number()));
      call.callee().invoke(code);
    } else {
      plan((Step.Inlined) step);
    }
    if (step.givesPrimitive()) {
      Shadow result = shadows.ofResult(instruction, position);
      shadows.storePrimitive(result, unboxing.needsFlag(instruction));
      if (unboxing.needsBox(instruction)) {
        shadows.loadBox(result);
      } else {
        code.aconst(null);
      }
    } else {
      adoptResult(step.givesNewBox());
    }
  }

  private void plan(Step.Inlined site) {
    PlanWriter writer = new PlanWriter(code, this::variableOf, shadows::newSlot);
    if (step.givesNumber()) {
      writer.write(site.plan(), shadows.wrapper.primitive());
    } else if (unboxing.flow.usesOf(instruction).stream().allMatch(StepWriter::testsForZero)) {
      writer.writeTest(site.plan());
    } else {
      writer.write(site.plan(), step.result());
    }
  }

  private static boolean testsForZero(Use use) {
    return use.user().getOpcode() == Opcodes.IFEQ || use.user().getOpcode() == Opcodes.IFNE;
  }

  private PlanWriter.Variable variableOf(int index) {
    Input input = inputs.get(index);
    if (input.role() != Role.NUMBER) {
      return new PlanWriter.Variable(input.type(), input.slot());
    }
    VarInsnNode source = lateLoads.sourceOfArm(new Use(instruction, index));
    Shadow shadow = source == null ? input.number() : shadows.ofVariable(source.var);
    return new PlanWriter.Variable(shadows.wrapper.primitive(), shadow.primitive());
  }

  private void original() {
    for (Input input : inputs) {
      if (input.role() != Role.NUMBER) {
        code.load(input.slot(), input.type());
      } else if (step instanceof Step.OfSite) {
        shadows.loadEither(
            input.slot(), input.number(), input.certain(), () -> shadows.loadBox(input.number()));
      } else {
        shadows.ensureBox(input.slot(), input.number(), input.certain());
        code.load(input.slot(), input.type());
      }
    }
    instruction.accept(code);
    adoptResult(step instanceof Step.Boxed);
  }

  private void adoptResult(boolean isNewBox) {
    if (step.givesNumber() && unboxing.needsShadow(instruction)) {
      shadows.adopt(
          shadows.ofResult(instruction, position), isNewBox && !unboxing.needsBox(instruction));
    }
  }
}
