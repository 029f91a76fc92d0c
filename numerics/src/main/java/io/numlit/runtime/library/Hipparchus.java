package io.numlit.runtime.library;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.MemberInfo;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.custom.Mutability;
import io.numlit.runtime.ops.ObjectState;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/** Hipparchus, and the field elements of Commons Math 3 from which it descends. */
final class Hipparchus implements Library {
  /** Finds {@code getField()}. Equal fields have equal constants. */
  private static @Nullable Node field(Members members, Node value) {
    Members field = fieldMembers(members);
    return field == null ? null : members.call("getField", Object.class, value);
  }

  private static @Nullable Members fieldMembers(Members members) {
    MemberInfo getter = members.find("getField", Object.class, members.type);
    Members field = getter == null ? null : members.of(getter.type().returnType());
    return field != null && field.has("getZero") && field.has("getRuntimeClass") ? field : null;
  }

  @Override
  public @Nullable Node format(Members members, Node value) {
    // A Gradient looks its field up behind a volatile read, and that depends on its size alone.
    Node size =
        members.type.getName().equals("org.hipparchus.analysis.differentiation.Gradient")
            ? members.call("getFreeParameters", int.class, value)
            : null;
    return size != null ? size : field(members, value);
  }

  /**
   * A DfpField's rounding mode can be changed, so its constants hold only while it has that mode.
   */
  @Override
  public @Nullable Node cacheKey(Members members, Node value) {
    Members field = fieldMembers(members);
    Node mode =
        field == null ? null : field.call("getRoundingMode", Object.class, Node.argument(0));
    if (mode == null) {
      return null;
    }
    Node state = Callee.constructor(ObjectState.class).call(Node.argument(0), mode);
    return Node.with(state, requireNonNull(field(members, value)));
  }

  /** Field elements are immutable by contract. */
  @Override
  public boolean isImmutable(Members members) {
    return fieldMembers(members) != null;
  }

  /** An element that is made of doubles alone has no size or precision. */
  @Override
  public @Nullable Node anyInstance(Members members) {
    return fieldMembers(members) != null && Mutability.holdsOnlyDoubles(members.type)
        ? members.staticField("ZERO", members.type)
        : null;
  }

  /**
   * Works around Dfp's parser, which loses the magnitude of a number whose whole part has more
   * digits than the field holds. No report of it is known; LibraryPitfallsTest reproduces it.
   */
  @Override
  public boolean wantsExponent(Members members) {
    return fieldMembers(members) != null && members.has("isNaN");
  }

  /** The primitive fields of a Dfp are its sign, its exponent and its kind. */
  @Override
  public boolean spreadsItsNumber(Members members) {
    return members.has("getRadixDigits");
  }

  @Override
  public boolean hasDerivatives(Members members) {
    return members.has("getPartialDerivative") || members.has("getDerivative");
  }
}
