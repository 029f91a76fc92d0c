package io.numlit.core.resolve;

import io.numlit.Literal;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Variable;
import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceSite;
import io.numlit.core.witness.SiteScope;
import io.numlit.core.witness.Witness;
import io.numlit.core.witness.WitnessFinder;
import io.numlit.runtime.site.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Answers "which type is T?" for one site, and finds its witness. */
public final class SiteTypeResolver {
  private final CodeSite site;
  private final SourceSite source;
  private final Lifted lifted;
  private final SiteScope around;
  private final ConstantSource.Lookup constants;
  private final TypeFinder types;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable WitnessFinder witnesses;

  /** {@code target} is the type that the code around the site gives it. */
  public SiteTypeResolver(
      CodeSite site,
      SourceSite source,
      Lifted lifted,
      GenericType target,
      SiteScope around,
      ConstantSource.Lookup constants)
      throws SiteProblem {
    this.site = site;
    this.source = source;
    this.types = new TypeFinder(site, target, around, constants);
    this.lifted = types.withExactScalars(lifted);
    this.around = around;
    this.constants = constants;
  }

  /** The element type of the array that must hold the result, if it is a varargs parameter's. */
  public Optional<Type> varargsElement() throws SiteProblem {
    boolean array = site.flow().type().getSort() == Type.ARRAY;
    return site.kind() == SiteKind.TWIN_CALL || array
        ? Optional.empty()
        : VarargsArray.elementAt(site, source.text(), around.hierarchy());
  }

  /** The expression, with the operands that turn out to be plain numbers typed as such. */
  public Lifted lifted() {
    return lifted;
  }

  /** What {@link #resolve} has noticed that does not stop the build. */
  public List<String> warnings() {
    return warnings;
  }

  public SiteType resolve() throws SiteProblem {
    Optional<GenericType> type = types.definiteType(lifted.values());
    if (type.orElse(null) instanceof Variable variable) {
      return generic(variable);
    }
    for (Named declared : types.abstractTypes(lifted)) {
      Optional<Witness> witness = witnesses().numericType(declared);
      if (witness.isPresent()) {
        return known(declared, witness);
      }
    }
    return type.isPresent() ? concrete((Named) type.get()) : withoutDefiniteType();
  }

  private SiteType concrete(Named type) throws SiteProblem {
    if (type.name().equals("java/math/BigDecimal")) {
      Optional<Witness> witness = witnesses().numericType(type);
      Optional<String> unset = passedOver(type);
      if (unset.isPresent() && witness.isEmpty()) {
        throw new SiteProblem(unset.get());
      }
      unset.ifPresent(warnings::add);
      if (rounds()) {
        witnesses()
            .ignoredNumericType(type)
            .map(
                ignored ->
                    "%s does not round by %s; make that NumericType a parameter or an instance field"
                        .formatted(source.text(), ignored))
            .ifPresent(warnings::add);
      }
      return known(type, witness);
    }
    ConstantSource dependsOn = constants.of(type.name());
    if (dependsOn == ConstantSource.CLASS || lifted.alwaysHasValue()) {
      return known(type, Optional.empty());
    } else if (dependsOn == ConstantSource.NONE) {
      return known(type, hasSuffix() ? Optional.empty() : witnesses().numericType(type));
    }
    Optional<Witness> witness = witnessOf(type);
    if (witness.isEmpty()) {
      throw noWitness(type, "a constant of " + type + " takes its size from an instance");
    }
    return known(type, witness);
  }

  private static SiteType known(Named type, Optional<Witness> witness) {
    return new SiteType(
        Type.getObjectType(type.name()), false, type.toString(), type, witness.orElse(null));
  }

  private SiteType generic(Variable variable) throws SiteProblem {
    Optional<Witness> witness = witnessOf(variable);
    if (witness.isEmpty() && !lifted.alwaysHasValue()) {
      throw noWitness(variable, variable + " is erased");
    }
    passedOver(variable).ifPresent(warnings::add);
    Type bound = Type.getObjectType(around.types().classBoundsOf(variable).get(0).name());
    return new SiteType(bound, true, variable.name(), variable, witness.orElse(null));
  }

  /** A {@code NumericType} comes before the operands, and any other witness after them. */
  private Optional<Witness> witnessOf(GenericType type) throws SiteProblem {
    Optional<Witness> witness = witnesses().numericType(type);
    return witness.isPresent() || lifted.alwaysHasValue() ? witness : witnesses().other(type);
  }

  /** The message for a site that computes without a {@code NumericType} field that is set later. */
  private Optional<String> passedOver(GenericType type) {
    return witnesses()
        .unsetNumericType(type)
        .filter(name -> rounds())
        .map(
            name ->
                "the NumericType<%s> %s is not set yet, so %s cannot use its precision; set it first, or make it a parameter of the constructor"
                    .formatted(type, name, source.text()));
  }

  /** A lone literal stays as it is written, and a comparison rounds nothing of its own. */
  private boolean rounds() {
    Expression root = lifted.expression();
    List<Expression> values = site.kind() == SiteKind.COMPARISON ? root.parts() : List.of(root);
    return values.stream().anyMatch(SiteTypeResolver::computes);
  }

  private static boolean computes(Expression expression) {
    return expression instanceof Expression.MathCall
        || expression instanceof Expression.MathConstant
        || (expression instanceof Expression.Operation && expression.parts().size() > 1)
        || expression.parts().stream().anyMatch(SiteTypeResolver::computes);
  }

  private SiteType withoutDefiniteType() throws SiteProblem {
    Named bound = types.bound();
    List<Variable> variables = types.possibleVariables();
    Type erased = Type.getObjectType(bound.name());
    boolean operandTypesKnown =
        lifted.values().stream().anyMatch(value -> value.syntax().type() instanceof Named);
    boolean oneVariable = variables.size() == 1 && !operandTypesKnown;
    if (lifted.alwaysHasValue() && (operandTypesKnown || !anyHasNumericType(variables))) {
      return new SiteType(
          erased, true, "the type of its operands", GenericType.Unknown.SOUGHT, null);
    } else if (lifted.values().isEmpty() && hasSuffix()) {
      return new SiteType(erased, true, "the type of its suffix", GenericType.Unknown.SOUGHT, null);
    } else if (oneVariable && witnessOf(variables.get(0)).isPresent()) {
      return generic(variables.get(0));
    }
    List<Named> numberTypes =
        types.abstractTypes(lifted).stream().filter(types::hasArithmetic).toList();
    for (Named declared : numberTypes) {
      Optional<Witness> witness = witnessOf(declared);
      if (witness.isPresent()) {
        return known(declared, witness);
      }
    }
    if (oneVariable) {
      throw noWitness(variables.get(0), variables.get(0) + " is erased");
    } else if (variables.size() > 1) {
      throw new SiteProblem(
          "%s could be %s, because nothing around it says which; assign it to a variable of that type, or write Literals.<%s>lit(...)"
              .formatted(
                  source.text(),
                  variables.stream().map(Variable::name).collect(Collectors.joining(" or ")),
                  variables.get(0)));
    }
    throw new SiteProblem(
        "%s has no numeric type, because its result is only known as %s; assign it to a variable of a numeric type, or write Literals.<Double>lit(...) with the type you mean%s"
            .formatted(
                source.text(),
                bound,
                numberTypes.isEmpty()
                    ? ""
                    : ", or add a parameter or field that is a %s, its factory or its NumericType"
                        .formatted(numberTypes.get(0))));
  }

  private boolean anyHasNumericType(List<Variable> variables) throws SiteProblem {
    for (Variable variable : variables) {
      if (witnesses().numericType(variable).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private boolean hasSuffix() {
    return lifted.nodes().anyMatch(SiteTypeResolver::hasSuffix);
  }

  private static boolean hasSuffix(Expression expression) {
    try {
      return expression instanceof Expression.Written written
          && !Literal.parse(written.text()).suffix().isEmpty();
    } catch (NumberFormatException notANumber) {
      return false;
    }
  }

  private WitnessFinder witnesses() {
    if (witnesses == null) {
      witnesses = new WitnessFinder(around);
    }
    return witnesses;
  }

  private SiteProblem noWitness(GenericType type, String why) {
    return new SiteProblem(
        "%s has no witness for %s: %s, and nothing in reach tells it at run time; add a parameter or field such as `NumericType<%s> type`, or use a val(...) operand that is in no conditional"
            .formatted(source.text(), type, why, type));
  }
}
