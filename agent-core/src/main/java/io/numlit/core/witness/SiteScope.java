package io.numlit.core.witness;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.source.SourceScope;
import io.numlit.core.source.SourceScope.Place;
import io.numlit.core.witness.WitnessCandidate.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The type variables and the values that are in scope at one site. */
public final class SiteScope {
  private final ClassScope shared;
  private final ClassNode type;
  private final CodeSite site;
  private final SourceScope source;
  private final NestedClasses classes;
  private final List<Body> nesting;
  private final TypeScope types;

  SiteScope(ClassScope shared, CodeSite site, SourceScope source) {
    this.shared = shared;
    this.type = shared.type;
    this.site = site;
    this.source = source;
    this.classes = shared.classes;
    this.nesting = site.body().nesting();
    this.types = shared.typesIn(nesting.get(0));
  }

  public TypeScope types() {
    return types;
  }

  public Hierarchy hierarchy() {
    return classes.hierarchy();
  }

  /** The declared type of the parameter in this slot, if the site is not in a lambda. */
  public GenericType typeOfParameter(int slot) {
    return shared.parametersOf(nesting.get(0)).stream()
        .filter(parameter -> parameter.access().equals(new AccessPath.Variable(site.body(), slot)))
        .map(WitnessCandidate::type)
        .findFirst()
        .orElse(GenericType.Unknown.TYPE);
  }

  /** In the order in which a reader meets them, going outwards from the site. */
  List<WitnessCandidate> parametersAndFields() {
    List<ScopeLevel> levels = ScopeLevel.around(type, site, source, classes);
    OuterVariables outer = new OuterVariables(levels, classes, shared.released);
    // The source shows no constructor in an anonymous class, so those parameters come last.
    boolean unseen = isAnonymous(type) && nesting.get(0).method().name.equals("<init>");
    List<WitnessCandidate> parameters = unseen ? List.of() : methodParameters();
    List<WitnessCandidate> values = new ArrayList<>(lambdaParameters());
    parameters.stream().filter(value -> value.access().isReadable()).forEach(values::add);
    if (levels.get(0).instance() != null) {
      values.addAll(shared.ofThis());
    }
    // A field serves all constructors, so it comes before a parameter that only some of them have.
    parameters.stream().filter(value -> !value.access().isReadable()).forEach(values::add);
    if (levels.size() > 1) {
      values.addAll(outer.capturedWithoutSource());
    }
    for (int index = 1; index < levels.size(); index++) {
      ScopeLevel level = levels.get(index);
      values.addAll(outer.at(index));
      if (level.instance() != null) {
        values.addAll(shared.fields.ofInstance(level.type(), level.instance()));
      }
      if (level.place() == Place.INITIALIZER && !isAnonymous(level.type())) {
        values.addAll(outer.ofConstructors(index));
      }
    }
    if (unseen) {
      values.addAll(methodParameters());
    }
    values.sort(Comparator.comparing(value -> value.origin() == Origin.NOT_INHERITED));
    values.addAll(shared.fields.ofClass());
    values.replaceAll(
        value ->
            unassigned(value).filter(field -> (field.access & Opcodes.ACC_FINAL) != 0).isPresent()
                ? value.reached(value.origin(), AccessPath.Unset.FIELD)
                : value);
    return values;
  }

  /** Whether it is a field that the constructor has not set, though a method that it calls may. */
  boolean isLikelyNull(WitnessCandidate value) {
    return unassigned(value).isPresent();
  }

  private Optional<FieldNode> unassigned(WitnessCandidate value) {
    return ConstructionOrder.unassigned(type, site.body(), site.instruction(), value.access());
  }

  private static boolean isAnonymous(ClassNode type) {
    return Enclosure.simpleName(type).isEmpty();
  }

  private List<WitnessCandidate> lambdaParameters() {
    List<WitnessCandidate> found = new ArrayList<>();
    for (int depth = nesting.size() - 1; depth > 0; depth--) {
      int first = found.size();
      Body lambda = nesting.get(depth);
      for (SourceScope.Variable variable : variablesAt(depth)) {
        if (variable instanceof SourceScope.Parameter p) {
          AccessPath access = DeclaredParameters.ofLambda(lambda, p.count() - 1 - p.position());
          found.add(
              first,
              new WitnessCandidate(Origin.LAMBDA_PARAMETER, p.name(), p.type(), access, lambda));
        }
      }
    }
    return found;
  }

  private List<WitnessCandidate> methodParameters() {
    if (site.body().roots().size() == 1) {
      return shared.parametersOf(nesting.get(0));
    }
    // A lambda in an initializer is one method, which all constructors share.
    List<WitnessCandidate> found = new ArrayList<>();
    for (ConstructorParameters.Shared shared :
        ConstructorParameters.of(type, classes.files(), hierarchy())) {
      AccessPath access =
          ConstructorParameters.access(type, shared.slots())
              .orElse(ConstructorParameters.NOT_IN_ALL);
      found.add(new WitnessCandidate(Origin.DISTANT, shared.name(), shared.type(), access, type));
    }
    return found;
  }

  /** The local variables of the site's own method and lambdas that surely hold an object. */
  List<WitnessCandidate> assignedLocals() {
    List<WitnessCandidate> found = new ArrayList<>();
    Set<String> names = new HashSet<>();
    AbstractInsnNode at = site.instruction();
    for (int depth = nesting.size() - 1; depth >= 0; depth--) {
      Body body = nesting.get(depth);
      LocalVariables locals = new LocalVariables(type.name, body.method());
      for (SourceScope.Variable variable : variablesAt(depth)) {
        if (names.add(variable.name()) && variable instanceof SourceScope.Local local) {
          locals
              .assignedSlot(local, at)
              .map(slot -> new AccessPath.Variable(body, slot))
              .map(
                  access ->
                      new WitnessCandidate(Origin.LOCAL, local.name(), local.type(), access, body))
              .ifPresent(found::add);
        }
      }
      // The copies of the code that creates a lambda may keep a variable in different slots.
      if (body.creations().size() != 1) {
        break;
      }
      at = body.creations().get(0).instruction();
    }
    return found;
  }

  /** The variables that the source has around the site, in its own class or in all. */
  List<SourceScope.Variable> variables(boolean alsoOfOuterClasses) {
    return source.levels().stream()
        .limit(alsoOfOuterClasses ? Long.MAX_VALUE : 1)
        .flatMap(level -> level.variables().stream())
        .toList();
  }

  private List<SourceScope.Variable> variablesAt(int lambdaDepth) {
    return source.levels().stream()
        .limit(1)
        .flatMap(level -> level.variables().stream())
        .filter(variable -> variable.lambdaDepth() == lambdaDepth)
        .toList();
  }

  /**
   * Whether the site can read {@code value} besides its witness {@code first}, without a change to
   * the form of a serialized lambda, and without making a lambda hold on to its object.
   */
  boolean isAtHand(WitnessCandidate value, AccessPath first) {
    Body body = site.body();
    if (value.access() instanceof AccessPath.Variable variable) {
      return variable.owner().equals(body) || !body.isSerializable();
    }
    boolean hasThis = !body.isStatic() || (startsAtThis(first) && !body.isSerializable());
    boolean addsNothing = WitnessNeeds.Read.along(value.access(), false).isEmpty();
    boolean passedInAnyway =
        value.origin() == Origin.OUTER_PARAMETER && !body.method().name.equals("<init>");
    return hasThis && startsAtThis(value.access()) && (addsNothing || passedInAnyway);
  }

  private static boolean startsAtThis(AccessPath access) {
    return access instanceof AccessPath.Field field
        ? startsAtThis(field.object())
        : access == AccessPath.This.OBJECT;
  }
}
