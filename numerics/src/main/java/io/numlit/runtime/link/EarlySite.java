package io.numlit.runtime.link;

import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.planner.TwinCall;
import io.numlit.runtime.site.Site;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** A site of one type that was linked among {@link Initializers}, and plans again after them. */
final class EarlySite extends SiteOfOneType {
  /** What is planned, and for which type. */
  record Subject(Site site, Class<?> valueClass, CallerContext caller, @Nullable TwinCall call) {}

  private final Subject subject;
  private volatile @Nullable Initializers plannedAmong;

  private EarlySite(Node plan, MethodType type, Initializers running, Subject subject) {
    super(plan, type);
    this.plannedAmong = running;
    this.subject = subject;
  }

  static CallSite link(Node plan, MethodType type, Initializers running, Subject subject) {
    return new EarlySite(plan, type, running, subject).start();
  }

  @Override
  public @Nullable Object interpret(@Nullable Object[] arguments) {
    Initializers before = plannedAmong;
    if (before != null && before.haveMovedOn()) {
      plan =
          Linker.planKnown(
              subject.site, Node.arguments(type), subject.valueClass, subject.caller, subject.call);
      plannedAmong = Initializers.running();
    }
    return super.interpret(arguments);
  }
}
