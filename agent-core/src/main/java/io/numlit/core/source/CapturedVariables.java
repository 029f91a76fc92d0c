package io.numlit.core.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.numlit.core.classes.GenericType;
import io.numlit.core.syntax.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The types of the variables a local class captures; their fields have no generic signature. */
final class CapturedVariables extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Unit unit;
  private final Set<@Nullable Element> declaredInside = new HashSet<>();
  private final Map<String, GenericType> captured = new HashMap<>();

  private CapturedVariables(Unit unit) {
    this.unit = unit;
  }

  static Map<String, GenericType> of(ClassTree local, Unit unit) {
    CapturedVariables scanner = new CapturedVariables(unit);
    scanner.scan(local, null);
    return scanner.captured;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    declaredInside.add(unit.element(variable));
    return super.visitVariable(variable, null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    if (unit.element(name) instanceof VariableElement variable
        && !variable.getKind().isField()
        && !declaredInside.contains(variable)) {
      captured.put(name.getName().toString(), unit.types().generic(variable.asType()));
    }
    return null;
  }
}
