package io.numlit.core.resolve;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Unknown;
import io.numlit.core.classes.GenericType.Variable;
import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.SiteProblem;
import java.util.List;
import java.util.Optional;

/** Finds the class or type variable of a site, from where its result goes and from its operands. */
final class TypeFinder {
  private final MethodScope around;
  private final ConstantSource.Lookup constants;
  private final BytecodeTypes code;
  private final GenericType result;

  /** {@code inferred} is the type that Java gives the site in the source. */
  TypeFinder(
      CodeSite site, GenericType inferred, MethodScope around, ConstantSource.Lookup constants)
      throws SiteProblem {
    this.around = around;
    this.constants = constants;
    this.code = new BytecodeTypes(site, around);
    this.result = resultType(elementOf(inferred));
  }

  private GenericType resultType(GenericType inferred) throws SiteProblem {
    if (isDefinite(inferred)) {
      return inferred;
    }
    Optional<GenericType> returned = code.returned().filter(Variable.class::isInstance);
    return returned.or(() -> code.cast().map(TypeFinder::elementOf)).orElse(inferred);
  }

  /** Java may take the result for the array of a varargs parameter, but it is the one element. */
  private static GenericType elementOf(GenericType type) {
    return type instanceof GenericType.Array array ? array.component() : type;
  }

  /** The type that the result and all operands agree on; empty when none of them names one. */
  Optional<GenericType> definiteType(List<Lifted.Value> operands) throws SiteProblem {
    GenericType found = isDefinite(result) ? result : null;
    String foundIn = "the result";
    for (Lifted.Value operand : operands) {
      GenericType type = operand.syntax().type();
      type = type == Unknown.TYPE ? code.of(operand.argument()) : type;
      if (!isDefinite(type)) {
        continue;
      }
      if (found == null || (type instanceof Variable && isWithin(type, found))) {
        found = type;
        foundIn = operand.syntax().text();
      } else if (!isWithin(type, found) && !isWithin(found, type)) {
        throw new SiteProblem(
            "%s is %s but %s is %s, and one expression has one type; convert the operand first (a primitive or boxed number needs no val)"
                .formatted(operand.syntax().text(), type, foundIn, found));
      }
    }
    return Optional.ofNullable(found);
  }

  /** What is known of the type when there is no definite one. */
  Named bound() {
    return result instanceof Named named ? named : Named.OBJECT;
  }

  /** The type variables in scope that the result could be. */
  List<Variable> possibleVariables() {
    return result == Unknown.SOUGHT
        ? List.of()
        : around.scope().variables().stream().filter(v -> isWithin(v, bound())).toList();
  }

  private boolean isDefinite(GenericType type) throws SiteProblem {
    if (type instanceof Named named) {
      return !around.hierarchy().isAbstract(named.name())
          || (!named.equals(Named.OBJECT) && constants.of(named.name()) != ConstantSource.NONE);
    }
    return type instanceof Variable;
  }

  private boolean isWithin(GenericType type, GenericType wider) {
    if (wider instanceof Named target) {
      return type instanceof Variable variable
          ? around.scope().classBoundsOf(variable).stream()
              .anyMatch(bound -> around.hierarchy().isSubtype(bound.name(), target.name()))
          : around.hierarchy().isSubtype((Named) type, target);
    }
    return type.equals(wider)
        || (type instanceof Variable variable && around.scope().boundsOf(variable).contains(wider));
  }
}
