package io.numlit.core.copies;

import io.numlit.core.copies.ValueFlow.Use;
import io.numlit.runtime.site.Expression;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Which values of a copy are held as primitives.
 *
 * <p>The copy keeps the variables and the stack of its original. A <i>tracked</i> value also has a
 * {@link Shadow}: a primitive, and a flag that says whether the value is a wrapper and so the
 * primitive counts. While it does, the object may be null until something needs a box. A
 * <i>certain</i> value is known to be a wrapper, and needs no flag.
 */
final class Unboxing {
  final ValueFlow flow;
  final Map<AbstractInsnNode, Step> steps;

  private final Map<AbstractInsnNode, Role> parameterRoles;
  private final Predicate<Type> admitsWrapper;
  private final Set<AbstractInsnNode> mayLackBox;
  private final Set<AbstractInsnNode> tracked;
  private final Set<AbstractInsnNode> certain;
  private boolean returnsPrimitive;

  /** {@code parameterRoles} has what is known of the parameters on entry. */
  Unboxing(
      ValueFlow flow,
      Map<AbstractInsnNode, Step> steps,
      Map<AbstractInsnNode, Role> parameterRoles,
      Predicate<Type> admitsWrapper) {
    this.flow = flow;
    this.steps = steps;
    this.parameterRoles = parameterRoles;
    this.admitsWrapper = admitsWrapper;
    mayLackBox = findMayLackBox();
    tracked = findTracked();

    // A value in a loop depends on itself, so all are certain until shown otherwise.
    certain = new HashSet<>(mayLackBox);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (AbstractInsnNode node : mayLackBox) {
        changed |= certain.contains(node) && !staysCertain(node) && certain.remove(node);
      }
    }
  }

  /** The numbers that steps and parameters give, and all that hands those on. */
  private Set<AbstractInsnNode> findMayLackBox() {
    Deque<AbstractInsnNode> pending = new ArrayDeque<>(steps.keySet());
    pending.addAll(parameterRoles.keySet());
    pending.removeIf(node -> !givesNumber(node) && !isNumberParameter(node));

    Set<AbstractInsnNode> found = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      for (Use use : flow.usesOf(pending.pop())) {
        if (passesWrapper(use.user()) && canBeShadowed(use) && found.add(use.user())) {
          pending.push(use.user());
        }
      }
    }
    return found;
  }

  /** Those, the operands of steps, and all that hands either its value. */
  private Set<AbstractInsnNode> findTracked() {
    Deque<AbstractInsnNode> pending = new ArrayDeque<>(mayLackBox);
    for (AbstractInsnNode step : steps.keySet()) {
      for (int i = 0; i < flow.inputCount(step); i++) {
        Use use = new Use(step, i);
        if (roleOf(use) == Role.NUMBER && canBeShadowed(use)) {
          pending.addAll(flow.producers(use));
        }
      }
    }

    Set<AbstractInsnNode> found = new HashSet<>();
    while (!pending.isEmpty()) {
      Use input = new Use(pending.pop(), 0);
      if (found.add(input.user()) && flow.handsOn(input.user()) && canBeShadowed(input)) {
        pending.addAll(flow.producers(input));
      }
    }
    return found;
  }

  private boolean givesNumber(AbstractInsnNode instruction) {
    Step step = steps.get(instruction);
    return step != null && step.givesNumber();
  }

  boolean isNumberParameter(AbstractInsnNode producer) {
    return parameterRoles.get(producer) == Role.NUMBER;
  }

  private Role roleOf(Use use) {
    Step step = steps.get(use.user());
    return step == null ? Role.OTHER : step.roles().get(use.index());
  }

  private boolean passesWrapper(AbstractInsnNode instruction) {
    return flow.handsOn(instruction)
        && (!(instruction instanceof TypeInsnNode cast)
            || admitsWrapper.test(Type.getObjectType(cast.desc)));
  }

  /** Whether each producer of the input could fill a shadow that the user then finds. */
  private boolean canBeShadowed(Use use) {
    if (use.user().getOpcode() != Opcodes.ALOAD) {
      for (AbstractInsnNode made : flow.producers(use)) {
        if (!(passesWrapper(made) || givesNumber(made)) || flow.isShuffled(made)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean staysCertain(AbstractInsnNode node) {
    Step step = steps.get(node);
    if (step == null) {
      return flow.isParameter(node) || isCertain(new Use(node, 0));
    }
    boolean stays = step.givesPrimitive();
    for (int i = 0; stays && i < flow.inputCount(node); i++) {
      stays = surelyFits(new Use(node, i));
    }
    return stays;
  }

  /** Whether the input of a step fits its role without a test. */
  boolean surelyFits(Use use) {
    return switch (roleOf(use)) {
      case OTHER -> true;
      case NUMBER -> isCertain(use) || isCertainWhenChosen(use);
      case TYPE -> flow.origins(use).stream().allMatch(o -> parameterRoles.get(o) == Role.TYPE);
      case ARRAY, CLASS -> false;
    };
  }

  /** A site reads the operand of an arm only if that arm ran. */
  private boolean isCertainWhenChosen(Use use) {
    return storesOfArm(use).stream().anyMatch(certain::contains);
  }

  /**
   * The operand of a conditional's arm waits in a variable of its own. Returns the store that
   * clears it and then the one that sets it; nothing for any other input.
   */
  List<AbstractInsnNode> storesOfArm(Use use) {
    if (!(steps.get(use.user()) instanceof Step.OfSite site)
        || !isInArm(site.stored().site().expression(), use.index(), false)
        || !canBeShadowed(use)
        || flow.producers(use).size() != 1) {
      return List.of();
    }
    List<AbstractInsnNode> stores =
        flow.producers(use).stream()
            .filter(load -> load.getOpcode() == Opcodes.ALOAD)
            .flatMap(load -> flow.producers(new Use(load, 0)).stream())
            .sorted(Comparator.comparingInt(flow.method.instructions::indexOf))
            .toList();
    return stores.size() == 2 && flow.storesNull(stores.get(0)) ? stores : List.of();
  }

  private static boolean isInArm(Expression expression, int operand, boolean inside) {
    for (Expression part : expression.parts()) {
      if (isInArm(part, operand, inside || expression instanceof Expression.Choice)) {
        return true;
      }
    }
    return inside && expression instanceof Expression.Operand found && found.index() == operand;
  }

  boolean isTracked(AbstractInsnNode producer) {
    return tracked.contains(producer);
  }

  boolean isCertain(AbstractInsnNode producer) {
    return certain.contains(producer);
  }

  boolean isCertain(Use use) {
    return canBeShadowed(use) && certain.containsAll(flow.producers(use));
  }

  /** From now on, the returned values are taken from their shadows. All must be certain. */
  void returnPrimitives() {
    returnsPrimitive = true;
  }

  /** Whether the user takes this input from its shadow. */
  boolean isShadowed(Use use) {
    boolean wanted =
        roleOf(use) == Role.NUMBER
            || (flow.handsOn(use.user()) && tracked.contains(use.user()))
            || (returnsPrimitive && use.user().getOpcode() == Opcodes.ARETURN);
    return wanted && canBeShadowed(use);
  }

  boolean needsShadow(AbstractInsnNode producer) {
    return anyUse(producer, this::isShadowed);
  }

  boolean needsFlag(AbstractInsnNode producer) {
    return anyUse(producer, use -> isShadowed(use) && !isCertain(use));
  }

  /** Whether the value, which is on the stack, may lack its box and reaches code that needs it. */
  boolean needsBox(AbstractInsnNode producer) {
    return mayLackBox.contains(producer)
        && anyUse(
            producer,
            use ->
                !isShadowed(use)
                    || (use.user().getOpcode() == Opcodes.CHECKCAST && needsBox(use.user())));
  }

  private boolean anyUse(AbstractInsnNode producer, Predicate<Use> test) {
    for (Use use : flow.usesOf(producer)) {
      if (test.test(use)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the code could tell two boxes of one number apart. */
  boolean usesIdentity() {
    for (AbstractInsnNode producer : mayLackBox) {
      if (anyUse(producer, Unboxing::comparesReferences)) {
        return true;
      }
    }
    return false;
  }

  private static boolean comparesReferences(Use use) {
    return use.user().getOpcode() == Opcodes.IF_ACMPEQ
        || use.user().getOpcode() == Opcodes.IF_ACMPNE;
  }
}
