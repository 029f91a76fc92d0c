package io.numlit.core.javac;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/**
 * Spells out the declarations that Lombok changes while it compiles, since they decide what is a
 * constant: {@code val} becomes {@code final var}, and a field that {@code @Value}, {@code
 * FieldDefaults}, {@code UtilityClass} or {@code lombok.config} made a constant gets its modifiers.
 * For fields the class file is the evidence, so no annotation needs to be understood.
 */
public final class LombokDeclarations extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final Set<String> STRING = Set.of("String", "java.lang.String");

  private record Edit(int end, String replacement) {}

  private final String text;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final CompiledFields compiled;
  private final Map<Integer, Edit> editsFromLast = new TreeMap<>(Comparator.reverseOrder());

  private LombokDeclarations(
      String text, CompilationUnitTree unit, SourcePositions positions, CompiledFields compiled) {
    this.text = text;
    this.unit = unit;
    this.positions = positions;
    this.compiled = compiled;
  }

  /**
   * Returns the text with those declarations spelled out, each on the line where it was.
   *
   * @param text the text of the unit, in which code may have been replaced with spaces
   */
  public static String spellOut(
      String text, CompilationUnitTree unit, SourcePositions positions, CompiledFields compiled) {
    LombokDeclarations scanner = new LombokDeclarations(text, unit, positions, compiled);
    scanner.scan(unit, null);
    StringBuilder edited = new StringBuilder(text);
    scanner.editsFromLast.forEach(
        (start, edit) -> {
          String lineEnds = text.substring(start, edit.end).replaceAll("[^\r\n]", "");
          edited.replace(start, edit.end, edit.replacement + lineEnds);
        });
    return edited.toString();
  }

  @Override
  public @Nullable Void visitBlock(BlockTree block, @Nullable Void unused) {
    return block.getStatements().isEmpty() || isBlanked(block.getStatements().get(0))
        ? null
        : super.visitBlock(block, null);
  }

  private boolean isBlanked(Tree tree) {
    return text.charAt((int) positions.getStartPosition(unit, tree)) == ' ';
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    Tree type = variable.getType();
    int start = type == null ? -1 : (int) positions.getStartPosition(unit, type);
    if (type != null && start >= 0 && !isBlanked(type)) {
      if (getCurrentPath().getParentPath().getLeaf() instanceof ClassTree owner) {
        String missing = missingModifiers(variable, owner);
        if (!missing.isEmpty()) {
          editsFromLast.put(start, new Edit(start, missing));
        }
      } else if (isLombok(type, "val") || isLombok(type, "var")) {
        boolean addFinal = isLombok(type, "val") && !has(variable, Modifier.FINAL);
        int end = (int) positions.getEndPosition(unit, type);
        editsFromLast.put(start, new Edit(end, addFinal ? "final var" : "var"));
      }
    }
    return super.visitVariable(variable, null);
  }

  private boolean isLombok(Tree type, String name) {
    if (type instanceof MemberSelectTree qualified) {
      return qualified.getIdentifier().contentEquals(name)
          && qualified.getExpression().toString().equals("lombok");
    }
    return type instanceof IdentifierTree simple
        && simple.getName().contentEquals(name)
        && unit.getImports().stream()
            .map(ImportTree::getQualifiedIdentifier)
            .map(String::valueOf)
            .anyMatch(imported -> imported.equals("lombok." + name) || imported.equals("lombok.*"));
  }

  private String missingModifiers(VariableTree field, ClassTree owner) {
    boolean mayBeConstant =
        field.getInitializer() != null
            && (owner.getKind() == Tree.Kind.CLASS || owner.getKind() == Tree.Kind.ENUM)
            && (field.getType() instanceof PrimitiveTypeTree
                || STRING.contains(field.getType().toString()));
    if (!mayBeConstant || (has(field, Modifier.FINAL) && has(field, Modifier.STATIC))) {
      return "";
    }
    List<FieldNode> found =
        compiled.named(
            unit.getPackageName() == null ? "" : unit.getPackageName().toString(),
            Pattern.compile(binaryNamePattern(getCurrentPath().getParentPath())),
            field.getName().toString());
    if (found.isEmpty() || found.stream().anyMatch(node -> node.value == null)) {
      return "";
    }
    boolean isStatic = found.stream().allMatch(node -> (node.access & Opcodes.ACC_STATIC) != 0);
    return (isStatic && !has(field, Modifier.STATIC) ? "static " : "")
        + (has(field, Modifier.FINAL) ? "" : "final ");
  }

  /** Without the package. The number of a local class is left open, since compilers differ. */
  private static String binaryNamePattern(TreePath type) {
    String name = Pattern.quote(((ClassTree) type.getLeaf()).getSimpleName().toString());
    TreePath outer = type.getParentPath();
    if (outer.getLeaf() instanceof ClassTree) {
      return binaryNamePattern(outer) + "\\$" + name;
    }
    while (outer != null && !(outer.getLeaf() instanceof ClassTree)) {
      outer = outer.getParentPath();
    }
    return outer == null ? name : binaryNamePattern(outer) + "\\$\\d+" + name;
  }

  private static boolean has(VariableTree variable, Modifier modifier) {
    return variable.getModifiers().getFlags().contains(modifier);
  }
}
