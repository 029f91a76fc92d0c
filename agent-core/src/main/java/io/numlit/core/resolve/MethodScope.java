package io.numlit.core.resolve;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;

/** The type variables and the values that are in reach of the sites of one method. */
public final class MethodScope {
  private final ClassNode type;
  private final Body method;
  private final ClassFiles files;
  private final Hierarchy hierarchy;
  private final Map<String, GenericType> captured;
  private final Handover handover;
  private final TypeScope scope;

  /** {@code captured} gives the types of the variables that a local class captures. */
  public MethodScope(
      ClassNode type,
      Body method,
      Map<String, GenericType> captured,
      ClassFiles files,
      Hierarchy hierarchy,
      Handover handover) {
    this.type = type;
    this.method = method;
    this.files = files;
    this.hierarchy = hierarchy;
    this.handover = handover;
    this.captured = captured;
    this.scope = TypeScope.of(type, method.method(), files);
  }

  TypeScope scope() {
    return scope;
  }

  Hierarchy hierarchy() {
    return hierarchy;
  }

  List<WitnessCandidate> parameters() {
    return DeclaredParameters.ofMethod(type, method, scope);
  }

  /** The values in order of preference. */
  List<WitnessCandidate> values(CodeSite site, List<List<GenericType>> lambdaParameters) {
    List<WitnessCandidate> values = new ArrayList<>();
    // A lambda in a field's initializer is shared by constructors whose parameters differ.
    if (site.body().roots().size() == 1) {
      values.addAll(parameters());
    }
    Body lambda = site.body();
    for (int level = 0; level < lambdaParameters.size() && lambda.isLambda(); level++) {
      values.addAll(DeclaredParameters.ofLambda(lambda, lambdaParameters.get(level)));
      lambda = lambda.creations().get(0).parent();
    }
    if (ConstructionOrder.hasThis(site.body(), site.instruction())) {
      values.addAll(ReadableFields.ofInstance(type, files, hierarchy, captured));
    }
    for (Handover.Field field : handover.declaredBy(type.name)) {
      values.add(handedOver(field, site));
    }
    values.addAll(ReadableFields.ofClass(type));
    values.removeIf(
        value ->
            ConstructionOrder.isUnassigned(type, site.body(), site.instruction(), value.access()));
    values.sort(Comparator.comparing(WitnessCandidate::origin));
    return values;
  }

  /** Such a field is filled once the constructor has returned. */
  private WitnessCandidate handedOver(Handover.Field field, CodeSite site) {
    boolean filled =
        !site.body().method().name.equals("<init>")
            && ConstructionOrder.hasThis(site.body(), site.instruction());
    AccessPath access =
        filled
            ? new AccessPath.Field(
                AccessPath.This.OBJECT, type.name, field.name(), Handover.Field.DESCRIPTOR)
            : AccessPath.OutOfReach.VALUE;
    return new WitnessCandidate(
        WitnessCandidate.Origin.HANDED_OVER, field.description(), field.type(), access);
  }
}
