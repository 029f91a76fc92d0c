package io.numlit.core.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.ScalarMethods;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.syntax.Calls;
import io.numlit.core.syntax.ConstantFolder;
import io.numlit.core.syntax.Reachability;
import io.numlit.core.syntax.SourceOperators;
import io.numlit.core.syntax.Syntax;
import io.numlit.core.syntax.SyntaxReader;
import io.numlit.core.syntax.Unit;
import io.numlit.runtime.site.Operator;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Recognizes the trees that are possible call sites. */
final class SiteReader {
  private final Unit unit;
  private final ScopeReader scopes;
  private final Calls calls;
  private final SyntaxReader syntax;
  private final IdentityHashMap<Tree, GenericType> soughtTypes = new IdentityHashMap<>();

  SiteReader(Unit unit, ConstantFolder constants, Reachability reachability) {
    this.unit = unit;
    this.scopes = new ScopeReader(unit);
    this.calls = new Calls(unit);
    this.syntax = new SyntaxReader(unit, constants, reachability, calls);
  }

  /** Notes the type that a call such as {@code contains} seeks, before its arguments are read. */
  void enter(MethodInvocationTree call) {
    for (int i = 0; Lookups.includes(call) && i < call.getArguments().size(); i++) {
      for (Tree arm : syntax.arms(call.getArguments().get(i))) {
        if (arm instanceof MethodInvocationTree lit && calls.isLit(lit)) {
          soughtTypes.put(lit, Lookups.soughtBy(call, i, unit));
        }
      }
    }
  }

  private GenericType targetOf(MethodInvocationTree lit) {
    GenericType inferred = unit.types().generic(unit.type(lit));
    return inferred.equals(GenericType.Named.OBJECT)
        ? soughtTypes.getOrDefault(lit, inferred)
        : inferred;
  }

  /** Whether the class file may have an ordinary call in place of this site. */
  boolean isInDoubt(Tree site) {
    return site instanceof MethodInvocationTree call && !calls.isLit(call) && calls.isInDoubt(call);
  }

  /** Reads a tree inside the given statement as a site; null if it is none. */
  @Nullable SourceSite read(Tree tree, Tree statement) {
    Operator comparison = SourceOperators.comparison(tree.getKind());
    GenericType target = GenericType.Unknown.TYPE;
    SiteKind kind;
    Syntax expression;
    if (tree instanceof MethodInvocationTree call && calls.isLit(call)) {
      kind = SiteKind.LIT;
      expression = syntax.read(call.getArguments().get(0));
      target = targetOf(call);
    } else if (tree instanceof MethodInvocationTree call && calls.twinKind(call).isPresent()) {
      kind = SiteKind.TWIN_CALL;
      expression = syntax.read(call);
    } else if (tree instanceof MethodInvocationTree call && calls.isScalarCall(call)) {
      kind = SiteKind.SCALAR_CALL;
      expression =
          ScalarMethods.isFactory(Unit.methodName(call))
              ? syntax.factoryArgument(call)
              : syntax.scalarArgument(call.getArguments().get(0));
    } else if (tree instanceof NewClassTree creation && creation.getClassBody() != null) {
      kind = SiteKind.ANONYMOUS_CLASS;
      expression = new Syntax.AnonymousClass(unit.start(creation.getClassBody()));
    } else if (comparison != null
        && tree instanceof BinaryTree binary
        && (syntax.hasOperandMarker(binary.getLeftOperand())
            || syntax.hasOperandMarker(binary.getRightOperand()))) {
      kind = SiteKind.COMPARISON;
      expression = syntax.operation(comparison, tree);
    } else {
      return null;
    }
    int line = unit.firstLine(tree);
    // Compilers give a comparison no line number, so it can have any earlier line of its statement.
    int firstLine = Math.min(line, unit.firstLine(statement));
    return new SourceSite(
        kind,
        expression,
        target,
        scopes.at(tree),
        kind == SiteKind.ANONYMOUS_CLASS ? "an anonymous class" : unit.quote(tree),
        line,
        firstLine,
        unit.lastLine(tree));
  }
}
