package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Plans comparisons of arguments 0 and 1 from a type's own methods. */
final class Comparison {
  private static final Node FIRST = Node.argument(0);
  private static final Node SECOND = Node.argument(1);

  private final CustomArithmetic arithmetic;
  private final Members members;

  Comparison(CustomArithmetic arithmetic) {
    this.arithmetic = arithmetic;
    this.members = arithmetic.members;
  }

  @Nullable Node order(int unordered) {
    if (members.library.isUnordered(members)) {
      return null;
    }
    Node order = orderOfAlike(unordered);
    Node currency = members.library.currency(members, FIRST);
    if (order == null || currency == null) {
      return order;
    }
    // The type's own check, if it has one, throws the exception that its users know.
    Node asked = members.call("isLessThan", boolean.class, FIRST, SECOND);
    Node refusal =
        Callee.method(Orders.class, "refuseCurrencies", boolean.class, Object.class, Object.class)
            .call(
                asked != null ? asked : Node.ofBoolean(false),
                currency,
                Node.with(currency, SECOND));
    return Node.when(Helpers.matches(currency, Node.with(currency, SECOND)), order, refusal);
  }

  private @Nullable Node orderOfAlike(int unordered) {
    Node special = members.library.compare(arithmetic, unordered);
    if (special != null) {
      return special;
    }
    Node compareTo = compareTo();
    if (arithmetic.isFloating()) {
      return floatingOrder(unordered);
    }
    // A wrapper of one double may have no isNaN, and a compareTo that tells the two zeros apart.
    Node first =
        compareTo != null && Mutability.holdsOnlyDoubles(members.type)
            ? arithmetic.approximate(FIRST)
            : null;
    if (compareTo == null
        || first == null
        || requireNonNull(Mutability.instanceFields(members.type)).size() > 1) {
      return compareTo;
    }
    Node asDoubles = Helpers.compareDoubles(first, Node.with(first, SECOND), unordered);
    Node isNaN = Helpers.not(Helpers.isZero(Helpers.compareDoubles(first, first, 1)));
    Node decided =
        Helpers.either(Helpers.isZero(asDoubles), Helpers.either(isNaN, Node.with(isNaN, SECOND)));
    return Node.when(decided, asDoubles, compareTo);
  }

  /** The order that decides {@code min} and {@code max}, in which a negative zero comes first. */
  @Nullable Node extremeOrder(boolean least) {
    Node order = order(least ? -1 : 1);
    Node first = arithmetic.isFloating() ? arithmetic.approximate(FIRST) : null;
    if (order == null || first == null) {
      return order;
    }
    Node bySign =
        Callee.method(Double.class, "compare", double.class, double.class)
            .call(first, Node.with(first, SECOND));
    Node found = Node.argument(int.class, 2);
    return Node.with(Node.when(Helpers.isZero(found), bySign, found), FIRST, SECOND, order);
  }

  /** Plans an int that is zero exactly for equal values. */
  @Nullable Node difference() {
    Node special = members.library.differ(arithmetic);
    if (special != null) {
      return special;
    }
    Node order = members.library.isUnordered(members) ? null : orderOfAlike(1);
    if (order != null) {
      Node currency = members.library.currency(members, FIRST);
      return currency == null
          ? order
          : Node.when(Helpers.matches(currency, Node.with(currency, SECOND)), order, Node.ofInt(1));
    }
    if (members.find("equals", boolean.class, members.type, Object.class) == null) {
      return null;
    }
    Node equal = Callee.method(Object.class, "equals", Object.class).call(FIRST, SECOND);
    Node byValue = Readers.haveEqualNumbers(arithmetic.maker);
    Node decimal =
        Readers.getter(members, BigDecimal.class, FIRST, "toBigDecimal", "bigDecimalValue");
    // Primitive fields hold digits and a scale, but no unit that the decimal would leave out.
    if (byValue == null && decimal != null && Mutability.holdsOnlyPrimitives(members.type)) {
      byValue =
          Callee.method(Orders.class, "equalByValue", Object.class, Object.class)
              .call(decimal, Node.with(decimal, SECOND));
    }
    equal = byValue == null ? equal : Helpers.either(byValue, equal);
    Node isNaN = members.call("isNaN", boolean.class, FIRST);
    return Node.when(
        isNaN == null ? equal : Helpers.both(Helpers.not(isNaN), equal),
        Node.ofInt(0),
        Node.ofInt(1));
  }

  private @Nullable Node compareTo() {
    return members.call("compareTo", int.class, FIRST, SECOND);
  }

  /**
   * As Java compares doubles: NaN is unordered and the two zeros are equal. No compareTo says so.
   */
  private @Nullable Node floatingOrder(int unordered) {
    Node order = byLessThan("lessThan");
    order = order != null ? order : byValue(unordered);
    Node firstIsNaN = members.call("isNaN", boolean.class, FIRST);
    if (order == null || firstIsNaN == null) {
      return order;
    }
    return Node.when(
        Helpers.either(firstIsNaN, Node.with(firstIsNaN, SECOND)), Node.ofInt(unordered), order);
  }

  private @Nullable Node byLessThan(String name) {
    Node less = members.call(name, boolean.class, FIRST, SECOND);
    return less == null
        ? null
        : Node.when(
            less,
            Node.ofInt(-1),
            Node.when(Node.with(less, SECOND, FIRST), Node.ofInt(1), Node.ofInt(0)));
  }

  /** Values whose nearest doubles differ are ordered as those are. */
  private @Nullable Node byValue(int unordered) {
    Node first = arithmetic.approximate(FIRST);
    Node tie = breakTie(first);
    if (first == null || tie == null) {
      return tie;
    }
    Node rough = Helpers.compareDoubles(first, Node.with(first, SECOND), unordered);
    Node found = Node.argument(int.class, 2);
    return Node.with(Node.when(Helpers.isZero(found), tie, found), FIRST, SECOND, rough);
  }

  private @Nullable Node breakTie(@Nullable Node first) {
    Node zero = Node.constant(double.class, 0.0);
    Node difference = arithmetic.isImmutable() ? arithmetic.trusted("subtract") : null;
    // Equal infinities differ by NaN, which therefore counts as zero.
    Node byDifference =
        first == null || difference == null
            ? null
            : Helpers.compareDoubles(Node.with(first, difference), zero, 0);
    Node compareTo = compareTo();
    // The compareTo of a type with derivatives may break a tie of values by the derivatives.
    if (compareTo == null || (byDifference != null && arithmetic.hasDerivatives())) {
      return byDifference;
    }
    Node isZero = members.call("isZero", boolean.class, FIRST);
    if (isZero != null) {
      return Node.when(Helpers.both(isZero, Node.with(isZero, SECOND)), Node.ofInt(0), compareTo);
    }
    if (first == null) {
      return compareTo;
    }
    // What is zero as a double may be a zero of either sign, or a tiny number.
    Node nearZero =
        byDifference != null
            ? byDifference
            : Node.when(
                Callee.method(Orders.class, "printAsZero", Object.class, Object.class)
                    .call(FIRST, SECOND),
                Node.ofInt(0),
                compareTo);
    return Node.when(Helpers.isZero(Helpers.compareDoubles(first, zero, 1)), nearZero, compareTo);
  }
}
