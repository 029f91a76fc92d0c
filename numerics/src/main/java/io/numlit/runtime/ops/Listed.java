package io.numlit.runtime.ops;

import io.numlit.NumericAdapter;
import io.numlit.NumericType;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Variant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The tests by which a site that was linked ahead of time finds its type among the listed ones. */
public final class Listed {
  private Listed() {}

  public static boolean isVariant(@Nullable Object witness, Class<?> type, String variant) {
    return witness instanceof Variant own
        && own.valueClass() == type
        && variant.equals(own.variant());
  }

  public static boolean isInstance(@Nullable Object value, Class<?> type) {
    return type.isInstance(value);
  }

  public static boolean isAbsentOr(@Nullable Object value, Class<?> type) {
    return value == null || value.getClass() == type;
  }

  public static boolean hasClassOf(@Nullable Object value, Object other) {
    return value != null && value.getClass() == other.getClass();
  }

  /** For a class that the site may not name. */
  public static boolean hasClassNamed(Object value, String name) {
    return value.getClass().getName().equals(name);
  }

  /** A class as evidence gives way to an operand that is of a subclass. */
  public static @Nullable Object refine(@Nullable Object evidence, @Nullable Object operand) {
    return evidence instanceof Class<?> type
            && operand != null
            && type.isInstance(operand)
            && operand.getClass() != type
            && type != BigDecimal.class
            && type != BigInteger.class
        ? operand
        : evidence;
  }

  /** A class whose constants depend on an instance gives way to any operand of that class. */
  public static @Nullable Object preferInstance(
      @Nullable Object evidence, @Nullable Object operand, Class<?> type) {
    return type.equals(evidence) && type.isInstance(operand) ? operand : evidence;
  }

  public static boolean describes(@Nullable Object witness, Class<?> type) {
    return witness instanceof NumericType<?> own && own.valueClass() == type;
  }

  /** {@code precision} gives the MathContext of a value. Of equal ones the first wins. */
  public static Object morePrecise(Object first, @Nullable Object second, Operation precision) {
    return second != null && digits(second, precision) > digits(first, precision) ? second : first;
  }

  private static int digits(Object value, Operation precision) {
    return precision.apply(value, null) instanceof MathContext context ? context.getPrecision() : 0;
  }

  /** Returns the value, if {@code expected} is what it names, and only makes constants. */
  public static Object requireOwnType(
      Object value,
      @Nullable Object named,
      @Nullable NumericType<?> expected,
      Class<?> type,
      String place) {
    if (expected == null
        || !expected.equals(named)
        || expected.valueClass() != type
        || expected instanceof NumericAdapter<?>
        || expected instanceof Variant) {
      throw Messages.at(
          place,
          "this code was linked ahead of time, but only for the NumericType that a "
              .concat(Messages.name(type))
              .concat(" names by type(), and for no adapter; use that, or linking=dynamic"),
          null);
    }
    return value;
  }

  /** Throws, since the build did not see whether this receiver's class has a twin of its own. */
  @SuppressWarnings("DoNotCallSuggester") // Plans call it for the throw.
  public static Object refuseReceiver(Object receiver, String method) {
    throw Messages.at(
        method,
        "this @AnyNumber method was linked ahead of time, but not for a "
            .concat(receiver.getClass().getName())
            .concat(
                "; make a lambda a class, and add a class of another module to the plugin's types parameter"),
        null);
  }

  /** Throws, since the site was not linked for the type that {@code evidence} shows. */
  @SuppressWarnings("DoNotCallSuggester") // Plans call it for the throw.
  public static Object refuse(Object evidence, String place) {
    String name = (evidence instanceof Class<?> type ? type : evidence.getClass()).getName();
    String fix = "add that to the plugin's types parameter, or to --types, and build from clean";
    if (evidence instanceof Variant own) {
      name = own.valueClass().getName().concat(own.variant().replace(Variant.OF_INSTANCE, ""));
      if (own.variant().replace(Variant.OF_INSTANCE, "").indexOf(' ') >= 0) {
        fix = "make the call from the module of this code, or use linking=dynamic";
      }
    } else if (evidence instanceof NumericType<?> own) {
      name = own.valueClass().getName().concat(" as described by a ").concat(name);
      fix =
          "add the first class to the plugin's types parameter if this is its own NumericType, or else the second, and build from clean";
    }
    throw Messages.at(
        place,
        "this code was linked ahead of time, but not for ".concat(name).concat("; ").concat(fix),
        null);
  }
}
