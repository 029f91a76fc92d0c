package io.numlit.core.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.classes.GenericType;
import io.numlit.core.source.SourceScope.Place;
import io.numlit.core.syntax.Calls;
import io.numlit.core.syntax.Unit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds the {@link SourceScope} of each possible call site in a source file. */
final class ScopeReader extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** A variable in scope, linked to those declared before it. A local variable has no position. */
  private record Declared(
      VariableTree tree, Code code, int position, int count, @Nullable Declared earlier) {}

  /** A method, lambda or initializer. */
  private record Code(Tree tree, int lambdaDepth) {}

  /** Where the scan is in one class, linked to where it is in the class around that. */
  private record Position(
      Place place, Code code, @Nullable Declared variables, @Nullable Position outside) {
    Position in(Place otherPlace) {
      return new Position(otherPlace, code, variables, outside);
    }

    Position declare(VariableTree variable, int position, int count) {
      return new Position(
          place, code, new Declared(variable, code, position, count, variables), outside);
    }
  }

  private static final int LOCAL = -1;

  private final Unit unit;
  private final IdentityHashMap<Tree, Position> positions = new IdentityHashMap<>();
  private final IdentityHashMap<Tree, ReferenceStores> stores = new IdentityHashMap<>();
  private final IdentityHashMap<VariableTree, SourceScope.Variable> described =
      new IdentityHashMap<>();
  private Position position;
  private boolean inClass;

  ScopeReader(Unit unit) {
    this.unit = unit;
    this.position = new Position(Place.MEMBERS, new Code(unit.tree(), 0), null, null);
    scan(unit.tree().getTypeDecls(), null);
  }

  /** The scope of a method call or a binary operator. */
  SourceScope at(Tree site) {
    List<SourceScope.Level> levels = new ArrayList<>();
    for (Position at = positions.get(site); at != null; at = at.outside()) {
      List<SourceScope.Variable> variables = new ArrayList<>();
      for (Declared next = at.variables(); next != null; next = next.earlier()) {
        SourceScope.Variable variable = describe(next);
        if (variable.type() != GenericType.Unknown.TYPE) {
          variables.add(variable);
        }
      }
      levels.add(new SourceScope.Level(at.place(), variables));
    }
    return new SourceScope(levels);
  }

  private SourceScope.Variable describe(Declared variable) {
    return described.computeIfAbsent(
        variable.tree(),
        tree -> {
          String name = tree.getName().toString();
          GenericType type = unit.types().generic(unit.type(tree));
          Code code = variable.code();
          if (variable.position() != LOCAL) {
            return new SourceScope.Parameter(
                name, type, code.lambdaDepth(), variable.position(), variable.count());
          }
          ReferenceStores inCode =
              stores.computeIfAbsent(code.tree(), body -> new ReferenceStores(body, unit));
          return new SourceScope.Local(name, type, code.lambdaDepth(), inCode.into(tree));
        });
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null) {
      return null;
    } else if (tree instanceof MethodInvocationTree || tree instanceof BinaryTree) {
      positions.put(tree, position);
    }
    Position before = position;
    super.scan(tree, null);
    switch (tree.getKind()) {
      case BLOCK, FOR_LOOP, ENHANCED_FOR_LOOP, TRY, CATCH, SWITCH, SWITCH_EXPRESSION ->
          position = before;
      default -> {}
    }
    return null;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    Position before = position;
    boolean nested = inClass;
    inClass = true;
    for (Tree member : tree.getMembers()) {
      position = new Position(placeOf(member), new Code(member, 0), null, nested ? before : null);
      scan(member instanceof VariableTree field ? field.getInitializer() : member, null);
    }
    inClass = nested;
    position = before;
    return null;
  }

  private Place placeOf(Tree member) {
    if (member instanceof BlockTree block) {
      return block.isStatic() ? Place.STATIC_INITIALIZER : Place.INITIALIZER;
    } else if (member instanceof VariableTree) {
      Element field = unit.element(member);
      boolean isStatic = field != null && field.getModifiers().contains(Modifier.STATIC);
      return isStatic ? Place.STATIC_INITIALIZER : Place.INITIALIZER;
    }
    return member instanceof MethodTree ? Place.METHOD : Place.MEMBERS;
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    if (method.getBody() == null) {
      return null;
    }
    declare(method.getParameters());
    List<? extends StatementTree> statements = method.getBody().getStatements();
    if (statements.stream().anyMatch(Calls::isOfConstructor)) {
      position = position.in(Place.BEFORE_SUPER);
    }
    for (StatementTree statement : statements) {
      scan(statement, null);
      position = Calls.isOfConstructor(statement) ? position.in(Place.METHOD) : position;
    }
    return null;
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
    Position before = position;
    Code code = new Code(lambda, before.code().lambdaDepth() + 1);
    position = new Position(before.place(), code, before.variables(), before.outside());
    declare(lambda.getParameters());
    scan(lambda.getBody(), null);
    position = before;
    return null;
  }

  private void declare(List<? extends VariableTree> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      position = position.declare(parameters.get(i), i, parameters.size());
    }
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void unused) {
    scan(loop.getExpression(), null);
    scan(loop.getVariable(), null);
    return scan(loop.getStatement(), null);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    scan(variable.getInitializer(), null);
    position = position.declare(variable, LOCAL, 0);
    return null;
  }
}
