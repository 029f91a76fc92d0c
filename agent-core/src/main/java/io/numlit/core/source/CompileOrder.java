package io.numlit.core.source;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.classes.GenericType;
import io.numlit.core.syntax.ConstantFolder;
import io.numlit.core.syntax.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the sites of some code in the order a compiler emits them, lambdas in their place. */
final class CompileOrder extends TreeScanner<@Nullable Void, Tree> {
  private final Unit unit;
  private final ConstantFolder folder;
  private final ScopeReader scopes;
  private final SiteReader sites;
  private final List<List<GenericType>> lambdaParameters;
  private final List<Step> steps = new ArrayList<>();
  private final List<Step> pendingFinallyBlocks = new ArrayList<>();

  CompileOrder(Unit unit) {
    this(unit, new ConstantFolder(unit), new ScopeReader(unit), List.of());
  }

  private CompileOrder(
      Unit unit,
      ConstantFolder folder,
      ScopeReader scopes,
      List<List<GenericType>> lambdaParameters) {
    this.unit = unit;
    this.folder = folder;
    this.sites = new SiteReader(unit, folder, scopes);
    this.scopes = scopes;
    this.lambdaParameters = lambdaParameters;
  }

  List<Step> of(Tree statement) {
    return apart(statement, statement, lambdaParameters);
  }

  private List<Step> apart(Tree tree, Tree statement, List<List<GenericType>> parameters) {
    CompileOrder order = new CompileOrder(unit, folder, scopes, parameters);
    order.scan(tree, statement);
    return order.steps;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, Tree statement) {
    if (tree == null || tree instanceof ClassTree) {
      return null;
    }
    super.scan(tree, tree instanceof StatementTree ? tree : statement);
    SourceSite site = sites.read(tree, statement, lambdaParameters);
    if (site != null) {
      steps.add(site);
    }
    switch (tree.getKind()) {
      case RETURN, BREAK, CONTINUE, YIELD -> steps.addAll(pendingFinallyBlocks);
      default -> {}
    }
    return null;
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, Tree statement) {
    List<List<GenericType>> parameters = new ArrayList<>();
    parameters.add(
        lambda.getParameters().stream()
            .map(parameter -> unit.types().generic(unit.type(parameter)))
            .toList());
    parameters.addAll(lambdaParameters);
    steps.addAll(apart(lambda.getBody(), statement, parameters));
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Tree statement) {
    sites.enter(call);
    return super.visitMethodInvocation(call, statement);
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree loop, Tree statement) {
    scan(loop.getInitializer(), statement);
    scan(loop.getCondition(), statement);
    scan(loop.getStatement(), statement);
    return scan(loop.getUpdate(), statement);
  }

  @Override
  public @Nullable Void visitIf(IfTree branch, Tree statement) {
    return folder.fold(branch.getCondition()) instanceof Boolean taken
        ? scan(taken ? branch.getThenStatement() : branch.getElseStatement(), statement)
        : super.visitIf(branch, statement);
  }

  @Override
  public @Nullable Void visitConditionalExpression(
      ConditionalExpressionTree conditional, Tree statement) {
    Tree live = folder.liveArm(conditional);
    return live != null
        ? scan(live, statement)
        : super.visitConditionalExpression(conditional, statement);
  }

  @Override
  public @Nullable Void visitTry(TryTree attempt, Tree statement) {
    if (attempt.getFinallyBlock() == null) {
      return super.visitTry(attempt, statement);
    }
    int start = steps.size();
    scan(attempt.getFinallyBlock(), statement);
    List<Step> finallyBlock = List.copyOf(steps.subList(start, steps.size()));
    steps.subList(start, steps.size()).clear();
    Step copies = new Step.Copies(finallyBlock);

    pendingFinallyBlocks.add(0, copies);
    scan(attempt.getResources(), statement);
    scan(attempt.getBlock(), statement);
    steps.add(copies);
    for (CatchTree handler : attempt.getCatches()) {
      scan(handler, statement);
      steps.add(copies);
    }
    pendingFinallyBlocks.remove(0);
    // The copy that runs for an uncaught exception.
    steps.addAll(finallyBlock);
    return null;
  }
}
