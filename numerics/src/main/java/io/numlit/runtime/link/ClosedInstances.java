package io.numlit.runtime.link;

import static java.util.Objects.requireNonNull;

import io.numlit.NumericAdapter;
import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.ops.Listed;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.types.TypeResolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plans a site of a closed world for a class whose constants depend on an instance. */
public final class ClosedInstances {
  private static final Node FIRST = Node.argument(0);

  private final Members members;
  private final String place;
  private final Node[] arguments;

  ClosedInstances(Class<?> type, CallerContext caller, String place, Node[] arguments) {
    this.members = TypeResolver.members(type, caller);
    this.place = place;
    this.arguments = arguments;
  }

  /** Whether each value names its NumericType, as a UInt does. */
  boolean namesItsType() {
    return InstanceFormat.namesItsType(members);
  }

  /** Plans finding the value that has the most digits, where each has a precision of its own. */
  Node mostPrecise(Node evidence, List<Node> operands) {
    Node precision = InstanceFormat.precision(members, FIRST);
    Node best = evidence;
    for (Node operand : precision == null ? List.<Node>of() : operands) {
      best =
          Callee.method(Listed.class, "morePrecise", Object.class, Object.class, Operation.class)
              .call(best, operand, Node.operation(precision));
    }
    return best;
  }

  /** Plans the site with the constants that go with {@code value}. */
  Node ofValue(Node value, OpenInstance open, Supplier<Node> planning) throws Unlinkable {
    Node key = InstanceFormat.cacheKey(members, FIRST);
    Node instance = namesItsType() ? withOwnType(ownType(), FIRST) : FIRST;
    return plan(value, key == null ? Node.constant(null) : key, instance, open, planning);
  }

  /** The same for the NumericType that values name. */
  Node ofType(Node witness, OpenInstance open, Supplier<Node> planning) throws Unlinkable {
    Node zero = Callee.method(NumericType.class, "zero").call(FIRST);
    Node instance = Node.with(withOwnType(Node.argument(1), FIRST), zero, FIRST);
    return plan(witness, FIRST, instance, open, planning);
  }

  private Node ownType() {
    return requireNonNull(InstanceFormat.numericType(members, FIRST));
  }

  private Node withOwnType(Node expected, Node value) throws Unlinkable {
    if (NumericAdapter.class.isAssignableFrom(InstanceFormat.classOfType(members))) {
      throw refusal("each value names a NumericAdapter, whose operators only the program knows");
    }
    return Callee.method(
            Listed.class,
            "requireOwnType",
            Object.class,
            Object.class,
            NumericType.class,
            Class.class,
            String.class)
        .call(value, ownType(), expected, Node.constant(members.type), Node.constant(place));
  }

  private Node plan(
      Node evidence, Node key, Node instance, OpenInstance open, Supplier<Node> planning)
      throws Unlinkable {
    String unforeseen =
        "this "
            + Messages.name(members.type)
            + " has NaN, yet takes no numbers or has fixed places, for which the code was not linked ahead of time; use linking=dynamic";
    Node plan = open.planAll(planning, Node.failure(place, unforeseen, null));
    if (plan == null) {
      throw refusal(
          open.hasTooManyPlans()
              ? "the expression can be computed in too many ways for it; split the expression"
              : "its operators depend on the instance too, as those of a mutable type or of one around other numbers do; use an immutable class of plain numbers");
    }
    Node[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = evidence;
    Node last = Node.argument(arguments.length);
    return Node.with(
        Callee.method(
                ClosedInstances.class,
                "within",
                Object.class,
                Object.class,
                Operation.class,
                Object.class)
            .call(last, Node.with(key, last), Node.operation(instance), plan),
        all);
  }

  /**
   * Marks a plan that uses an {@link OpenInstance}. The evidence is the last argument, and the next
   * two are those of an {@code InstanceCache}.
   */
  @SuppressWarnings("unused") // The export reads the operands from the plan.
  public static @Nullable Object within(
      Object evidence, @Nullable Object key, Operation toInstance, @Nullable Object result) {
    return result;
  }

  private Unlinkable refusal(String reason) {
    return new Unlinkable(
        "the constants of "
            + Messages.name(members.type)
            + " depend on an instance, and "
            + reason
            + (reason.contains("; ") ? ", or " : "; ")
            + "use linking=dynamic");
  }
}
