package io.numlit.core.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The assignments to local variables of reference type in one method, lambda or initializer.
 * Counting them along the lines finds a variable in a class file that has no table of variables.
 */
final class ReferenceStores extends TreeScanner<@Nullable Void, Tree> {
  /** An assignment, with the lines that its instruction may get. A temporary has no variable. */
  private record Assignment(@Nullable Element variable, int firstLine, int lastLine) {}

  private final Unit unit;
  private final List<Assignment> assignments = new ArrayList<>();
  // On these lines a compiler may add stores of its own, or put the stores in another order.
  private final BitSet uncountable = new BitSet();
  private final Map<Element, List<SourceScope.Store>> stores = new HashMap<>();
  private int guardedBlocks;

  ReferenceStores(Tree code, Unit unit) {
    this.unit = unit;
    if (code instanceof MethodTree method) {
      scan(method.getBody(), code);
    } else {
      scan(code instanceof LambdaExpressionTree lambda ? lambda.getBody() : code, code);
    }
    countByLines();
  }

  List<SourceScope.Store> into(VariableTree variable) {
    return stores.getOrDefault(unit.element(variable), List.of());
  }

  /** Assignments whose lines overlap are counted together. */
  private void countByLines() {
    List<List<Assignment>> groups = new ArrayList<>();
    for (Assignment next : assignments) {
      List<Assignment> group = new ArrayList<>(List.of(next));
      while (!groups.isEmpty() && lastLine(groups.get(groups.size() - 1)) >= firstLine(group)) {
        group.addAll(0, groups.remove(groups.size() - 1));
      }
      groups.add(group);
    }
    for (List<Assignment> group : groups) {
      int first = firstLine(group);
      int last = lastLine(group);
      for (int i = 0; i < group.size() && uncountable.get(first, last + 1).isEmpty(); i++) {
        Element variable = group.get(i).variable();
        if (variable != null) {
          stores
              .computeIfAbsent(variable, key -> new ArrayList<>())
              .add(new SourceScope.Store(first, last, i, group.size()));
        }
      }
    }
  }

  private static int firstLine(List<Assignment> group) {
    return group.stream().mapToInt(Assignment::firstLine).min().orElseThrow();
  }

  private static int lastLine(List<Assignment> group) {
    return group.stream().mapToInt(Assignment::lastLine).max().orElseThrow();
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, Tree statement) {
    if (tree == null || tree instanceof ClassTree || tree instanceof LambdaExpressionTree) {
      return null;
    }
    boolean guards = tree instanceof TryTree || tree instanceof SynchronizedTree;
    if (guards || mayUseTemporaries(tree, statement)) {
      uncountable.set(unit.firstLine(tree));
      uncountable.set(unit.lastLine(tree));
    }
    guardedBlocks += guards ? 1 : 0;
    super.scan(tree, tree instanceof StatementTree ? tree : statement);
    guardedBlocks -= guards ? 1 : 0;
    return null;
  }

  private boolean mayUseTemporaries(Tree tree, Tree statement) {
    return switch (tree.getKind()) {
      case SWITCH, SWITCH_EXPRESSION, CASE -> true;
      case RETURN, YIELD -> guardedBlocks > 0;
      default ->
          tree instanceof PatternTree
              || tree instanceof CatchTree
              || (tree instanceof BlockTree && statement instanceof TryTree)
              || ((tree instanceof UnaryTree || tree instanceof CompoundAssignmentTree)
                  && isReference(unit.type(tree)));
    };
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, Tree statement) {
    if (variable.getInitializer() != null) {
      scan(variable.getInitializer(), statement);
      add(unit.element(variable), statement, variable);
    }
    return null;
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree assignment, Tree statement) {
    super.visitAssignment(assignment, statement);
    boolean added = add(unit.element(assignment.getVariable()), statement, assignment);
    // A compiler may put the condition of a loop after its body.
    if (added && statement.getKind().name().endsWith("_LOOP")) {
      uncountable.set(unit.firstLine(statement), unit.lastLine(assignment) + 1);
    }
    return null;
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree loop, Tree statement) {
    scan(loop.getInitializer(), statement);
    scan(loop.getCondition(), statement);
    int before = assignments.size();
    scan(loop.getUpdate(), statement);
    // The update is compiled after the body.
    for (Assignment update : assignments.subList(before, assignments.size())) {
      uncountable.set(update.firstLine(), update.lastLine() + 1);
    }
    return scan(loop.getStatement(), statement);
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, Tree statement) {
    scan(loop.getExpression(), statement);
    // The iterator or the array is kept in a temporary.
    assignments.add(
        new Assignment(null, unit.firstLine(loop), unit.lastLine(loop.getExpression())));
    add(unit.element(loop.getVariable()), loop, loop.getExpression());
    return scan(loop.getStatement(), statement);
  }

  private boolean add(@Nullable Element variable, Tree from, Tree to) {
    return variable != null
        && !variable.getKind().isField()
        && isReference(variable.asType())
        && assignments.add(new Assignment(variable, unit.firstLine(from), unit.lastLine(to)));
  }

  private static boolean isReference(@Nullable TypeMirror type) {
    return type != null && !type.getKind().isPrimitive();
  }
}
