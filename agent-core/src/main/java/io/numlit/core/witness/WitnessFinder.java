package io.numlit.core.witness;

import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceScope;
import io.numlit.core.witness.WitnessCandidate.Origin;
import io.numlit.runtime.site.WitnessKind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses, among the values in scope at a site, the one that stands for a type at run time. */
public final class WitnessFinder {
  private static final int MOST_FALLBACKS = 4;
  private static final List<WitnessKind> ORDINARY_KINDS =
      List.of(WitnessKind.VALUE, WitnessKind.ARRAY, WitnessKind.CLASS);
  private static final List<WitnessKind> ALL_KINDS =
      List.of(WitnessKind.FACTORY, WitnessKind.VALUE, WitnessKind.ARRAY, WitnessKind.CLASS);

  private final SiteScope scope;
  private final WitnessTypes types;
  private final List<WitnessCandidate> nearestFirst;

  public WitnessFinder(SiteScope scope) {
    this.scope = scope;
    this.types = new WitnessTypes(scope.types(), scope.hierarchy());
    this.nearestFirst = scope.parametersAndFields();
  }

  /** The nearest {@code NumericType} of the type among the parameters and instance fields. */
  public Optional<Witness> numericType(GenericType type) throws SiteProblem {
    return nearest(WitnessKind.NUMERIC_TYPE, from(Origin.DISTANT, nearestFirst), type);
  }

  /** The name of a {@code NumericType} field that would be the nearest, were it set already. */
  public Optional<String> unsetNumericType(GenericType type) {
    return from(Origin.DISTANT, nearestFirst).stream()
        .filter(value -> types.is(WitnessKind.NUMERIC_TYPE, value, type))
        .findFirst()
        .filter(value -> value.access() == AccessPath.Unset.FIELD)
        .map(WitnessCandidate::name);
  }

  /**
   * Describes a local or static {@code NumericType} that a reader may expect to be the one that
   * {@link #numericType} finds.
   */
  public Optional<String> ignoredNumericType(GenericType type) throws SiteProblem {
    boolean none = numericType(type).isEmpty();
    Optional<String> local =
        scope.variables(none).stream()
            .filter(variable -> types.isNumericTypeOf(variable.type(), type))
            .findFirst()
            .filter(SourceScope.Local.class::isInstance)
            .map(variable -> "the local variable " + variable.name());
    return local.or(
        () ->
            nearestFirst.stream()
                .filter(value -> none && value.origin() == Origin.STATIC_FIELD)
                .filter(value -> types.is(WitnessKind.NUMERIC_TYPE, value, type))
                .filter(value -> !scope.isLikelyNull(value))
                .findFirst()
                .map(value -> "the static field " + value.name()));
  }

  /** Any other witness, for a site that has no such {@code NumericType} and no operand. */
  public Optional<Witness> other(GenericType type) throws SiteProblem {
    List<WitnessCandidate> preferred =
        nearestFirst.stream().sorted(Comparator.comparing(WitnessCandidate::origin)).toList();
    List<WitnessCandidate> set =
        preferred.stream().filter(value -> !scope.isLikelyNull(value)).toList();
    Optional<Witness> found =
        firstOrdinary(from(Origin.CAPTURED, set), types, type)
            .or(() -> firstOrdinary(from(Origin.OUTER_FIELD, set), types, type));
    // A static field cannot be of a type variable, so those only ever serve a class.
    List<WitnessCandidate> statics =
        nearestFirst.stream().filter(value -> value.origin() == Origin.STATIC_FIELD).toList();
    if (found.isEmpty()) {
      found = nearest(WitnessKind.NUMERIC_TYPE, statics, type);
    }
    if (found.isEmpty()) {
      found =
          lastResort(type, statics)
              .or(() -> firstOrdinary(from(Origin.FIELD, preferred), types, type));
    }
    return found.map(witness -> withFallbacks(witness, preferred, type));
  }

  private Optional<Witness> lastResort(GenericType type, List<WitnessCandidate> statics)
      throws SiteProblem {
    List<WitnessCandidate> locals = scope.assignedLocals();
    List<WitnessCandidate> readable =
        from(Origin.DISTANT, nearestFirst).stream()
            .filter(value -> value.access().isReadable() && !scope.isLikelyNull(value))
            .toList();
    Optional<Witness> found = nearest(WitnessKind.NUMERIC_TYPE, locals, type);
    for (List<WitnessCandidate> values : List.of(readable, locals)) {
      for (WitnessKind kind : ALL_KINDS) {
        found = found.isPresent() ? found : nearest(kind, values, type);
      }
    }
    return found.isPresent() ? found : nearest(WitnessKind.FACTORY, statics, type);
  }

  /** The first value, else the first array of one dimension, else the first class. */
  static Optional<Witness> firstOrdinary(
      List<WitnessCandidate> values, WitnessTypes types, GenericType type) {
    for (WitnessKind kind : ORDINARY_KINDS) {
      for (WitnessCandidate value : values) {
        if (value.access().isReadable()
            && !WitnessTypes.isArrayOfArrays(value.type())
            && types.is(kind, value, type)) {
          return Optional.of(witness(kind, value));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> nearest(
      WitnessKind kind, List<WitnessCandidate> values, GenericType type) throws SiteProblem {
    List<WitnessCandidate> found =
        values.stream()
            .filter(
                value -> value.access() != AccessPath.Unset.FIELD && types.is(kind, value, type))
            .toList();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    WitnessCandidate chosen =
        ORDINARY_KINDS.contains(kind) ? found.get(0) : onlyOneInItsGroup(kind, found, type);
    if (chosen.access() instanceof AccessPath.OutOfReach outOfReach) {
      throw new SiteProblem(
          "the NumericType<%s> %s is in scope here but out of reach, because %s"
              .formatted(type, chosen.name(), outOfReach.explanation()));
    }
    return Optional.of(witness(kind, chosen));
  }

  /** Of two that are declared side by side, a local class can pick one by mentioning it. */
  private static WitnessCandidate onlyOneInItsGroup(
      WitnessKind kind, List<WitnessCandidate> found, GenericType type) throws SiteProblem {
    List<WitnessCandidate> group =
        found.stream().filter(value -> value.group().equals(found.get(0).group())).toList();
    List<WitnessCandidate> mentioned =
        group.stream().filter(value -> value.origin() == Origin.CAPTURED).toList();
    List<WitnessCandidate> rivals = mentioned.isEmpty() ? group : mentioned;
    if (rivals.size() > 1) {
      String what =
          kind == WitnessKind.FACTORY ? "a factory of " + type : "a NumericType<" + type + ">";
      throw new SiteProblem(
          "both %s and %s are %s, and they may differ in precision or width; move the expression to a method that takes the one it needs"
              .formatted(rivals.get(0).name(), rivals.get(1).name(), what));
    }
    return rivals.get(0);
  }

  /** A value may be null for the program's own reasons, as a running maximum is at first. */
  private Witness withFallbacks(Witness first, List<WitnessCandidate> values, GenericType type) {
    if (!ORDINARY_KINDS.contains(first.kind())) {
      return first;
    }
    // The run-time takes an array or a class in place of a value, but not the other way round.
    List<WitnessKind> kinds =
        first.kind() == WitnessKind.VALUE ? ORDINARY_KINDS : List.of(first.kind());
    List<AccessPath> fallbacks =
        kinds.stream()
            .flatMap(kind -> values.stream().filter(value -> types.is(kind, value, type)))
            .filter(value -> scope.isAtHand(value, first.access()))
            .map(WitnessCandidate::access)
            .filter(access -> !access.equals(first.access()))
            .limit(MOST_FALLBACKS)
            .toList();
    return new Witness(first.kind(), first.name(), first.access(), fallbacks);
  }

  /** The values whose origin is {@code last} or a preferred one. */
  private static List<WitnessCandidate> from(Origin last, List<WitnessCandidate> values) {
    return values.stream().filter(value -> value.origin().isUpTo(last)).toList();
  }

  private static Witness witness(WitnessKind kind, WitnessCandidate value) {
    return new Witness(kind, value.name(), value.access(), List.of());
  }
}
