package io.numlit.core.twin.constants;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code that only sets a local variable which nothing reads. The Eclipse compiler drops
 * it.
 */
final class UnreadLocals extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Unit unit;
  private final Map<Element, List<Tree>> writes = new HashMap<>();
  private final Set<Element> read = new HashSet<>();

  private UnreadLocals(Unit unit) {
    this.unit = unit;
  }

  static List<Tree> writesIn(Tree body, Unit unit) {
    UnreadLocals locals = new UnreadLocals(unit);
    locals.scan(body, null);
    locals.writes.keySet().removeAll(locals.read);
    return locals.writes.values().stream().flatMap(List::stream).toList();
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    isWrite(variable, variable);
    return super.visitVariable(variable, null);
  }

  @Override
  public @Nullable Void visitExpressionStatement(
      ExpressionStatementTree statement, @Nullable Void unused) {
    Tree tree = statement.getExpression();
    if (tree instanceof AssignmentTree set && isWrite(statement, set.getVariable())) {
      return scan(set.getExpression(), null);
    } else if (tree instanceof CompoundAssignmentTree set
        && isWrite(statement, set.getVariable())) {
      return scan(set.getExpression(), null);
    }
    return tree instanceof UnaryTree step && isWrite(statement, step.getExpression())
        ? null
        : scan(tree, null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    Optional.ofNullable(unit.element(name)).ifPresent(read::add);
    return null;
  }

  private boolean isWrite(Tree statement, Tree target) {
    Element local = unit.element(target);
    return local != null
        && local.getKind() == ElementKind.LOCAL_VARIABLE
        && writes.computeIfAbsent(local, key -> new ArrayList<>()).add(statement);
  }
}
