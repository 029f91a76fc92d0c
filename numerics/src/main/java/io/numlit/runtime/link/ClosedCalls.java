package io.numlit.runtime.link;

import static java.util.Objects.requireNonNull;

import io.numlit.LiteralException;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.link.Cases.Case;
import io.numlit.runtime.ops.Listed;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.twin.Receivers;
import io.numlit.runtime.types.ConstantSource;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Plans what depends on the class of a call's receiver, for every class of a closed world. */
public final class ClosedCalls {
  private static final Node RECEIVER = Node.argument(0);
  private static final Node SUBJECT = Node.argument(1);

  private ClosedCalls() {}

  /** Plans a call that passes a bare literal. Its plans call handles of the two given types. */
  public static Cases bareLiteral(
      Site site,
      MethodType type,
      MethodType scalar,
      MethodType exact,
      Object javaValue,
      CallerContext caller,
      Witnesses witnesses)
      throws Unlinkable {
    BareLiteralDispatcher dispatcher =
        new BareLiteralDispatcher(
            site, type, MethodHandles.empty(scalar), MethodHandles.empty(exact), javaValue, caller);
    Class<?> owner = type.parameterType(0);
    List<Case> cases = new ArrayList<>();
    for (Class<?> receiver : concrete(owner, witnesses.classesWithin(owner))) {
      Class<?> family = dispatcher.typeOfLiteral(receiver);
      OpenInstance open = new OpenInstance();
      Node plan =
          family.isAssignableFrom(receiver) && ConstantSource.dependOnInstance(family, caller)
              ? new ClosedInstances(family, caller, site.place(), Node.arguments(type))
                  .ofValue(RECEIVER, open, () -> dispatcher.planFor(receiver, open))
              : dispatcher.planFor(receiver, null);
      cases.add(new Case(Helpers.hasClass(SUBJECT, receiver), plan));
    }
    if (cases.isEmpty()) {
      throw Unlinkable.nothingListed(owner);
    }
    Node onNull = dispatcher.plan(null, new Object[1]);
    return Cases.listed(RECEIVER, 1, cases, onNull, site.place());
  }

  /** Plans the check with which the twin of an overridable {@code method} begins. */
  public static Cases receiverCheck(
      Class<?> siteClass, Class<?> owner, String method, List<Class<?>> subclasses, String place) {
    List<Case> cases = new ArrayList<>();
    Node passes = Node.constant(null);
    for (Class<?> receiver : concrete(owner, subclasses)) {
      Node plan = passes;
      try {
        if (receiver != owner) {
          Receivers.check(receiver, method);
        }
      } catch (LiteralException e) {
        String[] placeAndProblem = requireNonNull(e.getMessage()).split(": ", 2);
        plan = Node.failure(placeAndProblem[0], placeAndProblem[1], null);
      }
      boolean nameable =
          Modifier.isPublic(receiver.getModifiers()) || Types.inSamePackage(receiver, siteClass);
      Node guard =
          nameable
              ? Helpers.hasClass(SUBJECT, receiver)
              : Callee.method(Listed.class, "hasClassNamed", Object.class, String.class)
                  .call(SUBJECT, Node.constant(receiver.getName()));
      cases.add(new Case(guard, plan));
    }
    // The call that follows throws for a null.
    return new Cases(
        RECEIVER,
        Cases.listed(RECEIVER, 1, cases, passes, place).cases(),
        Callee.method(Listed.class, "refuseReceiver", Object.class, String.class)
            .call(SUBJECT, Node.constant(place)));
  }

  private static Set<Class<?>> concrete(Class<?> owner, List<Class<?>> others) {
    Set<Class<?>> classes = new LinkedHashSet<>(List.of(owner));
    classes.addAll(others);
    classes.removeIf(
        type -> Modifier.isAbstract(type.getModifiers()) || !owner.isAssignableFrom(type));
    return classes;
  }
}
