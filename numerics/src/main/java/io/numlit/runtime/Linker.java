package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a site's type is known now or only at each call, and links it accordingly. */
final class Linker {
  private Linker() {}

  static CallSite link(Site site, MethodType type, Class<?> target, Scope scope) {
    Node[] arguments = Node.arguments(type);
    Node plan;
    try {
      Class<?> known = knownType(site, arguments, target, scope);
      if (known == null) {
        return dispatch(site, type, target, scope);
      }
      plan =
          new Planner(site, arguments, Domain.ofClass(known, scope), scope, new ArrayList<>())
              .planSite();
    } catch (RuntimeException | LinkageError e) {
      plan = failure(site, e);
    }
    return new ConstantCallSite(PlanCompiler.compile(plan, type));
  }

  private static CallSite dispatch(Site site, MethodType type, Class<?> target, Scope scope) {
    return new ExpressionDispatcher(site, type, target, scope).start();
  }

  /** Returns null if the arguments are needed to tell. */
  private static @Nullable Class<?> knownType(
      Site site, Node[] arguments, Class<?> target, Scope scope) {
    if (site.witness() != WitnessKind.NONE) {
      return null;
    }
    boolean hasOperands = !operandsOfT(site, arguments).isEmpty();
    if (site.generic()) {
      return hasOperands ? null : TypeSuffixes.typeOf(site.expression(), target, scope);
    }
    if (Domain.isBuiltIn(target)) {
      return target;
    }
    Constants constants = Constants.of(target, scope);
    if (hasOperands) {
      return constants == Constants.CLASS ? target : null;
    }
    boolean bySuffix = constants == Constants.NONE && TypeSuffixes.first(site.expression()) != null;
    return bySuffix ? TypeSuffixes.typeOf(site.expression(), target, scope) : target;
  }

  static List<Node> operandsOfT(Site site, Node[] arguments) {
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
    return new Node.Failure(site, problem(cause), cause);
  }

  static String problem(Throwable cause) {
    return cause instanceof LiteralException
        ? Messages.reason(cause)
        : "the type cannot be used: "
            + Messages.reason(cause)
            + "; mend its class, or the class path";
  }
}
