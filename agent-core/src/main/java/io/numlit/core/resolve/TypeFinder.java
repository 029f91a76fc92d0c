package io.numlit.core.resolve;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Unknown;
import io.numlit.core.classes.GenericType.Variable;
import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.ScalarMethods;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.witness.SiteScope;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Finds the class or type variable of a site, from where its result goes and from its operands. */
final class TypeFinder {
  private static final Set<String> EXACT_SCALARS =
      Set.of("java/math/BigDecimal", "java/math/BigInteger");

  private final SiteScope around;
  private final ConstantSource.Lookup constants;
  private final BytecodeTypes code;
  private final GenericType result;

  /** {@code inferred} is the type that Java gives the site in the source. */
  TypeFinder(CodeSite site, GenericType inferred, SiteScope around, ConstantSource.Lookup constants)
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
    Optional<GenericType> returned =
        code.returned().map(TypeFinder::elementOf).filter(Variable.class::isInstance);
    return returned.or(() -> code.cast().map(TypeFinder::elementOf)).orElse(inferred);
  }

  /**
   * An array stands for its elements: in {@code lits}, in {@code vals}, and where Java takes a
   * result for that of a varargs parameter.
   */
  private static GenericType elementOf(GenericType type) {
    return type instanceof GenericType.Array array ? elementOf(array.component()) : type;
  }

  /** The type that the result and all operands agree on; empty when none of them names one. */
  Optional<GenericType> definiteType(List<Lifted.Value> operands) throws SiteProblem {
    GenericType found = isDefinite(result) ? result : null;
    String foundIn = "the result";
    for (Lifted.Value operand : operands) {
      GenericType type = typeOf(operand);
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

  private GenericType typeOf(Lifted.Value operand) {
    GenericType written = operand.syntax().type();
    return elementOf(written == Unknown.TYPE ? code.of(operand.argument()) : written);
  }

  /**
   * The expression with each {@code BigDecimal} and {@code BigInteger} operand as a plain number,
   * if it computes in another type: the rate in {@code val(price) * val(rate)}.
   */
  Lifted withExactScalars(Lifted lifted) {
    Lifted changed = lifted;
    for (Lifted.Value operand : lifted.values()) {
      boolean single =
          lifted.operands().get(operand.operand()).getSort() == Type.OBJECT
              && !(operand.argument() instanceof Flow.TwinCall
                  && operand.call().equals(operand.argument().instruction()));
      if (single
          && typeOf(operand) instanceof Named big
          && EXACT_SCALARS.contains(big.name())
          && allTypes(lifted).anyMatch(type -> takesScalarsOf(type, big))) {
        changed = changed.withOperandType(operand, Type.getObjectType(big.name()));
      }
    }
    return changed;
  }

  private boolean takesScalarsOf(GenericType type, Named big) {
    if (type instanceof Named named) {
      boolean jdkNumber =
          named.isOfJdk() && around.hierarchy().isSubtype(named.name(), "java/lang/Number");
      return !jdkNumber
          && !around.hierarchy().isSubtype(big.name(), named.name())
          && !isWithin(named, big);
    }
    return type instanceof Variable && !isWithin(type, big);
  }

  /**
   * The interfaces and abstract classes, such as ta4j's {@code Num}, that the result or an operand
   * is declared as, and that all operands belong to. The JDK's own have no arithmetic.
   */
  List<Named> abstractTypes(Lifted lifted) {
    return allTypes(lifted)
        .flatMap(type -> type instanceof Named named ? Stream.of(named) : Stream.empty())
        .filter(type -> !type.isOfJdk() && around.hierarchy().isAbstract(type.name()))
        .filter(type -> allTypes(lifted).allMatch(other -> mayBe(other, type)))
        .distinct()
        .toList();
  }

  private boolean mayBe(GenericType declared, Named type) {
    return !(declared instanceof Named named)
        || isWithin(named, type)
        || around.hierarchy().isSubtype(type.name(), named.name());
  }

  /** Whether the class has a method that is named like arithmetic. */
  boolean hasArithmetic(Named type) {
    return around.hierarchy().supertypes(type).stream()
        .filter(supertype -> !new Named(supertype.node().name).isOfJdk())
        .flatMap(supertype -> supertype.node().methods.stream())
        .anyMatch(method -> ScalarMethods.includes(method.name));
  }

  private Stream<GenericType> allTypes(Lifted lifted) {
    return Stream.concat(Stream.of(result), lifted.values().stream().map(this::typeOf));
  }

  /** What is known of the type when there is no definite one. */
  Named bound() {
    return result instanceof Named named ? named : Named.OBJECT;
  }

  /** The type variables in scope that the result could be. */
  List<Variable> possibleVariables() {
    return result == Unknown.SOUGHT
        ? List.of()
        : around.types().variables().stream().filter(v -> isWithin(v, bound())).toList();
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
          ? around.types().classBoundsOf(variable).stream()
              .anyMatch(bound -> around.hierarchy().isSubtype(bound.name(), target.name()))
          : around.hierarchy().isSubtype((Named) type, target);
    }
    return type.equals(wider)
        || (type instanceof Variable variable && around.types().boundsOf(variable).contains(wider));
  }
}
