package io.numlit.core.twin.constants;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Instructions;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinFindings;
import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.TwinFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the private static final arrays of constants that never change, and so can be in T. */
final class Tables {
  private final ClassFiles files;
  private final ReadOnlyArrays arrays;

  Tables(ClassFiles files, Hierarchy hierarchy) {
    this.files = files;
    this.arrays = new ReadOnlyArrays(files, hierarchy);
  }

  /** The formula for each instruction of the method that loads such a table. */
  Map<AbstractInsnNode, Expression> readBy(
      MethodNode method, Formulas formulas, TwinFindings findings) {
    Map<AbstractInsnNode, Expression> tables = new HashMap<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof FieldInsnNode field
          && field.getOpcode() == Opcodes.GETSTATIC
          && formulas.kind.isArray(Type.getType(field.desc))) {
        int line = Instructions.line(field);
        try {
          table(field, formulas, name -> findings.enters(line, name))
              .ifPresentOrElse(
                  table -> tables.put(field, table),
                  () -> warnOfRounding(field, formulas, line, findings));
        } catch (ConstantProblem e) {
          findings.error(line, e.reason());
        }
      }
    }
    return tables;
  }

  /**
   * A reader would expect the constants of a private table to be exact, even if its other entries
   * are computed.
   */
  private void warnOfRounding(
      FieldInsnNode field, Formulas formulas, int line, TwinFindings findings) {
    Tree initializer = formulas.initializerOf(field.owner, field.name).orElse(null);
    if (formulas.kind == NumberKind.DOUBLE
        && initializer != null
        && isPrivateAndFinal(field)
        && hasConstant(initializer, formulas)) {
      findings.warning(
          line,
          "all of the table %s has only the digits of a double, because an entry is no constant or the table may be changed; keep the constants in a table that is only read, and compute the others in an @AnyNumber method"
              .formatted(TwinNames.show(field.owner, field.name)));
    }
  }

  private static boolean hasConstant(Tree tree, Formulas formulas) {
    return (tree instanceof NewArrayTree array && array.getInitializers() != null)
        ? array.getInitializers().stream().anyMatch(element -> hasConstant(element, formulas))
        : formulas.widened(tree) != null;
  }

  private Optional<Expression> table(
      FieldInsnNode field, Formulas formulas, Consumer<String> outside) {
    Tree initializer = formulas.initializerOf(field.owner, field.name).orElse(null);
    int dimensions = Type.getType(field.desc).getDimensions();
    Object values = initializer == null ? null : valuesOf(initializer, dimensions, formulas);
    if (initializer == null
        || values == null
        || !isPrivateAndFinal(field)
        || !arrays.isNeverChanged(field)) {
      return Optional.empty();
    } else if (!values.equals(InitialArrays.of(arrays.classOf(field.owner), field.name))) {
      throw new ConstantProblem(
          "the class file does not match the source of the table %s; recompile"
              .formatted(TwinNames.show(field.owner, field.name)));
    }
    return Optional.of(formulaOf(initializer, dimensions, formulas, outside));
  }

  private boolean isPrivateAndFinal(FieldInsnNode field) {
    int flags = Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL;
    return files.header(field.owner).stream()
        .flatMap(owner -> owner.fields.stream())
        .anyMatch(
            declared -> declared.name.equals(field.name) && (declared.access & flags) == flags);
  }

  /** Java's values in nested lists; null unless all are constants. */
  private static @Nullable Object valuesOf(Tree tree, int dimensions, Formulas formulas) {
    if (dimensions == 0) {
      return formulas.widened(tree);
    } else if (!(tree instanceof NewArrayTree array) || array.getInitializers() == null) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Tree element : ((NewArrayTree) tree).getInitializers()) {
      values.add(valuesOf(element, dimensions - 1, formulas));
    }
    return values.contains(null) ? null : values;
  }

  private static Expression formulaOf(
      Tree tree, int dimensions, Formulas formulas, Consumer<String> outside) {
    if (dimensions == 0) {
      Formulas.Formula formula = formulas.read(tree);
      formula.outside().forEach(outside);
      return formula.expression();
    }
    List<Expression> parts = new ArrayList<>(List.of(new Expression.JavaValue(dimensions)));
    for (Tree element : ((NewArrayTree) tree).getInitializers()) {
      parts.add(formulaOf(element, dimensions - 1, formulas, outside));
    }
    return TwinFunction.TABLE.of(parts);
  }
}
