package io.numlit.core.twin.constants;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Instructions;
import io.numlit.core.source.SourceFile;
import io.numlit.core.syntax.OtherFiles;
import io.numlit.core.syntax.Unit;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.Overrides;
import io.numlit.core.twin.TwinFindings;
import io.numlit.core.twin.TwinNames;
import io.numlit.core.twin.constants.Formulas.Formula;
import io.numlit.runtime.site.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The constants of a module's plain methods, as their sources have them. */
public final class ModuleConstants {
  private static final String MISMATCH =
      "the class file does not match the source here, which has no constant of the value %s; recompile";

  private final boolean requireSource;
  private final Tables tables;
  private final Map<List<Object>, Formulas> readers = new HashMap<>();
  private final Set<Tree> beingRead = new HashSet<>();

  public ModuleConstants(boolean requireSource, ClassFiles files, Hierarchy hierarchy) {
    this.requireSource = requireSource;
    this.tables = new Tables(files, hierarchy);
  }

  /**
   * The formula of each instruction that loads a constant of the kind, or a table of them. Where
   * the source does not tell, the constant is taken as it is and {@code unmatched} is told why.
   */
  public Map<AbstractInsnNode, Expression> of(
      MethodNode method,
      NumberKind kind,
      SourceFile source,
      TwinFindings findings,
      BiConsumer<Integer, String> unmatched) {
    Map<AbstractInsnNode, Number> constants = ConstantPairing.constantsOf(method, kind);
    Map<AbstractInsnNode, Expression> found = new HashMap<>();
    if (source instanceof SourceFile.Read read) {
      Formulas formulas = formulasOf(read.unit(), kind);
      List<ConstantUses.Use> uses = new ArrayList<>();
      bodiesOf(method, read.unit())
          .forEach(body -> uses.addAll(ConstantUses.in(body, formulas, findings)));
      found.putAll(ConstantPairing.pair(constants, uses, findings));
      found.putAll(tables.readBy(method, formulas, findings));
      constants.forEach(
          (instruction, value) -> {
            int line = Instructions.line(instruction);
            if (!found.containsKey(instruction)) {
              unmatched.accept(line, read.causeOfMismatch(line).orElse(MISMATCH.formatted(value)));
            }
          });
    } else {
      unmatched.accept(Overrides.firstLine(method), ((SourceFile.Unusable) source).reason());
    }
    constants.forEach((at, value) -> found.putIfAbsent(at, new Expression.JavaValue(value)));
    return found;
  }

  private Formulas formulasOf(Unit unit, NumberKind kind) {
    return readers.computeIfAbsent(List.of(unit, kind), key -> new Formulas(unit, kind, this));
  }

  /** There are several only where methods of one name share a line. */
  private static List<Tree> bodiesOf(MethodNode method, Unit unit) {
    int line = Overrides.firstLine(method);
    List<Tree> bodies = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        if (tree.getBody() != null
            && tree.getName().contentEquals(method.name)
            && tree.getParameters().size() == Type.getArgumentTypes(method.desc).length
            && unit.firstLine(tree) <= line
            && line <= unit.lastLine(tree)) {
          bodies.add(tree.getBody());
        }
        return super.visitMethod(tree, null);
      }
    }.scan(unit.tree(), null);
    return bodies;
  }

  /** Checks the comparisons and casts behind a constant variable that another file declares. */
  void checkDecisions(VariableElement variable, Formulas user) {
    fromSource(
        variable,
        user,
        (formulas, initializer) -> {
          FoldedDecisions.check(initializer, formulas);
          return initializer;
        });
  }

  /** The formula of such a variable, which Java gives this value. */
  Formula constant(VariableElement variable, Number value, Formulas user) {
    // NaN and the infinities are the type's own, and a long loses nothing.
    boolean rounded = user.kind == NumberKind.DOUBLE && Double.isFinite(value.doubleValue());
    Set<String> outside = rounded ? Set.of(nameOf(variable, user.unit)) : Set.of();
    return fromSource(variable, user, Formulas::read)
        .orElseGet(() -> new Formula(new Expression.JavaValue(value), 1, outside));
  }

  /**
   * Reads the initializer of such a variable. Empty if it is a library's, or if no source matches
   * its class file and the user has accepted that.
   */
  private <R> Optional<R> fromSource(
      VariableElement variable, Formulas user, BiFunction<Formulas, Tree, R> reader) {
    Unit unit = user.unit;
    OtherFiles.Answer answer =
        unit.otherFiles().constant(unit.ownerOf(variable), variable.getSimpleName().toString());
    if (answer instanceof OtherFiles.Unknown unknown && requireSource) {
      throw new ConstantProblem(unknown.problem());
    }
    if (!(answer instanceof OtherFiles.Written written)) {
      return Optional.empty();
    }

    // Only stale class files let constants depend on each other in a circle.
    if (!beingRead.add(written.initializer())) {
      throw new ConstantProblem(
          nameOf(variable, unit) + " depends on itself in the source; recompile");
    }
    try {
      return Optional.of(
          reader.apply(formulasOf(written.unit(), user.kind), written.initializer()));
    } finally {
      beingRead.remove(written.initializer());
    }
  }

  private static String nameOf(VariableElement variable, Unit unit) {
    return TwinNames.show(unit.ownerOf(variable), variable.getSimpleName().toString());
  }
}
