package io.numlit.core.source;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Cases;
import io.numlit.core.syntax.ConstantFolder;
import io.numlit.core.syntax.Reachability;
import io.numlit.core.syntax.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Outline} of a piece of code, without the code that is never compiled. */
final class OutlineReader extends TreeScanner<@Nullable Void, Tree> {

  private final Unit unit;
  private final Reachability reachability;
  private final SiteReader sites;

  private List<Outline> outline = new ArrayList<>();
  private @Nullable Tree outermostExpression;

  OutlineReader(Unit unit) {
    ConstantFolder constants = new ConstantFolder(unit);

    this.unit = unit;
    this.reachability = new Reachability(unit, constants);
    this.sites = new SiteReader(unit, constants, reachability);
  }

  /** Leaves out the code of the classes that are declared inside. */
  List<Outline> read(Tree statement) {
    return collect(() -> scan(statement, statement));
  }

  private List<Outline> collect(Runnable scanning) {
    List<Outline> around = outline;
    List<Outline> inside = new ArrayList<>();
    outline = inside;
    scanning.run();
    outline = around;
    return inside;
  }

  private void addDroppable(List<Outline> parts, boolean idle) {
    if (!parts.isEmpty()) {
      outline.add(new Outline.Droppable(parts, idle));
    }
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, Tree statement) {
    if (tree == null || tree instanceof ClassTree) {
      return null;
    }
    switch (reachability.of(tree)) {
      case SURELY -> add(tree, statement);
      case MAYBE -> addDroppable(collect(() -> add(tree, statement)), false);
      case IDLE -> addDroppable(collect(() -> add(tree, statement)), true);
      case NEVER -> {}
    }
    return null;
  }

  private void add(Tree tree, Tree statement) {
    Tree around = outermostExpression;
    if (tree instanceof StatementTree) {
      outermostExpression = null;
    } else if (around == null && tree instanceof ExpressionTree) {
      outermostExpression = statement instanceof AssertTree ? statement : tree;
    }
    super.scan(tree, tree instanceof StatementTree ? tree : statement);
    outermostExpression = around;
    SourceSite site = sites.read(tree, statement);
    if (site != null && around != null) {
      // The Eclipse compiler can give a site the last line of an expression around it.
      site = reachingTo(unit.lastLine(around), site);
    }
    if (site != null && sites.isInDoubt(tree)) {
      addDroppable(List.of(site), false);
    } else if (site != null) {
      outline.add(site);
    }
    switch (tree.getKind()) {
      case RETURN, BREAK, CONTINUE -> outline.add(Outline.Exit.JUMP);
      // In a condition, javac leaves once for true and once for false.
      case YIELD -> outline.addAll(List.of(Outline.Exit.JUMP, Outline.Exit.JUMP));
      default -> {}
    }
  }

  private static SourceSite reachingTo(int lastLine, SourceSite site) {
    return new SourceSite(
        site.kind(),
        site.syntax(),
        site.target(),
        site.scope(),
        site.text(),
        site.line(),
        site.firstLine(),
        Math.max(lastLine, site.lastLine()));
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, Tree statement) {
    outline.add(new Outline.Lambda(collect(() -> scan(lambda.getBody(), statement))));

    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Tree statement) {
    sites.enter(call);
    return super.visitMethodInvocation(call, statement);
  }

  @Override
  public @Nullable Void visitWhileLoop(WhileLoopTree loop, Tree statement) {
    addLoop(loop, loop.getCondition(), loop.getStatement(), List.of());
    return null;
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree loop, Tree statement) {
    scan(loop.getInitializer(), statement);
    addLoop(loop, loop.getCondition(), loop.getStatement(), loop.getUpdate());
    return null;
  }

  private void addLoop(
      Tree loop, @Nullable Tree condition, Tree body, List<? extends Tree> update) {
    List<Outline> test = collect(() -> scan(condition, loop));
    List<Outline> round = collect(() -> scan(body, loop));
    round.addAll(collect(() -> scan(update, loop)));
    outline.addAll(test.isEmpty() ? round : List.of(new Outline.Loop(test, round)));
  }

  @Override
  public @Nullable Void visitSwitch(SwitchTree choice, Tree statement) {
    scan(choice.getExpression(), statement);
    addCases(choice.getCases(), statement);
    return null;
  }

  @Override
  public @Nullable Void visitSwitchExpression(SwitchExpressionTree choice, Tree statement) {
    scan(choice.getExpression(), statement);
    addCases(choice.getCases(), statement);
    return null;
  }

  /** Where a case falls into one with a pattern, javac copies the following cases' code to it. */
  private void addCases(List<? extends CaseTree> cases, Tree statement) {
    List<List<Outline>> guards = new ArrayList<>();
    List<List<Outline>> bodies = new ArrayList<>();
    for (CaseTree branch : cases) {
      guards.add(collect(() -> scan(Cases.guard(branch), statement)));
      bodies.add(collect(() -> scan(Cases.body(branch), statement)));
    }
    for (int i = 0; i < cases.size(); i++) {
      outline.addAll(guards.get(i));
      outline.addAll(bodies.get(i));
      if (i + 1 < cases.size() && Cases.hasPattern(cases.get(i + 1))) {
        for (int next = i + 1;
            next < cases.size() && reachability.mayFallThrough(cases.get(next - 1));
            next++) {
          outline.add(new Outline.Copy(bodies.get(next)));
        }
      }
    }
  }

  @Override
  public @Nullable Void visitTry(TryTree attempt, Tree statement) {
    if (attempt.getFinallyBlock() == null) {
      return super.visitTry(attempt, statement);
    }
    List<Outline> guarded = collect(() -> addGuarded(attempt));
    outline.add(new Outline.TryFinally(guarded, read(attempt.getFinallyBlock())));
    return null;
  }

  private void addGuarded(TryTree attempt) {
    scan(attempt.getResources(), attempt);
    scan(attempt.getBlock(), attempt);
    outline.add(Outline.Exit.END_OF_BLOCK);
    for (CatchTree handler : attempt.getCatches()) {
      scan(handler, attempt);
      outline.add(Outline.Exit.END_OF_BLOCK);
    }
  }
}
