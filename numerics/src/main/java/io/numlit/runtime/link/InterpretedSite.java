package io.numlit.runtime.link;

import io.numlit.runtime.codegen.PlanCompiler;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A call site that starts in the interpreter, and defines no class until it proves busy. Compiling
 * costs as much as a few hundred interpreted calls, which a rare site would never earn back.
 */
public abstract class InterpretedSite {
  public static final int CALLS_BEFORE_COMPILING = 256;

  /** The most arguments for which a way into the interpreter is written out below. */
  private static final int WRITTEN_OUT = 3;

  /** For each erased type of a site, a handle that takes the site and then its arguments. */
  private static final Map<MethodType, MethodHandle> ENTRANCES = new ConcurrentHashMap<>();

  final MethodType type;

  @SuppressWarnings("NullAway.Init") // It is set before the site can be called.
  private volatile MutableCallSite callSite;

  InterpretedSite(MethodType type) {
    this.type = type;
  }

  /** Computes the site's result for arguments that no compiled plan has taken. */
  public abstract @Nullable Object interpret(@Nullable Object[] arguments);

  final CallSite start() {
    MethodType erased = type.erase();
    MethodHandle entrance = ENTRANCES.get(erased);
    if (entrance == null) {
      entrance = entrance(erased);
      ENTRANCES.put(erased, entrance);
    }
    callSite = new MutableCallSite(entrance.bindTo(this).asType(type));
    return callSite;
  }

  /** Makes the site run the compiled {@code plan} from now on. */
  final void compile(Node plan) {
    callSite.setTarget(PlanCompiler.compile(plan, type));
  }

  /** Plans handing the arguments to {@link #interpret}. */
  static Node planInterpreting(Node site, Node[] arguments) {
    return Callee.method(InterpretedSite.class, "interpret", Object[].class)
        .call(site, Node.array(arguments));
  }

  private static MethodHandle entrance(MethodType erased) {
    MethodType withSite = erased.insertParameterTypes(0, Object.class);
    if (erased.hasPrimitives() || erased.parameterCount() > WRITTEN_OUT) {
      Node[] all = Node.arguments(withSite);
      return PlanCompiler.compile(
          planInterpreting(all[0], Arrays.copyOfRange(all, 1, all.length)), withSite);
    }
    try {
      return MethodHandles.lookup().findStatic(InterpretedSite.class, "enter", withSite);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("InterpretedSite.enter is gone, perhaps by a shrinker", e);
    }
  }

  static @Nullable Object enter(Object site) {
    return ((InterpretedSite) site).interpret(new Object[0]);
  }

  static @Nullable Object enter(Object site, Object first) {
    return ((InterpretedSite) site).interpret(new Object[] {first});
  }

  static @Nullable Object enter(Object site, Object first, Object second) {
    return ((InterpretedSite) site).interpret(new Object[] {first, second});
  }

  static @Nullable Object enter(Object site, Object first, Object second, Object third) {
    return ((InterpretedSite) site).interpret(new Object[] {first, second, third});
  }
}
