package io.numlit.runtime.link;

import io.numlit.runtime.convert.ConverterTable;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.types.Census;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.DeclaredConverters;
import io.numlit.runtime.types.Families;
import io.numlit.runtime.types.PlanKey;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What sites have found out about a class by reflection. Finding it takes far longer than the rest
 * of a link, so all sites that see the class alike share it. Racing threads may both seek an
 * answer, and then find the same.
 */
final class KnownClass {
  private static final int MAX_CLASSES = 1024;

  private static final Map<List<?>, KnownClass> LASTING = new ConcurrentHashMap<>();

  /** Where a class may be unloaded before numlit; any collection may drop these. */
  private static volatile WeakReference<Map<List<?>, KnownClass>> borrowed =
      new WeakReference<>(null);

  /** For each format of the class, a resolved type that no site is planning with. */
  final Map<List<?>, SharedType> idleTypes = new ConcurrentHashMap<>();

  private final Class<?> type;
  private final CallerContext caller;
  private final Set<List<?>> checkedCensuses = ConcurrentHashMap.newKeySet();
  private volatile @Nullable ConstantSource constants;
  private volatile @Nullable Boolean dependsOnInstance;
  private volatile @Nullable Boolean mixed;
  private volatile @Nullable Class<?> family;
  private volatile @Nullable Node keyReader;
  private volatile @Nullable ConverterTable converters;

  private KnownClass(Class<?> type, CallerContext caller) {
    this.type = type;
    this.caller = caller;
  }

  static KnownClass of(Class<?> type, CallerContext caller) {
    // A build has no lookup, and gives each class its own code.
    if (caller.lookup() == null) {
      return new KnownClass(type, caller);
    }
    Map<List<?>, KnownClass> table = isLasting(type, caller) ? LASTING : borrowedTable();
    Class<?> siteClass = caller.siteClass();
    List<?> key =
        Arrays.asList(
            type,
            hasOwnView(siteClass, type) ? siteClass : siteClass.getPackageName(),
            siteClass.getClassLoader(),
            caller.using(),
            caller.context());
    KnownClass known = table.get(key);
    if (known == null) {
      if (table.size() >= MAX_CLASSES) {
        table.clear();
      }
      known = new KnownClass(type, caller);
      table.put(key, known);
    }
    return known;
  }

  private static boolean isLasting(Class<?> type, CallerContext caller) {
    // The classes that a site names live as long as its own.
    return Types.outlives(type, KnownClass.class)
        && Types.outlives(caller.siteClass(), KnownClass.class);
  }

  private static Map<List<?>, KnownClass> borrowedTable() {
    Map<List<?>, KnownClass> table = borrowed.get();
    if (table == null) {
      table = new ConcurrentHashMap<>();
      borrowed = new WeakReference<>(table);
    }
    return table;
  }

  /**
   * Whether a site may see the type otherwise than the rest of its package does: a nestmate reaches
   * private members, and inside an adapter a type of the JDK is not adapted.
   */
  private static boolean hasOwnView(Class<?> siteClass, Class<?> type) {
    // What an interface keeps private is no member of the classes that implement it.
    boolean own = type.getClassLoader() == null;
    for (Class<?> level = type; level != null && !own; level = level.getSuperclass()) {
      own = level.isNestmateOf(siteClass);
    }
    return own;
  }

  ConstantSource constants() {
    ConstantSource known = constants;
    if (known == null) {
      known = ConstantSource.of(type, caller);
      constants = known;
    }
    return known;
  }

  /** See {@link ConstantSource#dependOnInstance}. */
  boolean dependsOnInstance() {
    Boolean known = dependsOnInstance;
    if (known == null) {
      known = ConstantSource.dependOnInstance(type, caller);
      dependsOnInstance = known;
    }
    return known;
  }

  /** See {@link Families#isMixed}. */
  boolean isMixed() {
    Boolean known = mixed;
    if (known == null) {
      known = Families.isMixed(type, caller);
      mixed = known;
    }
    return known;
  }

  /** See {@link Families#of}. */
  Class<?> family() {
    Class<?> known = family;
    if (known == null) {
      known = Families.of(type, caller);
      family = known;
    }
    return known;
  }

  /** See {@link PlanKey#reader}. */
  Node keyReader() {
    Node known = keyReader;
    if (known == null) {
      known = PlanKey.reader(type, caller);
      keyReader = known;
    }
    return known;
  }

  ConverterTable converters() {
    ConverterTable known = converters;
    if (known == null) {
      known = DeclaredConverters.of(type, caller).table();
      converters = known;
    }
    return known;
  }

  /** Throws if this class, as the site's target, or one that the site names has been shrunk. */
  void checkCensus(Site site, CallerContext ofSite) {
    List<?> key = List.of(ofSite.siteClass(), ofSite.libraries(), site.census());
    if (!checkedCensuses.contains(key)) {
      Census.check(site, type, ofSite);
      checkedCensuses.add(key);
    }
  }
}
