package io.numlit.core.twin.constants;

import io.numlit.core.scan.Instructions;
import io.numlit.core.syntax.Ratio;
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
    Map<Number, List<AbstractInsnNode>> loads = new LinkedHashMap<>();
    constants.forEach(
        (instruction, value) ->
            loads.computeIfAbsent(value, key -> new ArrayList<>()).add(instruction));
    loads.forEach(
        (value, instructions) -> {
          List<Use> fitting = byValue.getOrDefault(value, List.of());
          if (!agree(fitting)) {
            formulas.putAll(byPlace(instructions, fitting, findings));
          } else if (!fitting.isEmpty()) {
            instructions.forEach(
                instruction -> formulas.put(instruction, fitting.get(0).formula()));
          }
        });
    return formulas;
  }

  /** For constants of one value whose formulas differ. */
  private static Map<AbstractInsnNode, Expression> byPlace(
      List<AbstractInsnNode> instructions, List<Use> uses, TwinFindings findings) {
    Map<List<Use>, List<AbstractInsnNode>> groups = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : instructions) {
      groups
          .computeIfAbsent(on(Instructions.line(instruction), uses), key -> new ArrayList<>())
          .add(instruction);
    }
    Map<AbstractInsnNode, Expression> formulas = new HashMap<>();
    groups.forEach(
        (near, found) -> {
          List<Use> certain = near.stream().filter(Use::certain).toList();
          // If the class file has just as many as it must have, the compiler dropped the rest.
          boolean onlyCertain = certain.size() == found.size() && areInOneExpression(near);
          List<Use> candidates = near.isEmpty() ? uses : onlyCertain ? certain : near;
          boolean inOrder =
              onlyCertain || (near.size() == found.size() && areInOneExpression(near));
          boolean proved =
              areOneNumber(uses)
                  || (addsUp(groups, uses) && (inOrder || agree(near) || areOneNumber(near)));
          if (!proved) {
            findings.error(
                Instructions.line(found.get(0)), ambiguous(agree(candidates) ? uses : candidates));
          }
          for (int i = 0; i < found.size(); i++) {
            formulas.put(found.get(i), candidates.get(inOrder ? i : 0).formula());
          }
        });
    return formulas;
  }

  /**
   * The Eclipse compiler now and then gives an instruction the line of the code before it. So lines
   * count only if each has as many constants as its source accounts for.
   */
  private static boolean addsUp(Map<List<Use>, List<AbstractInsnNode>> groups, List<Use> uses) {
    for (Map.Entry<List<Use>, List<AbstractInsnNode>> group : groups.entrySet()) {
      boolean copied = group.getKey().stream().anyMatch(use -> !use.place().compiledOnce());
      if (!copied && group.getValue().size() > group.getKey().size()) {
        return false;
      }
    }
    // A place may span lines, and so be in several groups.
    Map<ConstantUses.Place, Long> needed =
        uses.stream()
            .filter(Use::certain)
            .collect(Collectors.groupingBy(Use::place, Collectors.counting()));
    return needed.entrySet().stream()
        .allMatch(
            place ->
                place.getValue()
                    <= groups.entrySet().stream()
                        .filter(
                            group ->
                                group.getKey().stream()
                                    .anyMatch(use -> use.place().equals(place.getKey())))
                        .mapToInt(group -> group.getValue().size())
                        .sum());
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
    return plain ? ExactValues.of(formula, NumberKind.DOUBLE) : null;
  }

  private static String ambiguous(List<Use> uses) {
    return "%s are the same number in the class file but may differ in T, and nothing shows which is which; write them alike, or give each a statement on a line of its own"
        .formatted(uses.stream().map(Use::text).distinct().collect(Collectors.joining(" and ")));
  }
}
