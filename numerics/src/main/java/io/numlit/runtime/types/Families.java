package io.numlit.runtime.types;

import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.Factories;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.custom.MemberInfo;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Operator;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which classes count as one type: subclasses, and the classes behind one interface. */
public final class Families {
  /** An interface stands for a class only if it has those of these that the class has. */
  private static final List<String> TELLING_METHODS =
      List.of("compareTo", "isNaN", "isFinite", "getImaginary", "getCurrency", "toBigInteger");

  private Families() {}

  /** Returns the class that makes the constants for values of {@code type}. */
  public static Class<?> of(Class<?> type, CallerContext caller) {
    if (BuiltInTypes.has(type)) {
      return type;
    }
    List<Class<?>> levels = Types.withSupertypes(type);
    // What a user declared comes before a factory that merely has a customary name.
    for (Class<?> level : levels) {
      if (level == type
          ? ConstantSource.isDeclared(level, caller)
          : Adapters.existsOptional(level, caller)) {
        return level;
      }
    }
    Members members = TypeResolver.members(type, caller);
    Class<?> standIn = members.library.standIn(members);
    if (standIn != null) {
      return standIn;
    }
    for (Class<?> level : levels) {
      boolean inherits =
          level == type
              && Factories.areConstructors(members)
              && ConstantSource.isInherited(type, caller);
      if (!inherits && ConstantSource.of(level, caller) != ConstantSource.NONE) {
        return level;
      }
    }
    return type;
  }

  /** Returns the members of the interface that has the operators of a class, or else its own. */
  static Members withOperators(Members members, Class<?> bound) {
    Class<?> shared = sharedInterface(members);
    if (shared == null && bound != members.type && bound.isAssignableFrom(members.type)) {
      shared = sharedInterface(members.of(bound));
    }
    if (shared == null || shared == members.type) {
      return members;
    }
    Members wider = members.of(shared);
    for (String name : TELLING_METHODS) {
      if (members.has(name) && !wider.has(name)) {
        return members;
      }
    }
    return wider;
  }

  /** Returns the abstract type that the addition takes and gives, so that its results may vary. */
  private static @Nullable Class<?> sharedInterface(Members members) {
    for (String name : Operator.spellings(Operator.ADD.methodName())) {
      MemberInfo add = members.find(name, members.type, members.type, members.type);
      Class<?> result = add == null ? Object.class : add.type().returnType();
      if (add != null
          && Modifier.isAbstract(result.getModifiers())
          && add.type().lastParameterType() == result
          && add.reflected() instanceof Method method
          && method.getGenericReturnType() == result) {
        return result;
      }
    }
    return null;
  }

  /** Whether the operands of one site may be of several classes or precisions. */
  public static boolean isMixed(Class<?> type, CallerContext caller) {
    if (type.getClassLoader() == null) {
      return false;
    }
    Members members = TypeResolver.members(type, caller);
    return sharedInterface(members) != null || InstanceFormat.hasPrecision(members);
  }

  /**
   * Returns the value whose constants suit all: one that has any, and of those the most precise.
   */
  public static Object mostPrecise(List<Object> values, CallerContext caller) {
    Object best = values.get(0);
    for (Object value : values) {
      int difference = Integer.compare(rank(value, caller), rank(best, caller));
      if (difference == 0 && value.getClass() != best.getClass()) {
        difference = Integer.compare(digitsOfAThird(value, caller), digitsOfAThird(best, caller));
      }
      if (difference > 0
          || (difference == 0
              && value.getClass() != best.getClass()
              && value.getClass().isInstance(best))) {
        best = value;
      }
    }
    return best;
  }

  /** Tells classes without a stated precision apart: integers, floats, doubles and decimals. */
  private static int digitsOfAThird(Object value, CallerContext caller) {
    Class<?> family = of(value.getClass(), caller);
    SiteConversion conversion =
        new Conversions(TypeResolver.of(family, value, family, caller), caller).value;
    int held = 0;
    try {
      for (int digits : new int[] {1, 5, 12, 30}) {
        // A digit is held if changing it gives another value.
        String third = "0." + "3".repeat(digits - 1);
        if (conversion
            .fromText(third + "5")
            .toString()
            .equals(conversion.fromText(third + "0").toString())) {
          break;
        }
        held = digits;
      }
    } catch (RuntimeException refused) {
      // It holds no more.
    }
    return held;
  }

  /** An exact value ranks below a rounded one, since it cannot say how far to compute a third. */
  private static int rank(Object value, CallerContext caller) {
    Class<?> family = of(value.getClass(), caller);
    if (!family.isInstance(value) || ConstantSource.of(family, caller) == ConstantSource.NONE) {
      return -1;
    }
    Node precision =
        InstanceFormat.precision(TypeResolver.members(family, caller), Node.constant(value));
    return precision != null && precision.evaluate() instanceof MathContext context
        ? context.getPrecision()
        : 0;
  }
}
