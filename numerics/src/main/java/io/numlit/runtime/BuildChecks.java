package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.link.Linker;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.planner.Planner;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.Adapters;
import io.numlit.runtime.types.Census;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.DeclaredConverters;
import io.numlit.runtime.types.TypeResolver;
import io.numlit.runtime.types.TypeSuffixes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * Lets the rewriter validate sites with the code that will link them. It is called reflectively, in
 * a class loader over the user's class path, so it uses JDK types only. Not API.
 */
public final class BuildChecks {
  /** The name of the witness in the check of a bare literal. No variable can have it. */
  private static final String BARE_LITERAL = "the receiver";

  private BuildChecks() {}

  /**
   * Says, without initializing {@code type}, where its constants come from: {@code CLASS}, {@code
   * INSTANCE} (they depend on an instance or a NumericType) or {@code NONE} (it takes no literals).
   */
  public static String constantsOf(Class<?> type, Class<?>[] using) {
    Class<?> wrapped = Types.wrap(type);
    // The site is not known here, and it may stand inside the class.
    Class<?> siteClass = wrapped.getClassLoader() == null ? BuildChecks.class : wrapped;
    return ConstantSource.of(
            wrapped,
            new CallerContext(
                siteClass, null, List.of(using), List.of(using), MathContext.UNLIMITED))
        .name();
  }

  /**
   * Returns every problem that the site would have with {@code as} for its type, each without file
   * and line. Converters run; {@code siteClass} is not initialized unless it holds one.
   */
  public static List<String> problems(
      Class<?> siteClass, MethodType type, String site, Class<?> as, Class<?>[] using) {
    Site decoded = Site.decode(site);
    // A NumericType may bring a precision, so the lack of one is no problem yet.
    boolean mayRound =
        decoded.witness() == WitnessKind.NUMERIC_TYPE && decoded.context().getPrecision() == 0;
    CallerContext caller =
        CallerContext.of(siteClass, null, decoded, using)
            .withContext(mayRound ? MathContext.DECIMAL128 : decoded.context());
    List<String> problems = new ArrayList<>();
    try {
      check(decoded, Node.arguments(type), Types.wrap(as), caller, problems);
    } catch (RuntimeException | LinkageError e) {
      problems.add(Messages.unusable(e));
    }
    return List.copyOf(new LinkedHashSet<>(problems));
  }

  /** Returns the census of a site. No class is initialized, but an adapter of an open type. */
  public static String census(Class<?> siteClass, String site, Class<?> target, Class<?>[] using) {
    Site decoded = Site.decode(site);
    return Census.take(
        decoded, Types.wrap(target), CallerContext.of(siteClass, null, decoded, using));
  }

  /** Returns the name of each registered adapter's class, with that of the class it adapts. */
  public static Map<String, String> adapters() {
    return Adapters.seenBy(BuildChecks.class);
  }

  private static void check(
      Site site, Node[] arguments, Class<?> as, CallerContext caller, List<String> problems) {
    ConstantSource constants = ConstantSource.of(as, caller);
    boolean hasEvidence =
        site.witness() != WitnessKind.NONE || Linker.hasValuesOfT(site, arguments);
    Class<?> type = as;
    if (constants == ConstantSource.NONE) {
      boolean open =
          site.witness() == WitnessKind.NUMERIC_TYPE
              || as == Object.class
              || (Modifier.isAbstract(as.getModifiers()) && !as.isArray())
              || (site.generic() && !Modifier.isFinal(as.getModifiers()));
      if (hasEvidence && open) {
        checkForAnyType(site.expression(), as, caller, problems);
        return;
      }
      if (!hasEvidence && (site.generic() || TypeSuffixes.first(site.expression()) != null)) {
        type = TypeSuffixes.typeOf(site.expression(), as, caller);
      }
    }
    Planner planner =
        new Planner(site, arguments, TypeResolver.ofClass(type, caller), caller, problems);
    if (constants == ConstantSource.INSTANCE && hasEvidence) {
      planner.assumingInstance();
    }
    if (!(site.witnessName().equals(BARE_LITERAL) && planner.typeTakesNoNumbers())) {
      planner.planSite();
    }
  }

  /**
   * Checks a site whose type is not known yet. Text that is no number may suit a converter of that
   * type, so it is a problem only if every type within the bound has a NumericType.
   */
  private static void checkForAnyType(
      Expression root, Class<?> bound, CallerContext caller, List<String> problems) {
    DeclaredConverters converters = DeclaredConverters.of(bound, caller);
    problems.addAll(converters.problems());
    boolean numbersOnly =
        caller.using().isEmpty()
            && InstanceFormat.namesItsType(TypeResolver.members(bound, caller));
    List<Expression> pending = new ArrayList<>(List.of(root));
    for (int i = 0; i < pending.size(); i++) {
      pending.addAll(pending.get(i).parts());
      try {
        if (pending.get(i) instanceof Expression.Written written) {
          converters.table().claimant(Literal.parse(written.text()).suffix());
        }
      } catch (NumberFormatException e) {
        if (numbersOnly) {
          problems.add(e.getMessage() + "; correct the text");
        }
      } catch (LiteralException clash) {
        problems.add(Messages.reason(clash));
      }
    }
  }
}
