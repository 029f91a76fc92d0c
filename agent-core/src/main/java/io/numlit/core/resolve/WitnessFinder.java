package io.numlit.core.resolve;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Variable;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.resolve.WitnessCandidate.Origin;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.site.WitnessKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Chooses, among the values in reach, the one that stands for a type at run time. */
final class WitnessFinder {
  private final List<WitnessCandidate> values;
  private final TypeScope scope;
  private final Hierarchy hierarchy;

  WitnessFinder(List<WitnessCandidate> values, TypeScope scope, Hierarchy hierarchy) {
    this.values = values;
    this.scope = scope;
    this.hierarchy = hierarchy;
  }

  /** A {@code NumericType} of the type. Two in one place may differ, so they are refused. */
  Optional<Witness> numericType(GenericType type, boolean includeStatic) throws SiteProblem {
    List<WitnessCandidate> found =
        values.stream()
            .filter(value -> includeStatic || value.origin() != Origin.STATIC_FIELD)
            .filter(value -> hasArgument(value.type(), RuntimeNames.NUMERIC_TYPE, type))
            .toList();
    if (found.size() > 1 && inOnePlace(found.get(0), found.get(1))) {
      throw new SiteProblem(
          "both %s and %s are a NumericType<%s>, and they may differ in precision or width; move the expression to a method that takes the one it needs"
              .formatted(found.get(0).name(), found.get(1).name(), type));
    }
    if (!found.isEmpty() && found.get(0).access() == AccessPath.OutOfReach.VALUE) {
      throw new SiteProblem(
          "the NumericType<%s> %s is outside this class, and the compiler did not capture it; use it in the class, for example in a field `final NumericType<%s> own = ...`"
              .formatted(type, found.get(0).name(), type));
    }
    return found.stream().findFirst().map(value -> witness(WitnessKind.NUMERIC_TYPE, value));
  }

  boolean isNumericType(WitnessCandidate value) {
    return value.type() instanceof Named named
        && hierarchy.isSubtype(named.name(), RuntimeNames.NUMERIC_TYPE);
  }

  /** Whether the value is the best witness of a type variable that has no {@code NumericType}. */
  boolean isOnlyWitnessOfAVariable(WitnessCandidate value) {
    return scope.variables().stream()
        .filter(
            v ->
                values.stream().noneMatch(o -> hasArgument(o.type(), RuntimeNames.NUMERIC_TYPE, v)))
        .flatMap(variable -> other(variable).stream())
        .anyMatch(witness -> witness.access().equals(value.access()));
  }

  private static boolean inOnePlace(WitnessCandidate first, WitnessCandidate second) {
    if (first.access() instanceof AccessPath.Field a
        && second.access() instanceof AccessPath.Field b) {
      return a.owner().equals(b.owner()) && first.origin() == second.origin();
    } else if (first.access() instanceof AccessPath.Parameter a
        && second.access() instanceof AccessPath.Parameter b) {
      return a.owner().equals(b.owner());
    }
    return first.origin() == second.origin();
  }

  /** Any other witness: parameters before fields, and a value before an array or a class. */
  Optional<Witness> other(GenericType type) {
    return other(type, Origin::isParameter)
        .or(() -> other(type, origin -> origin != Origin.STATIC_FIELD));
  }

  private Optional<Witness> other(GenericType type, Predicate<Origin> origins) {
    for (WitnessKind kind : List.of(WitnessKind.VALUE, WitnessKind.ARRAY, WitnessKind.CLASS)) {
      for (WitnessCandidate value : values) {
        if (origins.test(value.origin())
            && value.access() != AccessPath.OutOfReach.VALUE
            && is(kind, value, type)) {
          return Optional.of(witness(kind, value));
        }
      }
    }
    return Optional.empty();
  }

  private boolean is(WitnessKind kind, WitnessCandidate value, GenericType type) {
    return switch (kind) {
      case VALUE ->
          isValueOf(value.type(), type) || (value.origin() == Origin.THIS && isSelf(value, type));
      case ARRAY ->
          value.type() instanceof GenericType.Array array && isValueOf(array.component(), type);
      // A Class object helps only a type variable: a known class lacks the size of an instance.
      default -> type instanceof Variable && hasArgument(value.type(), "java/lang/Class", type);
    };
  }

  private boolean isValueOf(GenericType actual, GenericType wanted) {
    return (actual instanceof Named named && wanted instanceof Named target)
        ? hierarchy.isSubtype(named, target)
        : actual.equals(wanted);
  }

  /** In {@code Real<T extends Real<T>>}, {@code this} is a {@code T}. */
  private boolean isSelf(WitnessCandidate self, GenericType type) {
    return type instanceof Variable variable
        && scope.classBoundsOf(variable).stream()
            .filter(bound -> bound.arguments().contains(variable))
            .anyMatch(bound -> hasArgument(self.type(), bound.name(), variable));
  }

  /** Whether {@code actual} is a {@code genericClass<argument>}. */
  private boolean hasArgument(GenericType actual, String genericClass, GenericType argument) {
    return actual instanceof Named named
        && hierarchy.asSupertype(named, genericClass).stream()
            .flatMap(supertype -> supertype.arguments().stream())
            .anyMatch(given -> given.matches(argument));
  }

  private static Witness witness(WitnessKind kind, WitnessCandidate value) {
    return new Witness(kind, value.name(), value.access());
  }
}
