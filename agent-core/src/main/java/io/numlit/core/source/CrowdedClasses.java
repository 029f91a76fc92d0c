package io.numlit.core.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the local classes that share a statement, which compilers number in different orders. */
final class CrowdedClasses extends TreeScanner<@Nullable Void, List<ClassTree>> {
  private CrowdedClasses() {}

  /** Those directly in the code of {@code owner}. */
  static List<ClassTree> in(ClassTree owner) {
    List<ClassTree> crowded = new ArrayList<>();
    for (Tree member : owner.getMembers()) {
      List<? extends Tree> statements =
          member instanceof MethodTree method && method.getBody() != null
              ? method.getBody().getStatements()
              : List.of(member);
      for (Tree statement : statements) {
        List<ClassTree> found = new ArrayList<>();
        new CrowdedClasses().scan(statement, found);
        crowded.addAll(found.size() > 1 ? found : List.of());
      }
    }
    return crowded;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, List<ClassTree> found) {
    found.add(tree);
    return null;
  }
}
