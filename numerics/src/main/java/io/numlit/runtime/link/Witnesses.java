package io.numlit.runtime.link;

import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.types.CallerType;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.ListedType;
import io.numlit.runtime.types.TypeRecipe;
import io.numlit.runtime.types.TypeResolver;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can tell a site its type in a closed world. */
public final class Witnesses {
  private final Class<?> siteClass;
  private final List<ListedType> listed;
  private final List<Class<?>> factories = new ArrayList<>();
  private final Map<List<Object>, CallerType> callers = new LinkedHashMap<>();

  public Witnesses(Class<?> siteClass, List<ListedType> listed) {
    this.siteClass = siteClass;
    this.listed = List.copyOf(new LinkedHashSet<>(listed));
  }

  /** Notes classes of which a factory that is the site's witness may be. */
  public void addFactories(List<Class<?>> classes) {
    factories.addAll(classes);
  }

  List<Class<?>> factories() {
    return factories;
  }

  List<ListedType> listed() {
    return listed;
  }

  /** Returns the listed classes of values within a bound. The others are meant for other sites. */
  List<Class<?>> classesWithin(Class<?> bound) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    for (ListedType entry : listed) {
      if (bound.isAssignableFrom(entry.type()) && !isNumericType(entry.type())) {
        classes.add(entry.type());
      }
    }
    return List.copyOf(classes);
  }

  private static boolean isNumericType(Class<?> type) {
    return NumericType.class.isAssignableFrom(type);
  }

  /** Returns the NumericTypes that these entries stand for, as far as they are within a bound. */
  Set<NumericType<?>> numericTypes(List<ListedType> entries, Class<?> bound) throws Unlinkable {
    Set<NumericType<?>> types = new LinkedHashSet<>();
    for (ListedType entry : entries) {
      if (isNumericType(entry.type())
          || (bound.isAssignableFrom(entry.type())
              && sourceOf(entry.type()) != ConstantSource.INSTANCE)) {
        NumericType<?> type = numericType(entry);
        if (bound.isAssignableFrom(Types.wrap(type.valueClass()))) {
          types.add(type);
        }
      }
    }
    return types;
  }

  private static NumericType<?> numericType(ListedType entry) throws Unlinkable {
    Class<?> type = entry.type();
    MathContext context = entry.context();
    if (isNumericType(type)) {
      return (NumericType<?>) created(type).value();
    } else if (context != null && type == BigDecimal.class) {
      return NumericType.decimal(context);
    }
    if (sourceOf(type) == ConstantSource.NONE) {
      throw new Unlinkable(Messages.takesNoLiterals(type));
    }
    return NumericType.of(type);
  }

  private static ConstantSource sourceOf(Class<?> type) {
    return ConstantSource.of(type, CallerContext.of(type));
  }

  private static Node created(Class<?> type) throws Unlinkable {
    try {
      if (isStateless(type)) {
        return Node.fold(Callee.of(type.getDeclaredConstructor(), null).call());
      }
    } catch (NoSuchMethodException absent) {
      // The message below covers it.
    }
    throw new Unlinkable(
        Messages.name(type)
            + " is listed, but its instances may differ; give it no fields and a constructor without parameters, or use linking=dynamic");
  }

  /** Returns a constant, with its recipe, that converts as this NumericType does; else null. */
  public static @Nullable Node constantLike(NumericType<?> given) {
    CallerContext caller = CallerContext.of(given.getClass());
    Class<?> type = Types.wrap(given.valueClass());
    Node own = TypeResolver.declaredBy(TypeResolver.members(type, caller), caller);
    if (own instanceof Node.Constant constant
        && constant.recipe != null
        && given.equals(constant.value)) {
      return own;
    }
    try {
      return created(given.getClass());
    } catch (Unlinkable noRecipe) {
      return null;
    }
  }

  /** Whether all instances of the class must behave alike. */
  static boolean isStateless(Class<?> type) {
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Notes what a call passes to the twin in which the site is. */
  public void addCaller(CallerType passed) {
    callers.putIfAbsent(List.of(passed.valueClass(), passed.variant()), passed);
  }

  /** Notes what calls from other modules would pass for each listed type. */
  public void addListedCallers() throws Unlinkable {
    for (ListedType entry : listed) {
      MathContext context = entry.context();
      Class<?> type = entry.type();
      if (isNumericType(type) || (type == BigDecimal.class && context != null)) {
        NumericType<?> declared = numericType(entry);
        addCaller(TypeRecipe.ofType(declared), ListedType.EXACT);
      }
      if (!isNumericType(type)) {
        MathContext rounding = context == null ? ListedType.EXACT : context;
        if (sourceOf(type) != ConstantSource.INSTANCE) {
          addCaller(TypeRecipe.ofClass(type), rounding);
        }
        if (ConstantSource.dependOnInstance(type, CallerContext.of(type))) {
          addCaller(new TypeRecipe(type, null, new OpenInstance(), type), rounding);
        }
      }
    }
  }

  private void addCaller(TypeRecipe recipe, MathContext context) {
    CallerContext caller = new CallerContext(siteClass, null, List.of(), List.of(), context);
    addCaller(CallerType.of(recipe, Types.wrap(recipe.type()), caller));
  }

  List<CallerType> callers() {
    return new ArrayList<>(callers.values());
  }
}
