package io.numlit.core.copies;

import io.numlit.core.copies.ValueFlow.Use;
import io.numlit.runtime.site.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Stream<AbstractInsnNode> numbers =
        Stream.concat(
            steps.keySet().stream().filter(this::givesNumber),
            parameterRoles.keySet().stream().filter(this::isNumberParameter));
    mayLackBox = closure(numbers, this::handedOnTo);
    Stream<AbstractInsnNode> operands =
        steps.keySet().stream().flatMap(this::numberInputs).flatMap(this::shadowedProducers);
    tracked =
        closure(
            Stream.concat(mayLackBox.stream(), operands),
            node -> flow.handsOn(node) ? shadowedProducers(new Use(node, 0)) : Stream.of());
    // A value in a loop depends on itself, so all are certain until shown otherwise.
    certain = new HashSet<>(mayLackBox);
    for (boolean changed = true; changed; ) {
      changed = certain.removeAll(certain.stream().filter(node -> !staysCertain(node)).toList());
    }
  }

  private static Set<AbstractInsnNode> closure(
      Stream<AbstractInsnNode> start, Function<AbstractInsnNode, Stream<AbstractInsnNode>> next) {
    Set<AbstractInsnNode> all = new HashSet<>(start.toList());
    List<AbstractInsnNode> pending = new ArrayList<>(all);
    while (!pending.isEmpty()) {
      next.apply(pending.remove(pending.size() - 1)).filter(all::add).forEach(pending::add);
    }
    return all;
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

  private Stream<Use> inputs(AbstractInsnNode instruction) {
    return IntStream.range(0, flow.inputCount(instruction)).mapToObj(i -> new Use(instruction, i));
  }

  private Stream<Use> numberInputs(AbstractInsnNode instruction) {
    return inputs(instruction).filter(use -> roleOf(use) == Role.NUMBER);
  }

  private Stream<AbstractInsnNode> handedOnTo(AbstractInsnNode producer) {
    return flow.usesOf(producer).stream()
        .filter(use -> passesWrapper(use.user()) && canBeShadowed(use))
        .map(Use::user);
  }

  private Stream<AbstractInsnNode> shadowedProducers(Use use) {
    return canBeShadowed(use) ? flow.producers(use).stream() : Stream.of();
  }

  private boolean passesWrapper(AbstractInsnNode instruction) {
    return flow.handsOn(instruction)
        && (!(instruction instanceof TypeInsnNode cast)
            || admitsWrapper.test(Type.getObjectType(cast.desc)));
  }

  /** Whether each producer of the input could fill a shadow that the user then finds. */
  private boolean canBeShadowed(Use use) {
    return use.user().getOpcode() == Opcodes.ALOAD
        || flow.producers(use).stream()
            .allMatch(made -> (passesWrapper(made) || givesNumber(made)) && !flow.isShuffled(made));
  }

  private boolean staysCertain(AbstractInsnNode node) {
    Step step = steps.get(node);
    if (step != null) {
      return step.givesPrimitive() && inputs(node).allMatch(this::surelyFits);
    }
    return flow.isParameter(node) || isCertain(new Use(node, 0));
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
    return expression instanceof Expression.Operand found
        ? inside && found.index() == operand
        : expression.parts().stream()
            .anyMatch(
                part -> isInArm(part, operand, inside || expression instanceof Expression.Choice));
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
    return flow.usesOf(producer).stream().anyMatch(this::isShadowed);
  }

  boolean needsFlag(AbstractInsnNode producer) {
    return flow.usesOf(producer).stream().anyMatch(use -> isShadowed(use) && !isCertain(use));
  }

  /** Whether the value, which is on the stack, may lack its box and reaches code that needs it. */
  boolean needsBox(AbstractInsnNode producer) {
    return mayLackBox.contains(producer)
        && flow.usesOf(producer).stream()
            .anyMatch(
                use ->
                    !isShadowed(use)
                        || (use.user().getOpcode() == Opcodes.CHECKCAST && needsBox(use.user())));
  }

  /** Whether the code could tell two boxes of one number apart. */
  boolean usesIdentity() {
    return mayLackBox.stream()
        .flatMap(producer -> flow.usesOf(producer).stream())
        .map(use -> use.user().getOpcode())
        .anyMatch(opcode -> opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE);
  }
}
