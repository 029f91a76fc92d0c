package io.numlit.runtime.types;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a plan, or a type's constants, are cached by.
 *
 * @param type the class of a value, or the class that a witness names
 * @param detail a value's format or the witness itself; null where the class is enough
 * @param mixed whether the other operands of a site may have other keys that matter too
 */
public record PlanKey(Class<?> type, @Nullable Object detail, boolean mixed) {
  /** Plans reading the key of argument 0, a value of this class. It is null if nothing tells it. */
  public static Node reader(Class<?> type, CallerContext caller) {
    boolean mixed = Families.isMixed(type, caller);
    if (!ConstantSource.dependOnInstance(type, caller)) {
      return Node.constant(new PlanKey(type, null, mixed));
    }
    Node format = InstanceFormat.cacheKey(TypeResolver.members(type, caller), Node.argument(0));
    return format == null
        ? Node.constant(null)
        : Callee.method(PlanKey.class, "of", Class.class, Object.class, boolean.class)
            .call(Node.constant(type), format, Node.ofBoolean(mixed));
  }

  public static @Nullable PlanKey of(Class<?> type, @Nullable Object format, boolean mixed) {
    return format == null ? null : new PlanKey(type, format, mixed);
  }

  /** Plans the test that a value has this key, which came from {@link #reader}. */
  public Node guard(Node value, CallerContext caller) {
    Node sameClass = Helpers.hasClass(value, type);
    if (detail == null) {
      return sameClass;
    }
    Node format =
        requireNonNull(InstanceFormat.cacheKey(TypeResolver.members(type, caller), value));
    return Helpers.both(sameClass, Helpers.matches(Node.constant(detail), format));
  }

  /** Whether a site in {@code holder} may keep this key without keeping a class loader alive. */
  public boolean outlives(Class<?> holder) {
    if (detail instanceof List<?> parts) {
      for (Object part : parts) {
        if (part instanceof PlanKey key && !key.outlives(holder)) {
          return false;
        }
      }
    }
    return Types.outlives(type, holder)
        && (detail == null || Types.outlives(detail.getClass(), holder));
  }

  // Written out because a record's own would link an invokedynamic at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlanKey key && type == key.type && Objects.equals(detail, key.detail);
  }

  @Override
  public int hashCode() {
    return 31 * type.hashCode() + Objects.hashCode(detail);
  }
}
