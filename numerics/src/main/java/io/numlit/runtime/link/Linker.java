package io.numlit.runtime.link;

import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.planner.Planner;
import io.numlit.runtime.planner.TwinCall;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.Census;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.TypeRecipe;
import io.numlit.runtime.types.TypeSuffixes;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a site's type is known now or only at each call, and links it accordingly. */
public final class Linker {
  private Linker() {}

  /** Links a call that passes a bare literal. */
  public static CallSite linkBareLiteral(
      Site site,
      MethodType type,
      MethodHandle scalar,
      MethodHandle exact,
      Object javaValue,
      CallerContext caller) {
    try {
      checkCensus(site, type.parameterType(0), caller);
    } catch (RuntimeException | LinkageError e) {
      return SiteOfOneType.link(failure(site, e), type);
    }
    return BareLiteralDispatcher.link(site, type, scalar, exact, javaValue, caller);
  }

  private static void checkCensus(Site site, Class<?> target, CallerContext caller) {
    if (!site.census().isEmpty() && !site.census().equals(Census.OF_ANY_TYPE)) {
      KnownClass.of(target, caller).checkCensus(site, caller);
    }
  }

  /** The same for a type that turns up at run time. The JDK's own have nothing to lose. */
  static void checkUnseen(Site site, Class<?> type, Class<?> target, CallerContext caller) {
    if (type.getClassLoader() == null || caller.lookup() == null) {
      return;
    } else if (site.census().equals(Census.OF_ANY_TYPE)) {
      Census.requireRules(caller);
    }
    boolean guarded = !site.census().isEmpty() || site.witness() == WitnessKind.TWIN;
    if (guarded && !type.isAssignableFrom(target)) {
      Census.checkUnlessCompiled(site, type, caller);
    }
  }

  /** Links a site that can only say what is wrong with the class it is in. */
  public static CallSite refuse(Class<?> siteClass, String problem, MethodType type) {
    return SiteOfOneType.link(Node.failure(siteClass.getName(), problem, null), type);
  }

  /** Links a {@code lit(...)} or a comparison, or else the given call of a twin. */
  public static CallSite link(
      Site site, MethodType type, Class<?> target, CallerContext caller, @Nullable TwinCall call) {
    Node[] arguments = Node.arguments(type);
    try {
      checkCensus(site, target, caller);
      Class<?> known = knownType(site, arguments, target, caller);
      if (known == null) {
        return ExpressionDispatcher.link(site, type, target, caller, call);
      }
      checkUnseen(site, known, target, caller);
      return linkKnown(site, type, known, caller, call);
    } catch (RuntimeException | LinkageError e) {
      return SiteOfOneType.link(failure(site, e), type);
    }
  }

  private static CallSite linkKnown(
      Site site, MethodType type, Class<?> known, CallerContext caller, @Nullable TwinCall call) {
    Node[] arguments = Node.arguments(type);
    Node plan = planKnown(site, arguments, known, caller, call);
    Initializers running = involvesUsersCode(known, caller) ? Initializers.running() : null;
    if (running != null) {
      return EarlySite.link(plan, type, running, new EarlySite.Subject(site, known, caller, call));
    } else if (plan instanceof Node.Constant constant && type.parameterCount() == 0) {
      return new ConstantCallSite(MethodHandles.constant(type.returnType(), constant.value));
    }
    return SiteOfOneType.link(plan, type);
  }

  static Node planKnown(
      Site site, Node[] arguments, Class<?> type, CallerContext caller, @Nullable TwinCall call) {
    try {
      TypeRecipe recipe = TypeRecipe.ofClass(type);
      SharedType shared = SharedType.take(recipe, caller);
      return shared.passOn(plan(shared.planner(site, arguments, caller), recipe, call));
    } catch (RuntimeException | LinkageError e) {
      return failure(site, e);
    }
  }

  /** Whether the type or a converter comes from outside the JDK. */
  static boolean involvesUsersCode(Class<?> type, CallerContext caller) {
    return type.getClassLoader() != null || !caller.using().isEmpty();
  }

  static Node plan(Planner planner, TypeRecipe recipe, @Nullable TwinCall call) {
    return call == null ? planner.planSite() : call.plan(planner, recipe);
  }

  /** Returns null if the arguments are needed to tell. */
  static @Nullable Class<?> knownType(
      Site site, Node[] arguments, Class<?> target, CallerContext caller) {
    if (site.witness() != WitnessKind.NONE) {
      return null;
    }
    boolean hasOperands = hasValuesOfT(site, arguments);
    if (site.generic()) {
      return hasOperands ? null : TypeSuffixes.typeOf(site.expression(), target, caller);
    }
    if (BuiltInTypes.has(target)) {
      return target;
    }
    KnownClass known = KnownClass.of(target, caller);
    ConstantSource constants = known.constants();
    if (hasOperands) {
      return constants == ConstantSource.CLASS && !known.isMixed() ? target : null;
    }
    boolean bySuffix =
        constants == ConstantSource.NONE && TypeSuffixes.first(site.expression()) != null;
    return bySuffix ? TypeSuffixes.typeOf(site.expression(), target, caller) : target;
  }

  /** Whether any operand is a {@code T} or an array of them. */
  public static boolean hasValuesOfT(Site site, Node[] arguments) {
    return !operandsOfT(site, arguments).isEmpty() || !arraysOfT(arguments).isEmpty();
  }

  /** Returns the arrays that a site passes to a twin. */
  static List<Node> arraysOfT(Node[] arguments) {
    List<Node> arrays = new ArrayList<>();
    for (Node argument : arguments) {
      if (Object[].class.isAssignableFrom(argument.type)) {
        arrays.add(argument);
      }
    }
    return arrays;
  }

  /** Returns the arguments that are values of {@code T}, without the witness. */
  public static List<Node> operandsOfT(Site site, Node[] arguments) {
    List<Node> operands = new ArrayList<>();
    int count = arguments.length - (site.witness() == WitnessKind.NONE ? 0 : 1);
    for (int i = 0; i < count; i++) {
      if (arguments[i].type == Object.class) {
        operands.add(arguments[i]);
      }
    }
    return operands;
  }

  static Node failure(Site site, Throwable cause) {
    return Node.failure(site.place(), Messages.unusable(cause), cause);
  }
}
