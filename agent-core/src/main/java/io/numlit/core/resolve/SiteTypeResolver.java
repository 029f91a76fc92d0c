package io.numlit.core.resolve;

import io.numlit.Literal;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Variable;
import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceSite;
import io.numlit.runtime.site.Expression;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** Answers "which type is T?" for one site, and finds its witness. */
public final class SiteTypeResolver {
  private final CodeSite site;
  private final SourceSite source;
  private final Lifted lifted;
  private final MethodScope around;
  private final ConstantSource.Lookup constants;

  public SiteTypeResolver(
      CodeSite site,
      SourceSite source,
      Lifted lifted,
      MethodScope around,
      ConstantSource.Lookup constants) {
    this.site = site;
    this.source = source;
    this.lifted = lifted;
    this.around = around;
    this.constants = constants;
  }

  /** The element type of the array that must hold the result, if it is a varargs parameter's. */
  public Optional<Type> varargsElement() throws SiteProblem {
    return VarargsArray.elementAt(site, source.text(), around.hierarchy());
  }

  public SiteType resolve() throws SiteProblem {
    TypeFinder types = new TypeFinder(site, source.target(), around, constants);
    Optional<GenericType> type = types.definiteType(lifted.values());
    if (type.isEmpty()) {
      return withoutDefiniteType(types.bound(), types.possibleVariables());
    }
    return type.get() instanceof Variable variable
        ? generic(variable)
        : concrete((Named) type.get());
  }

  private SiteType concrete(Named type) throws SiteProblem {
    Optional<Witness> witness = Optional.empty();
    if (type.name().equals("java/math/BigDecimal")) {
      witness = witnesses().numericType(type, false);
    } else if (constants.of(type.name()) == ConstantSource.INSTANCE && !lifted.alwaysHasValue()) {
      WitnessFinder finder = witnesses();
      witness = finder.numericType(type, false).or(() -> finder.other(type));
      witness = witness.isPresent() ? witness : finder.numericType(type, true);
      if (witness.isEmpty()) {
        throw noWitness(type, "a constant of " + type + " takes its size from an instance");
      }
    }
    return new SiteType(
        Type.getObjectType(type.name()), false, type.toString(), witness.orElse(null));
  }

  private SiteType generic(Variable variable) throws SiteProblem {
    WitnessFinder finder = witnesses();
    Optional<Witness> witness = finder.numericType(variable, false);
    if (witness.isEmpty() && !lifted.alwaysHasValue()) {
      witness = finder.other(variable);
      if (witness.isEmpty()) {
        throw noWitness(variable, variable + " is erased");
      }
    }
    Type bound = Type.getObjectType(around.scope().classBoundsOf(variable).get(0).name());
    return new SiteType(bound, true, variable.name(), witness.orElse(null));
  }

  private SiteType withoutDefiniteType(Named bound, List<Variable> variables) throws SiteProblem {
    Type erased = Type.getObjectType(bound.name());
    boolean operandTypesKnown =
        lifted.values().stream().anyMatch(value -> value.syntax().type() instanceof Named);
    if (lifted.alwaysHasValue() && (operandTypesKnown || !anyHasNumericType(variables))) {
      return new SiteType(erased, true, "the type of its operands", null);
    } else if (lifted.values().isEmpty() && lifted.nodes().anyMatch(SiteTypeResolver::hasSuffix)) {
      return new SiteType(erased, true, "the type of its suffix", null);
    } else if (variables.size() == 1 && !operandTypesKnown) {
      return generic(variables.get(0));
    } else if (variables.size() > 1) {
      throw new SiteProblem(
          "%s could be %s, because nothing around it says which; assign it to a variable of that type, or write Literals.<%s>lit(...)"
              .formatted(
                  source.text(),
                  variables.stream().map(Variable::name).collect(Collectors.joining(" or ")),
                  variables.get(0)));
    }
    throw new SiteProblem(
        "%s has no numeric type, because its result is only known as %s; assign it to a variable of a numeric type, or write Literals.<Double>lit(...) with the type you mean"
            .formatted(source.text(), bound));
  }

  private boolean anyHasNumericType(List<Variable> variables) throws SiteProblem {
    WitnessFinder finder = witnesses();
    for (Variable variable : variables) {
      if (finder.numericType(variable, false).isPresent()) {
        return true;
      }
    }
    return false;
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
    return new WitnessFinder(
        around.values(site, source.lambdaParameters()), around.scope(), around.hierarchy());
  }

  private SiteProblem noWitness(GenericType type, String why) {
    return new SiteProblem(
        "%s has no witness for %s: %s, and nothing in reach tells it at run time; add a parameter or field such as `NumericType<%s> type`, or use a val(...) operand that is in no conditional"
            .formatted(source.text(), type, why, type));
  }
}
