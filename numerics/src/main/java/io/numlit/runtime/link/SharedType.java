package io.numlit.runtime.link;

import io.numlit.runtime.convert.FactoryConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.planner.Planner;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.types.Conversions;
import io.numlit.runtime.types.PlanKey;
import io.numlit.runtime.types.ResolvedType;
import io.numlit.runtime.types.TypeRecipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A resolved type that sites pass on to each other, because it remembers its trials, which take a
 * millisecond or two. A site has it to itself from {@link #take} to {@link #passOn}. So no lock is
 * held while users' converters run, and a site that finds none resolves its own.
 */
final class SharedType {
  private static final int MAX_FORMATS = 64;

  final ResolvedType resolved;

  private final Conversions conversions;

  private final @Nullable Initializers resolvedAmong;

  private final @Nullable FactoryConversion factories;

  /** What those made at first. They may depend on a setting that changes. */
  private final List<@Nullable Object> specimens;

  /** Where it waits for the next site, and under which key; null if it must not. */
  private final @Nullable Map<List<?>, SharedType> shelf;

  private final @Nullable List<?> key;

  private SharedType(
      TypeRecipe recipe,
      CallerContext caller,
      @Nullable Map<List<?>, SharedType> shelf,
      @Nullable List<?> key) {
    this.resolved = recipe.resolve(caller);
    this.conversions = new Conversions(resolved, caller);
    this.resolvedAmong = shelf == null ? null : Initializers.running();
    this.shelf = shelf != null && isSettled(recipe.type(), caller) ? shelf : null;
    this.key = key;
    this.factories =
        this.shelf != null && resolved.arithmetic() instanceof CustomArithmetic custom
            ? custom.undeclaredFactories()
            : null;
    this.specimens = factories == null ? List.of() : factories.specimens();
  }

  static SharedType take(TypeRecipe recipe, CallerContext caller) {
    // The JDK's types need no trials. A build, which has no lookup, gives each class its own code.
    boolean shared = Linker.involvesUsersCode(recipe.type(), caller) && caller.lookup() != null;
    List<?> key = shared ? key(recipe, caller) : null;
    if (key == null) {
      return new SharedType(recipe, caller, null, null);
    }
    Class<?> type = recipe.sample() == null ? recipe.type() : recipe.sample().getClass();
    Map<List<?>, SharedType> shelf = KnownClass.of(type, caller).idleTypes;
    SharedType idle = shelf.remove(key);
    return idle != null && idle.isUpToDate() ? idle : new SharedType(recipe, caller, shelf, key);
  }

  private boolean isUpToDate() {
    return (resolvedAmong == null || resolvedAmong.areStillRunning())
        && (factories == null || factories.stillMakes(specimens));
  }

  Planner planner(Site site, Node[] arguments, CallerContext caller) {
    return new Planner(site, arguments, resolved, conversions, caller, new ArrayList<>());
  }

  /** Ends the site's use of this type, and returns {@code plan}. A failure may not last. */
  Node passOn(Node plan) {
    if (shelf != null && !plan.fails()) {
      if (shelf.size() >= MAX_FORMATS) {
        shelf.clear();
      }
      shelf.put(key, this);
    }
    return plan;
  }

  /** Returns what is equal where recipes for one class give equal types; null if nothing tells. */
  private static @Nullable List<?> key(TypeRecipe recipe, CallerContext caller) {
    Object sample = recipe.sample();
    PlanKey format;
    if (recipe.declared() != null) {
      format = ExpressionDispatcher.keyOfWitness(recipe.declared(), caller);
    } else if (sample != null) {
      format = (PlanKey) KnownClass.of(sample.getClass(), caller).keyReader().evaluate(sample);
    } else {
      format = new PlanKey(recipe.type(), recipe.type(), false);
    }
    return format == null || !format.outlives(caller.siteClass())
        ? null
        : List.of(recipe.type(), recipe.bound(), format, recipe.declared() == null);
  }

  /** Whether the next site would find what this one finds. */
  private boolean isSettled(Class<?> type, CallerContext caller) {
    if (resolved.arithmetic() instanceof CustomArithmetic custom
        && custom.sample != null
        && !custom.isImmutable()) {
      return false;
    }
    if (resolvedAmong == null) {
      return true;
    }
    List<Class<?>> involved = new ArrayList<>(Types.withSupertypes(type));
    involved.addAll(caller.using());
    for (Class<?> part : involved) {
      if (resolvedAmong.includeNestOf(part)) {
        return false;
      }
    }
    return true;
  }
}
