package io.numlit.runtime.types;

import io.numlit.LiteralException;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.MemberInfo;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.ShrinkerTraces.Writer;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the build saw of a site's classes, so that the run-time notices what a shrinker took. A site
 * that misses a converter or an {@code Exact} method would otherwise find the next best one, and
 * give another number. The text is part of the bootstrap format.
 */
public final class Census {
  /**
   * The empty method that a class has if a site of it has a census. Only the keep rules save it.
   */
  public static final String SIGN_OF_RULES = "numlit$kept";

  /** The whole census of a site whose type the build does not know. */
  public static final String OF_ANY_TYPE = "?";

  private static final String CONVERTERS = "@";
  private static final String ADAPTER = "&";
  private static final String ALL_ADAPTERS = "*";
  private static final String TYPE_FIELD = "TYPE";

  /** Whatever its expression, a site may depend on these, and on each operator's methods. */
  private static final String CUSTOMARY =
      "@ & TYPE <init> type newInstance of valueOf from parse numOf ofCartesian createConstant"
          + " compareTo equals lessThan isLessThan isZero isNaN isInfinite isFinite isExact"
          + " overflowed toBigInteger bigIntegerValue toBigDecimal bigDecimalValue doubleValue"
          + " toDouble longValue intValue toString getNumerator numerator getDenominator"
          + " denominator getReal real getRealPart getImaginary getImaginaryPart getValue"
          + " getComponent getComponents getDerivative getPartialDerivative getFreeParameters"
          + " getOrder getField getOne one getZero getRuntimeClass getNumFactory getMathContext"
          + " mathContext getContext context getRoundingMode getRadixDigits getScaleMetrics"
          + " precision radix equalDigits getCurrency getCurrencyUnit getCurrencyCode currency"
          + " currencyCode mutableCopy mod abs absExact min max clamp signum sign copySign pow"
          + " scalb fma floor ceil rint round floorDiv floorMod ceilDiv";

  private static final ClassValue<Boolean> BY_SHRINKER =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return ShrinkerTraces.writerOf(type) == Writer.SHRINKER;
        }
      };

  private Census() {}

  /** Counts the members that a site may depend on, in its target and in each class it names. */
  public static String take(Site site, Class<?> target, CallerContext caller) {
    Set<String> names = namesOf(site);
    // The type of generic code is not known, so any adapter may be the one that it needs.
    names.add(ALL_ADAPTERS);
    StringJoiner census = new StringJoiner(";");
    for (Class<?> type : classes(target, caller)) {
      census.add(counts(type, names, caller));
      names.remove(ALL_ADAPTERS);
    }
    // Even a census of nothing asks for the sign of the rules.
    return census + ";";
  }

  /** Counts the members that any site may depend on. */
  public static String takeWhole(Class<?> type) {
    CallerContext caller = CallerContext.of(type);
    Set<String> names = new TreeSet<>(List.of(CONVERTERS, ADAPTER, TYPE_FIELD));
    names.addAll(TypeResolver.members(type, caller).names());
    return counts(type, names, caller);
  }

  private static String counts(Class<?> type, Set<String> names, CallerContext caller) {
    StringJoiner counts = new StringJoiner(" ");
    for (String name : names) {
      int count = count(type, name, caller);
      if (count > 0) {
        counts.add(name + "=" + count);
      }
    }
    return counts.toString();
  }

  static Set<String> customaryNames() {
    Set<String> names = new TreeSet<>(List.of(CUSTOMARY.split(" ", -1)));
    for (Operator operator : Operator.values()) {
      addSpellings(operator.methodName(), names);
    }
    return names;
  }

  private static void addSpellings(String name, Set<String> names) {
    for (String spelling : Operator.spellings(name)) {
      names.add(spelling);
      names.add(spelling.concat("Exact"));
    }
  }

  private static Set<String> namesOf(Site site) {
    Set<String> names = customaryNames();
    addFunctions(site.expression(), names);
    return names;
  }

  private static List<Class<?>> classes(Class<?> target, CallerContext caller) {
    List<Class<?>> classes = new ArrayList<>(List.of(target));
    classes.addAll(caller.libraries());
    return classes;
  }

  private static void addFunctions(Expression expression, Set<String> names) {
    if (expression instanceof Expression.MathCall call) {
      addSpellings(call.name(), names);
    }
    for (Expression part : expression.parts()) {
      addFunctions(part, names);
    }
  }

  private static int count(Class<?> type, String name, CallerContext caller) {
    if (name.equals(ADAPTER)) {
      return Adapters.existsOptional(type, caller) ? 1 : 0;
    } else if (name.equals(ALL_ADAPTERS)) {
      return Adapters.count(caller);
    } else if (type.getClassLoader() == null) {
      return 0;
    }
    Members members = TypeResolver.members(type, caller);
    if (name.equals(TYPE_FIELD)) {
      return ConstantSource.typeField(members) == null ? 0 : 1;
    } else if (!name.equals(CONVERTERS)) {
      return overloads(members.named(name));
    }
    int converters = 0;
    for (MemberInfo member : members.declared()) {
      converters += member.converterMarks() == null ? 0 : 1;
    }
    return converters;
  }

  /** A later version of a library may move its methods between its classes, and still count so. */
  private static int overloads(List<MemberInfo> members) {
    Set<List<Class<?>>> kinds = new HashSet<>();
    for (MemberInfo member : members) {
      if (!Modifier.isPrivate(member.modifiers()) && member.owner().getClassLoader() != null) {
        List<Class<?>> parameters = new ArrayList<>();
        for (Class<?> parameter : member.type().parameterArray()) {
          parameters.add(parameter.getClassLoader() == null ? parameter : Object.class);
        }
        kinds.add(parameters);
      }
    }
    return kinds.size();
  }

  /** Throws if a class of the site has lost something since the census. */
  public static void check(Site site, Class<?> target, CallerContext caller) {
    String[] census = site.census().split(";", -1);
    List<Class<?>> classes = classes(target, caller);
    for (int i = 0; i < census.length && i < classes.size(); i++) {
      requireCounts(classes.get(i), census[i], null, caller);
    }
    requireRules(caller);
  }

  /** The same for a type that turned up at run time, if a shrinker wrote its class file. */
  public static void checkUnlessCompiled(Site site, Class<?> type, CallerContext caller) {
    if (BY_SHRINKER.get(type)) {
      // The caller of a twin has checked its type.
      checkShrunk(type, namesOf(site), site.witness() != WitnessKind.TWIN, caller);
    }
  }

  /** The same for any type of which a NumericType is made, where no site has a census of it. */
  public static void checkUnlessCompiled(Class<?> type, CallerContext caller) {
    if (type.getClassLoader() != null && BY_SHRINKER.get(type)) {
      checkShrunk(type, customaryNames(), true, caller);
    }
  }

  private static void checkShrunk(
      Class<?> type, Set<String> names, boolean needsRecord, CallerContext caller) {
    String census = ShrinkerTraces.recordOf(type, caller.siteClass());
    if (census != null) {
      requireCounts(type, census, names, caller);
      return;
    }
    // A library that its vendor shrank is what it is.
    Class<?> user = caller.lookup() == null ? Census.class : caller.siteClass();
    boolean shrunkSinceTheBuild = BY_SHRINKER.get(user) || ShrinkerTraces.isBesideRecords(type);
    if (shrunkSinceTheBuild
        && needsRecord
        && !(ShrinkerTraces.showOwnRules() && isKeptByOwnRules(type, caller))) {
      throw new LiteralException(Messages.shrunkWithoutCensus(type, ShrinkerTraces.RECORDS));
    }
    for (Class<?> level : Types.withSupertypes(type)) {
      String inherited =
          level.getClassLoader() == null
              ? null
              : ShrinkerTraces.recordOf(level, caller.siteClass());
      if (inherited != null) {
        requireCounts(level, inherited, names, caller);
      }
    }
  }

  /** Those rules do not see what a class only inherits. */
  private static boolean isKeptByOwnRules(Class<?> type, CallerContext caller) {
    boolean kept = Number.class.isAssignableFrom(type);
    for (MemberInfo member : TypeResolver.members(type, caller).declared()) {
      kept |=
          member.name().equals("add")
              || member.name().equals("plus")
              || member.converterMarks() != null;
    }
    return kept;
  }

  /** Only the {@code relevant} names count, or all if that is null. */
  private static void requireCounts(
      Class<?> type, String census, @Nullable Set<String> relevant, CallerContext caller) {
    for (String entry : census.split(" ", -1)) {
      int equals = entry.indexOf('=');
      String name = entry.substring(0, Math.max(equals, 0));
      if (equals > 0
          && (relevant == null || relevant.contains(name))
          && count(type, name, caller) < Integer.parseInt(entry.substring(equals + 1))
          && isLoss(type, name, caller)) {
        String loser = name.equals(ALL_ADAPTERS) ? "the program" : Messages.name(type);
        throw new LiteralException(
            Messages.shrunk(loser + " has lost " + describe(name))
                + ", or build against the version that is in use");
      }
    }
  }

  private static boolean isLoss(Class<?> type, String name, CallerContext caller) {
    return name.equals(ALL_ADAPTERS)
        ? BY_SHRINKER.get(caller.siteClass())
        : name.equals(ADAPTER) || !isAsCompiled(type);
  }

  /** What such a class lacks was removed by its authors, in another version. */
  private static boolean isAsCompiled(Class<?> type) {
    for (Class<?> level : Types.withSupertypes(type)) {
      if (level.getClassLoader() != null && ShrinkerTraces.writerOf(level) != Writer.COMPILER) {
        return false;
      }
    }
    return true;
  }

  private static String describe(String name) {
    return switch (name) {
      case CONVERTERS -> "a @FromLiteral or @Suffix method";
      case ADAPTER -> "its NumericAdapter";
      case ALL_ADAPTERS -> "a registered NumericAdapter";
      case TYPE_FIELD -> "its field TYPE";
      default -> "a method " + name;
    };
  }

  /** Throws if the site's class was shrunk without the rules that keep its types whole. */
  public static void requireRules(CallerContext caller) {
    Lookup lookup = caller.lookup();
    try {
      if (lookup != null) {
        lookup.findStatic(caller.siteClass(), SIGN_OF_RULES, MethodType.methodType(void.class));
      }
    } catch (ReflectiveOperationException gone) {
      throw new LiteralException(
          Messages.shrunk("this class was shrunk, so its types may have lost members"));
    }
  }
}
