package io.numlit.core.witness;

import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.source.SourceScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** What the sites of one class have in scope alike. Each part is worked out once. */
public final class ClassScope {
  final ClassNode type;
  final NestedClasses classes;
  final ReleasedFields released;
  final ReadableFields fields;
  private final Map<Body, TypeScope> typesOfMethods = new HashMap<>();
  private final Map<Body, List<WitnessCandidate>> parametersOfMethods = new HashMap<>();
  private @Nullable List<WitnessCandidate> ofThis;

  /** The class must not change while its sites are asked about. */
  public ClassScope(ClassNode type, NestedClasses classes, ReleasedFields released) {
    this.type = type;
    this.classes = classes;
    this.released = released;
    this.fields = new ReadableFields(type, classes);
  }

  public SiteScope at(CodeSite site, SourceScope source) {
    return new SiteScope(this, site, source);
  }

  TypeScope typesIn(Body method) {
    return typesOfMethods.computeIfAbsent(
        method, key -> TypeScope.of(type, method.method(), classes.files()));
  }

  List<WitnessCandidate> parametersOf(Body method) {
    return parametersOfMethods.computeIfAbsent(
        method, key -> DeclaredParameters.ofMethod(type, method, typesIn(method)));
  }

  /** The instance fields, and then the instance itself. */
  List<WitnessCandidate> ofThis() {
    if (ofThis == null) {
      ofThis = new ArrayList<>(fields.ofInstance(type, AccessPath.This.OBJECT));
      ofThis.add(fields.self());
    }
    return ofThis;
  }
}
