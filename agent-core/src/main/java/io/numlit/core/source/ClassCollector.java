package io.numlit.core.source;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.syntax.Calls;
import io.numlit.core.syntax.Unit;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Groups the sites of a source file by the class and method they are compiled into. */
public final class ClassCollector extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Unit unit;
  private final OutlineReader outlines;
  private final List<SourceClass> classes = new ArrayList<>();

  private ClassCollector(Unit unit) {
    this.unit = unit;
    this.outlines = new OutlineReader(unit);
  }

  public static List<SourceClass> classesOf(Unit unit) {
    ClassCollector collector = new ClassCollector(unit);
    collector.scan(unit.tree(), null);
    return collector.classes;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    classes.add(describe(tree));
    return super.visitClass(tree, null);
  }

  private SourceClass describe(ClassTree tree) {
    List<Outline> initializers = new ArrayList<>();
    List<Outline> staticInitializers = new ArrayList<>();
    for (Tree member : tree.getMembers()) {
      if (member instanceof VariableTree || member instanceof BlockTree) {
        (isStatic(member) ? staticInitializers : initializers).addAll(outlines.read(member));
      }
    }
    List<SourceClass.Method> methods = new ArrayList<>();
    methods.add(new SourceClass.Method("<clinit>", "", staticInitializers));
    for (Tree member : tree.getMembers()) {
      if (member instanceof MethodTree method && method.getBody() != null) {
        methods.add(method(method, initializers));
      }
    }
    TypeElement element = unit.element(tree) instanceof TypeElement type ? type : null;
    boolean local = element == null || isLocal(element);
    return new SourceClass(
        element == null || local ? "" : unit.types().internalName(element),
        tree.getSimpleName().toString(),
        unit.start(tree),
        unit.firstLine(tree),
        unit.lastLine(tree),
        methods,
        initializers);
  }

  /** A constructor runs the initializers after {@code super}, or leaves that to {@code this}. */
  private SourceClass.Method method(MethodTree method, List<Outline> initializers) {
    String name = method.getName().toString();
    List<Outline> code = new ArrayList<>();
    boolean initialized = !name.equals("<init>");
    for (StatementTree statement : method.getBody().getStatements()) {
      code.addAll(outlines.read(statement));
      if (statement instanceof ExpressionStatementTree expression
          && expression.getExpression() instanceof MethodInvocationTree call) {
        initialized |= Calls.isOfConstructor(statement);
        if (Unit.methodName(call).equals("super")) {
          code.addAll(initializers);
        }
      }
    }
    if (!initialized) {
      code.addAll(0, initializers);
    }
    StringBuilder parameters = new StringBuilder();
    if (unit.element(method) instanceof ExecutableElement element) {
      element.getParameters().forEach(p -> parameters.append(unit.types().descriptor(p.asType())));
    }
    return new SourceClass.Method(name, parameters.toString(), code);
  }

  private boolean isStatic(Tree member) {
    if (member instanceof BlockTree block) {
      return block.isStatic();
    }
    Element field = unit.element(member);
    return (field == null
            ? ((VariableTree) member).getModifiers().getFlags()
            : field.getModifiers())
        .contains(Modifier.STATIC);
  }

  private static boolean isLocal(TypeElement type) {
    return switch (type.getNestingKind()) {
      case TOP_LEVEL -> false;
      case MEMBER -> type.getEnclosingElement() instanceof TypeElement outer && isLocal(outer);
      case LOCAL, ANONYMOUS -> true;
    };
  }
}
