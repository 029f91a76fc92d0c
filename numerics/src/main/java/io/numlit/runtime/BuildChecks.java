package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * Lets the rewriter validate sites with the code that will link them. It is called reflectively, in
 * a class loader over the user's class path, so it uses JDK types only. Not API.
 */
public final class BuildChecks {
  private BuildChecks() {}

  /**
   * Says, without initializing {@code type}, where its constants come from: {@code CLASS}, {@code
   * INSTANCE} (they depend on an instance or a NumericType) or {@code NONE} (it takes no literals).
   */
  public static String constantsOf(Class<?> type, Class<?>[] using) {
    Class<?> wrapped = Members.wrap(type);
    // The site is not known here, and it may stand inside the class.
    Class<?> caller = wrapped.getClassLoader() == null ? BuildChecks.class : wrapped;
    return Constants.of(wrapped, new Scope(caller, null, List.of(using), MathContext.UNLIMITED))
        .name();
  }

  /**
   * Returns every problem that the site would have with {@code as} for its type, each without file
   * and line. Converters run; {@code caller} is not initialized unless it holds one.
   */
  public static List<String> problems(
      Class<?> caller, MethodType type, String site, Class<?> as, Class<?>[] using) {
    Site decoded = Site.decode(site);
    // A NumericType may bring a precision, so the lack of one is no problem yet.
    boolean mayRound =
        decoded.witness() == WitnessKind.NUMERIC_TYPE && decoded.context().getPrecision() == 0;
    Scope scope =
        new Scope(
            caller, null, List.of(using), mayRound ? MathContext.DECIMAL128 : decoded.context());
    List<String> problems = new ArrayList<>();
    try {
      check(decoded, Node.arguments(type), Members.wrap(as), scope, problems);
    } catch (RuntimeException | LinkageError e) {
      problems.add(Linker.problem(e));
    }
    return List.copyOf(new LinkedHashSet<>(problems));
  }

  private static void check(
      Site site, Node[] arguments, Class<?> as, Scope scope, List<String> problems) {
    Constants constants = Constants.of(as, scope);
    boolean hasEvidence =
        site.witness() != WitnessKind.NONE || !Linker.operandsOfT(site, arguments).isEmpty();
    Class<?> type = as;
    if (constants == Constants.NONE) {
      boolean open =
          site.witness() == WitnessKind.NUMERIC_TYPE
              || as == Object.class
              || (Modifier.isAbstract(as.getModifiers()) && !as.isArray())
              || (site.generic() && !Modifier.isFinal(as.getModifiers()));
      if (hasEvidence && open) {
        checkForAnyType(site.expression(), as, scope, problems);
        return;
      }
      if (!hasEvidence && (site.generic() || TypeSuffixes.first(site.expression()) != null)) {
        type = TypeSuffixes.typeOf(site.expression(), as, scope);
      }
    }
    Planner planner = new Planner(site, arguments, Domain.ofClass(type, scope), scope, problems);
    (constants == Constants.INSTANCE && hasEvidence ? planner.assumingInstance() : planner)
        .planSite();
  }

  /** Text that is no number may suit some type's converter, unless all of them are NumericTypes. */
  private static void checkForAnyType(
      Expression root, Class<?> bound, Scope scope, List<String> problems) {
    Converters converters = new Converters(bound, scope);
    problems.addAll(converters.problems);
    boolean numbersOnly =
        scope.using().isEmpty() && Shape.typeGetter(new Members(bound, scope)) != null;
    List<Expression> pending = new ArrayList<>(List.of(root));
    for (int i = 0; i < pending.size(); i++) {
      pending.addAll(pending.get(i).parts());
      try {
        if (pending.get(i) instanceof Expression.Written written) {
          converters.claimant(Literal.parse(written.text()).suffix());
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
