package io.numlit.core.twin.constants;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Instructions;
import io.numlit.core.source.SourceFile;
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
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The constants of a module's plain methods, as their sources have them. */
public final class ModuleConstants {
  private static final String MISMATCH =
      "the class file does not match the source here, which has no constant of the value %s; recompile";

  /** Finds the source of a class. */
  public interface SourceLookup {
    /** Empty for a class that is not of this module. */
    Optional<SourceFile> sourceOf(String className);
  }

  private final SourceLookup sources;
  private final boolean requireSource;
  private final ClassFiles files;
  private final Tables tables;
  private final Map<List<Object>, Formulas> readers = new HashMap<>();
  private final Set<String> beingRead = new HashSet<>();

  public ModuleConstants(
      SourceLookup sources, boolean requireSource, ClassFiles files, Hierarchy hierarchy) {
    this.sources = sources;
    this.requireSource = requireSource;
    this.files = files;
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
      Formulas formulas = formulasOf(read, kind);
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

  private Formulas formulasOf(SourceFile.Read source, NumberKind kind) {
    return readers.computeIfAbsent(
        List.of(source.unit(), kind), key -> new Formulas(source.unit(), kind, this));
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

  /** Checks the comparisons and casts behind a constant variable of another source file. */
  void checkDecisions(String owner, String name, NumberKind kind) {
    fromSource(
        owner,
        name,
        kind,
        (formulas, initializer) -> {
          FoldedDecisions.check(initializer, formulas);
          return initializer;
        });
  }

  /** The formula of a constant variable of another source file, which Java gives this value. */
  Formula constant(String owner, String name, Number value, NumberKind kind) {
    // NaN and the infinities are the type's own, and a long loses nothing.
    boolean rounded = kind == NumberKind.DOUBLE && Double.isFinite(value.doubleValue());
    Set<String> outside = rounded ? Set.of(TwinNames.show(owner, name)) : Set.of();
    return fromSource(owner, name, kind, Formulas::read)
        .orElseGet(() -> new Formula(new Expression.JavaValue(value), 1, outside));
  }

  /**
   * Reads the initializer of such a variable. Empty if it is a library's, or if no source matches
   * its class file and the user has accepted that.
   */
  private <R> Optional<R> fromSource(
      String owner, String name, NumberKind kind, BiFunction<Formulas, Tree, R> reader) {
    SourceFile source = sources.sourceOf(owner).orElse(null);
    // Only stale class files let constants depend on each other in a circle.
    if (source instanceof SourceFile.Read read && beingRead.add(owner + "." + name)) {
      try {
        Formulas formulas = formulasOf(read, kind);
        Optional<Tree> initializer =
            compiledValue(owner, name).flatMap(value -> formulas.initializerOf(owner, name, value));
        if (initializer.isPresent()) {
          return Optional.of(reader.apply(formulas, initializer.get()));
        }
      } finally {
        beingRead.remove(owner + "." + name);
      }
    }

    if (source != null && requireSource) {
      String shown = TwinNames.show(owner, name);
      throw new ConstantProblem(
          source instanceof SourceFile.Unusable unusable
              ? "the twin needs " + shown + " as it is written, but " + unusable.reason()
              : "the class file of " + shown + " does not match its source; recompile");
    }
    return Optional.empty();
  }

  /** javac cannot be asked: it takes the value from the source, if it has read that too. */
  private Optional<Object> compiledValue(String owner, String name) {
    return files.header(owner).stream()
        .flatMap(type -> type.fields.stream())
        .filter(field -> field.name.equals(name) && field.value != null)
        .map(field -> field.value)
        .findAny();
  }
}
