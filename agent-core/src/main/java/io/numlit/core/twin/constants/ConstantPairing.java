package io.numlit.core.twin.constants;

import io.numlit.core.scan.Instructions;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinFindings;
import io.numlit.core.twin.constants.ConstantUses.Use;
import io.numlit.runtime.site.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Says which constant of the source each constant of the bytecode is. Only one with the same bits
 * can be. Where several with different formulas have them, the line decides, then the order of
 * evaluation within one expression, and otherwise the build fails.
 */
final class ConstantPairing {
  private ConstantPairing() {}

  /** The constants of the kind, in code order, each with its value. */
  static Map<AbstractInsnNode, Number> constantsOf(MethodNode method, NumberKind kind) {
    Map<AbstractInsnNode, Number> constants = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (Instructions.constant(instruction) instanceof Number value && kind.isTypeOf(value)) {
        constants.put(instruction, value);
      }
    }
    return constants;
  }

  /** Leaves out the constants for which the source has nothing. */
  static Map<AbstractInsnNode, Expression> pair(
      Map<AbstractInsnNode, Number> constants, List<Use> uses, TwinFindings findings) {
    Map<Number, List<Use>> byValue = uses.stream().collect(Collectors.groupingBy(Use::value));
    Map<AbstractInsnNode, Expression> formulas = new HashMap<>();
    Map<List<Use>, List<AbstractInsnNode>> doubtful = new LinkedHashMap<>();
    constants.forEach(
        (instruction, value) -> {
          List<Use> fitting = byValue.getOrDefault(value, List.of());
          List<Use> near = agree(fitting) ? fitting : on(Instructions.line(instruction), fitting);
          if (!agree(near)) {
            doubtful.computeIfAbsent(near, key -> new ArrayList<>()).add(instruction);
          } else if (!near.isEmpty()) {
            formulas.put(instruction, near.get(0).formula());
          }
        });
    doubtful.forEach(
        (near, instructions) -> {
          boolean inOrder = near.size() == instructions.size() && areInOneExpression(near);
          if (!inOrder && !areOneNumber(near)) {
            findings.error(Instructions.line(instructions.get(0)), ambiguous(near));
          }
          for (int i = 0; i < instructions.size(); i++) {
            formulas.put(instructions.get(i), near.get(inOrder ? i : 0).formula());
          }
        });
    return formulas;
  }

  private static List<Use> on(int line, List<Use> uses) {
    return uses.stream().filter(use -> use.place().covers(line)).toList();
  }

  private static boolean agree(List<Use> uses) {
    return uses.stream().allMatch(use -> use.formula().equals(uses.get(0).formula()));
  }

  private static boolean areInOneExpression(List<Use> uses) {
    return uses.stream()
        .allMatch(use -> use.place().compiledOnce() && use.place().equals(uses.get(0).place()));
  }

  /** Such as {@code 0} and {@code 0.0}, which differ at most in the scale of a BigDecimal. */
  private static boolean areOneNumber(List<Use> uses) {
    Ratio first = plainValue(uses.get(0).formula());
    return uses.stream()
        .map(use -> plainValue(use.formula()))
        .allMatch(value -> first != null && value != null && value.compareTo(first) == 0);
  }

  private static @Nullable Ratio plainValue(Expression formula) {
    boolean plain =
        formula instanceof Expression.Written
            || (formula instanceof Expression.JavaValue java && java.value() instanceof Long);
    return plain ? Ratio.of(formula, NumberKind.DOUBLE) : null;
  }

  private static String ambiguous(List<Use> uses) {
    return "%s are the same number in the class file but may differ in T, and nothing shows which is which; write them alike, or give each a statement on a line of its own"
        .formatted(uses.stream().map(Use::text).distinct().collect(Collectors.joining(" and ")));
  }
}
