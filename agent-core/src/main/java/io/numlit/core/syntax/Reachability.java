package io.numlit.core.syntax;

import static io.numlit.core.syntax.Reach.MAYBE;
import static io.numlit.core.syntax.Reach.NEVER;
import static io.numlit.core.syntax.Reach.SURELY;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Conditions.Branches;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the dead code of a source file by following its control flow. Each visit starts at a tree
 * that is taken to be compiled, and leaves in {@code reach} whether the code after it is.
 */
public final class Reachability extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** A break, continue or yield whose target has not ended yet. */
  private record Jump(Tree.Kind kind, String label, Reach reach) {}

  private final Conditions conditions;
  private final IdentityHashMap<Tree, Reach> doubtful = new IdentityHashMap<>();
  private final IdentityHashMap<Tree, Set<String>> labels = new IdentityHashMap<>();
  private final Set<Tree> fallingThrough = new HashSet<>();
  private final List<Jump> jumps = new ArrayList<>();
  private Reach reach = SURELY;
  private int callsCompiled;
  private int exitsSeen;

  public Reachability(Unit unit, ConstantFolder constants) {
    conditions = new Conditions(constants);
    scan(unit.tree(), null);
  }

  /** Whether the tree is compiled, given that the one directly around it is. */
  public Reach of(Tree tree) {
    return doubtful.getOrDefault(tree, SURELY);
  }

  /** Whether the end of a case can lead into the next case. */
  public boolean mayFallThrough(CaseTree branch) {
    return fallingThrough.contains(branch);
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    Reach entry = reach;
    if (tree == null || entry == SURELY) {
      return super.scan(tree, null);
    }
    doubtful.put(tree, entry);
    int firstJump = jumps.size();
    int callsBefore = callsCompiled;
    reach = SURELY;
    super.scan(tree, null);
    callsCompiled = callsBefore;
    limitExits(firstJump, jumps.size(), entry);
    return null;
  }

  private Reach scanFrom(Reach entry, @Nullable Tree tree) {
    reach = entry;
    scan(tree, null);
    return reach;
  }

  private void limitExits(int firstJump, int endOfJumps, Reach limit) {
    reach = reach.and(limit);
    jumps
        .subList(firstJump, endOfJumps)
        .replaceAll(jump -> new Jump(jump.kind(), jump.label(), jump.reach().and(limit)));
  }

  /** Ends the jumps of a kind that were made since {@code first}, and gives their reach. */
  private Reach arrive(int first, Tree.Kind kind, Set<String> targetLabels) {
    Reach arriving = NEVER;
    for (int i = jumps.size() - 1; i >= first; i--) {
      if (jumps.get(i).kind() == kind && targetLabels.contains(jumps.get(i).label())) {
        arriving = arriving.or(jumps.remove(i).reach());
      }
    }
    return arriving;
  }

  private @Nullable Void jump(Tree statement, @Nullable CharSequence label) {
    jumps.add(new Jump(statement.getKind(), label == null ? "" : label.toString(), reach));
    return leave();
  }

  private @Nullable Void leave() {
    exitsSeen++;
    reach = NEVER;
    return null;
  }

  private @Nullable Void goOn(Reach next) {
    reach = next;
    return null;
  }

  /** Code that is compiled into a method of its own does not affect the code around it. */
  private @Nullable Void apart(List<? extends Tree> bodies) {
    int callsBefore = callsCompiled;
    bodies.forEach(body -> scanFrom(SURELY, body));
    callsCompiled = callsBefore;
    return goOn(SURELY);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    return apart(tree.getMembers());
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    return apart(List.of(tree.getBody()));
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    callsCompiled++;
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
    Tree left = tree.getLeftOperand();
    scan(left, null);
    scanFrom(
        switch (tree.getKind()) {
          case CONDITIONAL_AND -> conditions.of(left).whenTrue();
          case CONDITIONAL_OR -> conditions.of(left).whenFalse();
          default -> SURELY;
        },
        tree.getRightOperand());
    return goOn(SURELY);
  }

  private Branches test(@Nullable Tree condition) {
    scan(condition, null);
    return conditions.of(condition);
  }

  private @Nullable Void choice(Tree condition, Tree first, @Nullable Tree second) {
    Branches branches = test(condition);
    return goOn(scanFrom(branches.whenTrue(), first).or(scanFrom(branches.whenFalse(), second)));
  }

  @Override
  public @Nullable Void visitIf(IfTree tree, @Nullable Void unused) {
    return choice(tree.getCondition(), tree.getThenStatement(), tree.getElseStatement());
  }

  @Override
  public @Nullable Void visitConditionalExpression(
      ConditionalExpressionTree tree, @Nullable Void unused) {
    return choice(tree.getCondition(), tree.getTrueExpression(), tree.getFalseExpression());
  }

  @Override
  public @Nullable Void visitAssert(AssertTree tree, @Nullable Void unused) {
    Reach failing = conditions.of(tree.getCondition()).whenFalse();
    // The Eclipse compiler drops an assertion that cannot fail, with the calls in it.
    scanFrom(failing.or(MAYBE), tree.getCondition());
    scanFrom(failing, tree.getDetail());
    return goOn(SURELY);
  }

  /** Scans a loop's body, leaves the reach of its next round, and gives that of its breaks. */
  private Reach loopBody(Tree loop, Reach entry, Tree body) {
    int firstJump = jumps.size();
    Set<String> names = new HashSet<>(labels.getOrDefault(loop, Set.of()));
    names.add("");
    reach = scanFrom(entry, body).or(arrive(firstJump, Tree.Kind.CONTINUE, names));
    return arrive(firstJump, Tree.Kind.BREAK, Set.of(""));
  }

  @Override
  public @Nullable Void visitWhileLoop(WhileLoopTree tree, @Nullable Void unused) {
    Branches branches = test(tree.getCondition());
    return goOn(loopBody(tree, branches.whenTrue(), tree.getStatement()).or(branches.whenFalse()));
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree tree, @Nullable Void unused) {
    scan(tree.getInitializer(), null);
    Branches branches = test(tree.getCondition());
    Reach broken = loopBody(tree, branches.whenTrue(), tree.getStatement());
    scan(tree.getUpdate(), null);
    return goOn(broken.or(branches.whenFalse()));
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree tree, @Nullable Void unused) {
    scan(tree.getExpression(), null);
    loopBody(tree, SURELY, tree.getStatement());
    return goOn(SURELY);
  }

  @Override
  public @Nullable Void visitDoWhileLoop(DoWhileLoopTree tree, @Nullable Void unused) {
    Reach broken = loopBody(tree, SURELY, tree.getStatement());
    Branches branches = test(tree.getCondition());
    return goOn(broken.or(reach.and(branches.whenFalse())));
  }

  @Override
  public @Nullable Void visitLabeledStatement(LabeledStatementTree tree, @Nullable Void unused) {
    int firstJump = jumps.size();
    Set<String> names = new HashSet<>(labels.getOrDefault(tree, Set.of()));
    names.add(tree.getLabel().toString());
    labels.put(tree.getStatement(), names);
    scan(tree.getStatement(), null);
    return goOn(reach.or(arrive(firstJump, Tree.Kind.BREAK, names)));
  }

  @Override
  public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void unused) {
    int firstJump = jumps.size();
    scan(tree.getExpression(), null);
    Reach after = tree.getCases().stream().anyMatch(Cases::makesExhaustive) ? NEVER : SURELY;
    for (CaseTree branch : tree.getCases()) {
      scanFrom(SURELY, branch);
      after = branch.getCaseKind() == CaseTree.CaseKind.RULE ? after.or(reach) : after;
    }
    return goOn(after.or(reach).or(arrive(firstJump, Tree.Kind.BREAK, Set.of(""))));
  }

  @Override
  public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
    int firstJump = jumps.size();
    scan(tree.getExpression(), null);
    tree.getCases().forEach(branch -> scanFrom(SURELY, branch));
    arrive(firstJump, Tree.Kind.YIELD, Set.of(""));
    return goOn(SURELY);
  }

  @Override
  public @Nullable Void visitCase(CaseTree tree, @Nullable Void unused) {
    // The case before this one can fall into it, whatever its guard says.
    reach = test(Cases.guard(tree)).whenTrue().or(MAYBE);
    scan(Cases.body(tree), null);
    if (reach != NEVER && tree.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      fallingThrough.add(tree);
    }
    return null;
  }

  @Override
  public @Nullable Void visitTry(TryTree tree, @Nullable Void unused) {
    int firstJump = jumps.size();
    int callsBefore = callsCompiled;
    int exitsBefore = exitsSeen;
    scan(tree.getResources(), null);
    Reach after = scanFrom(SURELY, tree.getBlock());
    boolean leftEarly = exitsSeen > exitsBefore;
    // A block without instructions gets no exception handlers.
    Reach handlers = callsCompiled > callsBefore ? SURELY : MAYBE;
    for (CatchTree handler : tree.getCatches()) {
      after = after.or(scanFrom(handlers, handler));
    }
    if (tree.getFinallyBlock() != null) {
      int endOfJumps = jumps.size();
      limitExits(firstJump, endOfJumps, scanFrom(SURELY, tree.getFinallyBlock()));
      // Without handlers, its only copy may be the one where the block is left.
      doubtful.put(tree.getFinallyBlock(), leftEarly ? handlers : SURELY);
      after = after.and(reach);
    }
    return goOn(after);
  }

  @Override
  public @Nullable Void visitBreak(BreakTree tree, @Nullable Void unused) {
    return jump(tree, tree.getLabel());
  }

  @Override
  public @Nullable Void visitContinue(ContinueTree tree, @Nullable Void unused) {
    return jump(tree, tree.getLabel());
  }

  @Override
  public @Nullable Void visitYield(YieldTree tree, @Nullable Void unused) {
    super.visitYield(tree, null);
    return jump(tree, null);
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
    super.visitReturn(tree, null);
    return leave();
  }

  @Override
  public @Nullable Void visitThrow(ThrowTree tree, @Nullable Void unused) {
    super.visitThrow(tree, null);
    callsCompiled++;
    return leave();
  }
}
