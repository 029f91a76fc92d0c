package io.numlit.runtime.link;

import io.numlit.runtime.plan.Node;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** A site whose type is known when it links, so that it has one plan. */
class SiteOfOneType extends InterpretedSite {
  volatile Node plan;

  /** Racing threads may lose a count or compile twice, which is harmless. */
  private int calls;

  SiteOfOneType(Node plan, MethodType type) {
    super(type);
    this.plan = plan;
  }

  static CallSite link(Node plan, MethodType type) {
    return new SiteOfOneType(plan, type).start();
  }

  @Override
  public @Nullable Object interpret(@Nullable Object[] arguments) {
    if (++calls >= CALLS_BEFORE_COMPILING) {
      compile(plan);
    }
    return plan.evaluate(arguments);
  }
}
