package io.numlit.runtime.link;

import io.numlit.runtime.codegen.PlanCompiler;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/**
 * The compiled plans of a site's busiest types, each behind its guard. The JIT inlines a site into
 * its caller only while the site's code is small, and that is what saves a wrapper its boxing. So
 * where a wrapper shares a site, it alone stays in line, Double before any other. The rest pay a
 * few nanoseconds for a call.
 */
final class InlineCache {
  private static final int CAPACITY = 8;

  private record Arm(Class<?> valueClass, Node guard, MethodHandle plan) {
    boolean isWrapper() {
      return MethodType.methodType(valueClass).unwrap().returnType().isPrimitive();
    }
  }

  private final MethodType type;
  private final List<Arm> arms = new ArrayList<>();

  /** {@code type} is the site's, erased. */
  InlineCache(MethodType type) {
    this.type = type;
  }

  boolean hasRoom() {
    return arms.size() < CAPACITY;
  }

  void add(Class<?> valueClass, Node guard, Node plan) {
    Arm arm = new Arm(valueClass, guard, PlanCompiler.compile(plan, type));
    boolean leads = valueClass == Double.class || (arm.isWrapper() && !startsWithWrapper());
    arms.add(leads ? 0 : arms.size(), arm);
  }

  /** Plans trying each guard in turn. */
  Node inFrontOf(Node fallback) {
    if (arms.size() == 1 || !startsWithWrapper()) {
      return chain(arms, fallback);
    }
    MethodHandle rest =
        PlanCompiler.compileOutOfLine(chain(arms.subList(1, arms.size()), fallback), type);
    return chain(arms.subList(0, 1), Callee.of(rest).call(Node.arguments(type)));
  }

  private boolean startsWithWrapper() {
    return !arms.isEmpty() && arms.get(0).isWrapper();
  }

  private Node chain(List<Arm> tried, Node otherwise) {
    Class<?> result = type.returnType() == void.class ? Object.class : type.returnType();
    Node chain = otherwise;
    for (int i = tried.size() - 1; i >= 0; i--) {
      Node call = Callee.of(tried.get(i).plan()).call(Node.arguments(type));
      chain = Node.Choice.of(result, tried.get(i).guard(), chain, call);
    }
    return chain;
  }
}
