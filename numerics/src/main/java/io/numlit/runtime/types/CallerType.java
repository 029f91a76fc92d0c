package io.numlit.runtime.types;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.AdaptedBuiltIn;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Variant;
import java.lang.ref.WeakReference;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What a call passes to a twin: its {@code T}, with the precision and converters of its place. */
public final class CallerType implements NumericType<Object>, ResolvedType.Source, Variant {
  /** Equal types are one object, so that the sites of a twin can tell them apart by identity. */
  private static final Map<CallerType, WeakReference<CallerType>> KNOWN = new WeakHashMap<>();

  private final TypeRecipe recipe;
  private final Class<?> valueClass;
  private final CallerContext caller;
  private final @Nullable List<Object> key;
  private final boolean plainWrapper;
  private @Nullable String variant;

  private CallerType(TypeRecipe recipe, Class<?> valueClass, CallerContext caller) {
    this.recipe = recipe;
    this.valueClass = valueClass;

    ResolvedType builtIn =
        BuiltInTypes.has(valueClass) && caller.using().isEmpty() ? recipe.resolve(caller) : null;
    this.plainWrapper =
        builtIn != null
            && builtIn.override() == null
            && builtIn.arithmetic().carrier.isPrimitive()
            && !(builtIn.arithmetic() instanceof AdaptedBuiltIn);
    // A precision means nothing to a wrapper, and would only set equal types apart.
    this.caller = plainWrapper ? caller.withContext(MathContext.UNLIMITED) : caller;
    Object ofType = recipe.key(caller);
    // Adapters are found through the caller's class loader.
    Object loader = Optional.ofNullable(caller.siteClass().getClassLoader());
    this.key =
        ofType == null ? null : List.of(ofType, this.caller.context(), caller.using(), loader);
  }

  public static CallerType of(TypeRecipe recipe, Class<?> valueClass, CallerContext caller) {
    CallerType made = new CallerType(recipe, valueClass, caller);
    synchronized (KNOWN) {
      WeakReference<CallerType> reference = KNOWN.get(made);
      CallerType known = reference == null ? null : reference.get();
      if (known == null && made.isCacheable()) {
        KNOWN.put(made, new WeakReference<>(made));
      }
      return known == null ? made : known;
    }
  }

  /**
   * Returns the context in which a site of the twin is planned: the caller's, with its own
   * functions.
   */
  public CallerContext contextAt(CallerContext twin) {
    return new CallerContext(
        caller.siteClass(), caller.lookup(), caller.using(), twin.libraries(), caller.context());
  }

  /** Returns what a site in {@code holder} caches its plan by; null if by nothing. */
  public @Nullable PlanKey keyIn(Class<?> holder) {
    // The plan holds on to the caller's class, so it must not outlive that.
    Class<?> shortest =
        Types.outlives(caller.siteClass(), holder) ? valueClass : caller.siteClass();
    return isCacheable() ? new PlanKey(shortest, this, false) : null;
  }

  /** Whether T is a primitive's wrapper whose constants and operators are its own. */
  public boolean isPlainWrapper() {
    return plainWrapper;
  }

  @Override
  public ResolvedType resolve(CallerContext twin) {
    return recipe.resolve(contextAt(twin));
  }

  @Override
  public boolean isCacheable() {
    return key != null;
  }

  @Override
  @SuppressWarnings("unchecked") // A twin knows its values only as objects.
  public Class<Object> valueClass() {
    return (Class<Object>) valueClass;
  }

  @Override
  public String variant() {
    String known = variant;
    if (known == null) {
      known = plainWrapper ? "" : Variants.ofCall(recipe, valueClass, caller);
      variant = known;
    }
    return known;
  }

  @Override
  public @Nullable Object instance() {
    NumericType<?> declared = recipe.declared();
    return declared instanceof Variant own
        ? own.instance()
        : declared != null ? declared.zero() : recipe.sample();
  }

  /** Returns what stands for the instance, while a build links ahead of time. */
  public @Nullable OpenInstance open() {
    if (recipe.declared() instanceof CallerType passedOn) {
      return passedOn.open();
    }
    return recipe.sample() instanceof OpenInstance open ? open : null;
  }

  @Override
  public Object from(Literal literal) {
    return new Conversions(resolve(caller), caller).value.fromLiteral(literal, literal.text());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof CallerType type && key != null && key.equals(type.key));
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key);
  }
}
