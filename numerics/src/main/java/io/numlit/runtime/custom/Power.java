package io.numlit.runtime.custom;

import io.numlit.runtime.convert.ExactValues;
import io.numlit.runtime.ops.Counts;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.ops.Powers;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Plans powers and shifts in a custom type: by its own method, else by repeated squaring. */
final class Power {
  private static final Node VALUE = Node.argument(0);

  private Power() {}

  /** A shift by more than an int holds shifts every bit out, but such an exponent is an error. */
  static Node countAsInt(String name, Node count) {
    return name.startsWith("pow") ? Helpers.toInt(count) : Helpers.saturate(count);
  }

  static @Nullable Node plan(
      CustomArithmetic arithmetic, boolean checked, Node base, Node exponent) {
    Node count = Node.argument(long.class, 1);
    // An integer type may read a negative exponent as a huge one.
    if (arithmetic.members.has("toBigInteger") && arithmetic.holdsOnlyWholeNumbers()) {
      count = Callee.method(Counts.class, "exponent", long.class).call(count);
    }
    // A fraction's size has no bound of its own.
    Node[] parts = Readers.ratioParts(arithmetic.members, VALUE);
    if (parts != null) {
      count =
          Callee.method(
                  Counts.class, "exponentOfRatio", BigInteger.class, BigInteger.class, long.class)
              .call(parts[0], parts[1], count);
    }
    Node power = byOwnMethod(arithmetic, count);
    power = power != null ? power : bySquaring(arithmetic, checked, count);
    return power == null ? null : Node.with(power, base, exponent);
  }

  private static @Nullable Node byOwnMethod(CustomArithmetic arithmetic, Node count) {
    Node whole = arithmetic.counted("pow", VALUE, count);
    if (whole == null
        || !arithmetic.isFloating()
        || arithmetic.applyScalar("pow", VALUE, long.class, count) != null) {
      return whole;
    }
    Node large =
        arithmetic.applyScalar(
            "pow",
            VALUE,
            double.class,
            Callee.method(Counts.class, "toDouble", long.class).call(count));
    // The overload for a double may convert it with a rounding of its own, unless the type is
    // binary.
    large = large != null && arithmetic.isBinary() ? large : bySquaring(arithmetic, false, count);
    return large == null
        ? whole
        : Node.when(Callee.method(Counts.class, "fitsInt", long.class).call(count), whole, large);
  }

  private static @Nullable Node bySquaring(
      CustomArithmetic arithmetic, boolean checked, Node count) {
    Node second = Node.argument(1);
    Node multiply = arithmetic.apply("multiply", checked, VALUE, second);
    if (multiply == null) {
      return null;
    }
    Node divide =
        arithmetic.dividesIntoFractions() ? arithmetic.apply("divide", false, VALUE, second) : null;
    Node power = bySquaring(VALUE, count, multiply, arithmetic.fromLong(VALUE), divide);
    Node order =
        divide != null && arithmetic.hasFixedPlaces() ? arithmetic.compare(VALUE, second, 0) : null;
    if (order == null) {
      return power;
    }
    Node negative =
        Callee.method(
                ExactValues.class,
                "negativePower",
                Object.class,
                long.class,
                Operation.class,
                Operation.class,
                Operation.class)
            .call(
                arithmetic.exactValues(),
                VALUE,
                count,
                Node.operation(multiply),
                Node.operation(divide),
                Node.operation(order));
    return Node.when(
        Callee.method(Powers.class, "isNegative", long.class).call(count), negative, power);
  }

  /** The last three are plans of arguments 0 and 1; {@code whole} converts a Long. */
  static Node bySquaring(Node base, Node count, Node multiply, Node whole, @Nullable Node divide) {
    return Callee.method(
            Powers.class,
            "raise",
            Object.class,
            long.class,
            Operation.class,
            Operation.class,
            Operation.class)
        .call(base, count, Node.operation(multiply), Node.operation(whole), Node.operation(divide));
  }

  /** Plans reading a value of the type as a count. A fraction is refused, never cut short. */
  static @Nullable Node countOf(CustomArithmetic arithmetic, Node value) {
    Node whole = arithmetic.members.call("toBigInteger", BigInteger.class, VALUE);
    if (whole == null) {
      return null;
    } else if (!arithmetic.holdsOnlyWholeNumbers()) {
      Node difference = arithmetic.differ(VALUE, arithmetic.fromLong(Helpers.toLong(whole)));
      if (difference == null) {
        return null;
      }
      whole =
          Callee.method(Orders.class, "requireWhole", BigInteger.class, int.class, Object.class)
              .call(whole, difference, VALUE);
    }
    return Helpers.toLong(Node.with(whole, value));
  }
}
