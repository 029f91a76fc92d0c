package io.numlit.core.syntax;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A source file after javac has resolved it: the text, place, element and type of its trees. */
public final class Unit {
  private static final int LONGEST_QUOTE = 120;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Trees trees;
  private final TreePath root;
  private final String content;
  private final SourceTypes types;
  private final OtherFiles otherFiles;
  private @Nullable Map<Element, VariableTree> initialized;

  public Unit(JavacTask task, CompilationUnitTree tree, String content, OtherFiles otherFiles) {
    this.trees = Trees.instance(task);
    this.root = new TreePath(tree);
    this.content = content;
    this.otherFiles = otherFiles;
    this.types = new SourceTypes(task.getElements(), task.getTypes());
  }

  public CompilationUnitTree tree() {
    return root.getCompilationUnit();
  }

  public SourceTypes types() {
    return types;
  }

  // javac keeps the element and the type on the tree itself, so the path need not be its real one.
  public @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  public @Nullable TypeMirror type(Tree tree) {
    return trees.getTypeMirror(new TreePath(root, tree));
  }

  public OtherFiles otherFiles() {
    return otherFiles;
  }

  /** The initializer of a variable that this file declares. */
  public @Nullable Tree initializer(Element variable) {
    VariableTree declaration = initialized().get(variable);
    return declaration == null ? null : declaration.getInitializer();
  }

  /** A field with an initializer that this file declares, in the class of this internal name. */
  public Optional<VariableTree> field(String owner, String name) {
    return initialized().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .filter(entry -> ownerOf(entry.getKey()).equals(owner))
        .map(Map.Entry::getValue)
        .findAny();
  }

  private Map<Element, VariableTree> initialized() {
    if (initialized == null) {
      Map<Element, VariableTree> found = new HashMap<>();
      new TreeScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
          Element element = element(variable);
          if (element != null && variable.getInitializer() != null) {
            found.put(element, variable);
          }
          return super.visitVariable(variable, null);
        }
      }.scan(tree(), null);
      initialized = found;
    }
    return initialized;
  }

  /** The internal name of the class that declares a method or field; empty for anything else. */
  public String ownerOf(Element member) {
    return member.getEnclosingElement() instanceof TypeElement type ? types.internalName(type) : "";
  }

  String text(Tree tree) {
    return content.substring(start(tree), end(tree));
  }

  /** The text on one line, cut short for a message. */
  public String quote(Tree tree) {
    String text = SPACES.matcher(text(tree)).replaceAll(" ");
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  public int firstLine(Tree tree) {
    return (int) tree().getLineMap().getLineNumber(start(tree));
  }

  public int lastLine(Tree tree) {
    return (int) tree().getLineMap().getLineNumber(end(tree));
  }

  /** The offset in the file. */
  public int start(Tree tree) {
    return (int) Math.max(0, trees.getSourcePositions().getStartPosition(tree(), tree));
  }

  // A tree that javac adds, such as a default constructor, has no end position.
  private int end(Tree tree) {
    return (int) Math.max(start(tree), trees.getSourcePositions().getEndPosition(tree(), tree));
  }

  boolean isString(Tree tree) {
    TypeMirror type = type(tree);
    return type != null
        && type.getKind() == TypeKind.DECLARED
        && types.descriptor(type).equals("Ljava/lang/String;");
  }

  public static String methodName(MethodInvocationTree call) {
    return call.getMethodSelect() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : ((IdentifierTree) call.getMethodSelect()).getName().toString();
  }
}
