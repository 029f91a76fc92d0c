package io.numlit.core.load;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Blanks out the method bodies that hold no site, which javac then need not resolve. */
final class IdleBodies extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final BitSet siteLines;
  private final char[] text;
  private int classesSeen;

  private IdleBodies(
      CompilationUnitTree unit, SourcePositions positions, BitSet siteLines, String text) {
    this.unit = unit;
    this.positions = positions;
    this.siteLines = siteLines;
    this.text = text.toCharArray();
  }

  /** Replaces those bodies with spaces, so that all other code keeps its line and offset. */
  static String blank(
      String text, CompilationUnitTree unit, SourcePositions positions, BitSet siteLines) {
    IdleBodies scanner = new IdleBodies(unit, positions, siteLines, text);
    scanner.scan(unit, null);
    return new String(scanner.text);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    classesSeen++;
    return super.visitClass(tree, null);
  }

  /**
   * Two kinds of body are kept even without a site: a constructor's, which decides where field
   * initializers run, and one that declares a class, which shifts the numbers of later classes.
   */
  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    Tree body = method.getBody();
    if (body == null || method.getReturnType() == null || holdsSite(method)) {
      return null;
    }
    int before = classesSeen;
    scan(body, null);
    if (classesSeen == before) {
      blankWithin(body);
    }
    return null;
  }

  private boolean holdsSite(Tree tree) {
    int line = siteLines.nextSetBit(lineAt(positions.getStartPosition(unit, tree)));
    return line >= 0 && line <= lineAt(positions.getEndPosition(unit, tree));
  }

  private int lineAt(long position) {
    return (int) unit.getLineMap().getLineNumber(position);
  }

  private void blankWithin(Tree block) {
    int open = (int) positions.getStartPosition(unit, block);
    int close = (int) positions.getEndPosition(unit, block) - 1;
    // A brace can be written as a Unicode escape.
    if (text[open] == '{' && text[close] == '}') {
      for (int i = open + 1; i < close; i++) {
        text[i] = text[i] == '\n' || text[i] == '\r' ? text[i] : ' ';
      }
    }
  }
}
