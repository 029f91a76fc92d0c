package io.numlit.runtime.library;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.convert.WrappedConversion;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.Library;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import org.jspecify.annotations.Nullable;

/**
 * The types of Hipparchus that are built of other numbers: tuples, and complex numbers and
 * derivatives over any field. Their own factory and {@code getReal()} know only doubles, so
 * constants and comparisons go to the numbers inside.
 */
final class HipparchusWrappers implements Library {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);

  /** Plans reading the value, the real part or the first component, if that is no primitive. */
  private static @Nullable Node inner(Members members, Node value) {
    if (!members.has("getField") || !members.has("newInstance")) {
      return null;
    }
    Node part = Readers.getter(members, Object.class, value, "getValue", "getRealPart");
    return part != null
        ? part
        : members.call(
            "getComponent",
            Object.class,
            new Class<?>[] {members.type, int.class},
            value,
            Node.ofInt(0));
  }

  private static @Nullable Arithmetic innerArithmetic(CustomArithmetic outer) {
    Node part = outer.sample == null ? null : inner(outer.members, outer.sample);
    if (part == null) {
      return null;
    }
    Node sample = Node.fold(part);
    Members members = outer.members.of(sample.value().getClass());
    return CustomArithmetic.of(members, members, null, null, sample);
  }

  private static @Nullable Node components(Members members, Node value) {
    return members.has("getField") ? members.call("getComponents", Object.class, value) : null;
  }

  @Override
  public @Nullable Node conversion(CustomArithmetic arithmetic) {
    Arithmetic inner = innerArithmetic(arithmetic);
    Node wrap =
        inner == null
            ? null
            : wrap(arithmetic.members, requireNonNull(arithmetic.sample), inner.type);
    return inner == null || wrap == null
        ? null
        : Callee.constructor(WrappedConversion.class)
            .call(inner.planConversion(), Node.operation(wrap));
  }

  /** Plans making a constant around argument 0. */
  private static @Nullable Node wrap(Members members, Node sample, Class<?> inner) {
    Node components = components(members, sample);
    for (Class<?> element : Types.withSupertypes(inner)) {
      Node made;
      if (components != null) {
        Node filled =
            Callee.method(Operands.class, "filled", Object[].class, Object.class)
                .call(components, FIRST);
        made = members.call("<init>", members.type, new Class<?>[] {element.arrayType()}, filled);
      } else if (members.has("getImaginary")) {
        made = members.call("<init>", members.type, new Class<?>[] {element}, FIRST);
      } else {
        made =
            members.call(
                "newInstance", members.type, new Class<?>[] {members.type, element}, sample, FIRST);
      }
      if (made != null) {
        return made;
      }
    }
    return null;
  }

  @Override
  public @Nullable Node compare(CustomArithmetic arithmetic, int unordered) {
    return compare(arithmetic, unordered, true);
  }

  @Override
  public @Nullable Node differ(CustomArithmetic arithmetic) {
    Node first = compare(arithmetic, 1, false);
    Node imaginary = arithmetic.members.call("getImaginaryPart", Object.class, FIRST);
    if (first == null || imaginary == null) {
      return first;
    }
    Node second =
        requireNonNull(innerArithmetic(arithmetic)).differ(imaginary, Node.with(imaginary, SECOND));
    return second == null ? null : Node.when(Helpers.isZero(first), second, Node.ofInt(1));
  }

  private static @Nullable Node compare(
      CustomArithmetic arithmetic, int unordered, boolean ordered) {
    Members members = arithmetic.members;
    Arithmetic inner = innerArithmetic(arithmetic);
    Node components = components(members, FIRST);
    Node part;
    if (inner != null) {
      part = ordered ? inner.compare(FIRST, SECOND, unordered) : inner.differ(FIRST, SECOND);
    } else {
      part =
          members.call("getComponents", double[].class, FIRST) == null || components == null
              ? null
              : Helpers.compareDoubles(FIRST, SECOND, unordered);
    }
    if (part == null) {
      return null;
    } else if (components == null) {
      return Node.with(
          part, requireNonNull(inner(members, FIRST)), requireNonNull(inner(members, SECOND)));
    }
    return Callee.method(
            Orders.class, "compareRows", Object.class, Object.class, Operation.class, boolean.class)
        .call(
            components,
            Node.with(components, SECOND),
            Node.operation(part),
            Node.ofBoolean(ordered));
  }
}
