package io.numlit.core.load;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Calls;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Blanks out code that has no bearing on any site, which javac then need not resolve. Code that
 * declares a class always stays, since that shifts the numbers of later classes.
 */
final class IdleCode extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final String NEW = "new ";
  private static final String NULL = "null";

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final BitSet siteLines;
  private final String original;
  private final char[] text;
  private int classesSeen;

  private IdleCode(
      CompilationUnitTree unit, SourcePositions positions, BitSet siteLines, String text) {
    this.unit = unit;
    this.positions = positions;
    this.siteLines = siteLines;
    this.original = text;
    this.text = text.toCharArray();
  }

  /** Replaces it with spaces, so that all other code keeps its line and offset. */
  static String blank(
      String text, CompilationUnitTree unit, SourcePositions positions, BitSet siteLines) {
    IdleCode scanner = new IdleCode(unit, positions, siteLines, text);
    scanner.scan(unit.getTypeDecls(), null);
    return new String(scanner.text);
  }

  @Override
  public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
    classesSeen++;
    boolean idleInitialization = hasSitesOnlyInMethods(type);
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method) {
        if (isMethod(method) ? !holdsSite(method) : idleInitialization) {
          blankBody(method);
        }
      } else {
        int classes = blankClassesIn(member);
        if (classes == 0 && idleInitialization && member instanceof VariableTree field) {
          blankCreation(field);
        }
      }
    }
    return null;
  }

  /** Constructors and initializers are compiled together, so one site there needs them all. */
  private boolean hasSitesOnlyInMethods(ClassTree type) {
    BitSet elsewhere = siteLines.get(0, lineAt(end(type)) + 1);
    elsewhere.clear(0, lineAt(start(type)));
    for (Tree member : type.getMembers()) {
      if (holdsSite(member)) {
        if (!isMethod(member) && !(member instanceof ClassTree)) {
          return false;
        }
        elsewhere.clear(lineAt(start(member)), lineAt(end(member)) + 1);
      }
    }
    return elsewhere.isEmpty();
  }

  /** False for a constructor. */
  private static boolean isMethod(Tree member) {
    return member instanceof MethodTree method && method.getReturnType() != null;
  }

  /** A constructor does not resolve without its call of another one. */
  private void blankBody(MethodTree method) {
    BlockTree body = method.getBody();
    // A brace can be written as a Unicode escape.
    if (body == null
        || blankClassesIn(body) > 0
        || text[start(body)] != '{'
        || text[end(body) - 1] != '}') {
      return;
    }
    int from = start(body) + 1;
    for (StatementTree statement : body.getStatements()) {
      from = Calls.isOfConstructor(statement) ? end(statement) : from;
    }
    blankRange(from, end(body) - 1);
  }

  /** A new object is no constant and no table, so null serves as well. */
  private void blankCreation(VariableTree field) {
    if (field.getInitializer() instanceof NewClassTree creation
        && !(field.getType() instanceof PrimitiveTypeTree)
        && original.startsWith(NEW, start(creation))) {
      blankRange(start(creation), end(creation));
      NULL.getChars(0, NULL.length(), text, start(creation));
    }
  }

  /** Blanks out the idle code of the classes that the tree declares, and returns their number. */
  private int blankClassesIn(Tree tree) {
    int before = classesSeen;
    scan(tree, null);
    return classesSeen - before;
  }

  private boolean holdsSite(Tree tree) {
    int line = siteLines.nextSetBit(lineAt(start(tree)));
    return line >= 0 && line <= lineAt(end(tree));
  }

  private int lineAt(int position) {
    return (int) unit.getLineMap().getLineNumber(position);
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  private void blankRange(int from, int to) {
    for (int i = from; i < to; i++) {
      text[i] = text[i] == '\n' || text[i] == '\r' ? text[i] : ' ';
    }
  }
}
