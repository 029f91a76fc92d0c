package io.numlit.runtime.custom;

import io.numlit.runtime.convert.ReadBack;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which a value, argument 0, can be read. */
public final class Readers {
  private static final Node VALUE = Node.argument(0);

  /** Getters that by custom give the number itself, the most exact first. */
  private static final List<String> GETTERS =
      List.of(
          "toBigDecimal",
          "bigDecimalValue",
          "toBigInteger",
          "bigIntegerValue",
          "doubleValue",
          "getReal",
          "toDouble",
          "longValue",
          "toString");

  private static final List<Class<?>> NUMBERS =
      List.of(
          BigDecimal.class,
          BigInteger.class,
          long.class,
          int.class,
          short.class,
          byte.class,
          double.class,
          float.class);

  private Readers() {}

  /** Plans the {@link ReadBack} of values that {@code maker} makes from a BigDecimal. */
  static Node readBack(Members members, Node operations, Node maker) {
    List<Node> getters = new ArrayList<>();
    Node[] parts = ratioParts(members, VALUE);
    if (parts != null) {
      getters.add(
          Node.operation(
              Callee.method(Ratio.class, "of", BigInteger.class, BigInteger.class).call(parts)));
    }
    for (String name : GETTERS) {
      for (Class<?> result : name.equals("toString") ? List.<Class<?>>of(String.class) : NUMBERS) {
        Node getter = members.call(name, result, VALUE);
        if (getter != null) {
          getters.add(Node.operation(getter));
        }
      }
    }
    List<Node> fields = new ArrayList<>();
    for (Field field : readableFields(members.type)) {
      if (NUMBERS.contains(field.getType()) && !members.library.spreadsItsNumber(members)) {
        fields.add(
            Node.operation(
                ifOfClass(members, Callee.of(field, null).call(VALUE), Node.constant(null))));
      }
    }
    return readBack(getters, fields, operations, maker);
  }

  static Node readBack(List<Node> getters, List<Node> fields, Node operations, Node maker) {
    return Node.fold(
        Callee.constructor(ReadBack.class)
            .call(
                Node.array(getters.toArray(new Node[0])),
                Node.array(fields.toArray(new Node[0])),
                operations,
                maker));
  }

  /** Plans reading the numerator and the denominator of a fraction type as BigIntegers. */
  public static Node @Nullable [] ratioParts(Members members, Node value) {
    for (Class<?> part : List.of(BigInteger.class, long.class, int.class)) {
      Node numerator = getter(members, part, value, "getNumerator", "numerator");
      Node denominator = getter(members, part, value, "getDenominator", "denominator");
      if (numerator != null && denominator != null) {
        return new Node[] {Helpers.toBigInteger(numerator), Helpers.toBigInteger(denominator)};
      }
    }
    return null;
  }

  /** Plans a call of the first of these getters that the type has. */
  public static @Nullable Node getter(
      Members members, Class<?> result, Node value, String... names) {
    for (String name : names) {
      Node found = members.call(name, result, value);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Plans getting a value from a library's own factory, whose members these are. */
  public static @Nullable Node sampleOf(Members members, Node factory) {
    Node special = members.library.sampleOf(members, factory);
    return special != null ? special : getter(members, Object.class, factory, "getOne", "one");
  }

  /** Plans a text of all that the fields hold; null if they cannot be read. */
  static @Nullable Node fieldsAsText(Members members) {
    List<Node> fields = new ArrayList<>();
    for (Field field : readableFields(members.type)) {
      fields.add(Callee.of(field, null).call(VALUE));
    }
    return fields.isEmpty() ? null : ifOfClass(members, asText(fields), VALUE);
  }

  /** An operator may give a value of another class behind the same interface. */
  private static Node ifOfClass(Members members, Node then, Node otherwise) {
    return Node.when(
        Callee.method(Class.class, "isInstance", Object.class)
            .call(Node.constant(members.type), VALUE),
        then,
        otherwise);
  }

  /**
   * Plans whether arguments 0 and 1 have equal fields, with numbers compared by value. It is null
   * unless that can differ from {@code equals}, as for 2.50 and 2.5, or the two zeros.
   */
  static @Nullable Node haveEqualNumbers(Members members) {
    List<Field> fields = readableFields(members.type);
    Node equal = Node.ofBoolean(true);
    boolean matters = false;
    for (Field field : fields) {
      Callee getter = Callee.of(field, null);
      Class<?> type = field.getType();
      matters |= type == BigDecimal.class || (type.isPrimitive() && !Types.isIntegral(type));
      equal =
          Helpers.both(
              Callee.method(Orders.class, "equalByValue", Object.class, Object.class)
                  .call(getter.call(VALUE), getter.call(Node.argument(1))),
              equal);
    }
    Node alike =
        Helpers.both(
            Helpers.hasClass(VALUE, members.type),
            Helpers.hasClass(Node.argument(1), members.type));
    return matters && fields.equals(Mutability.instanceFields(members.type))
        ? Helpers.both(alike, equal)
        : null;
  }

  /**
   * Plans a text that changes when the value does. What the type shows of itself comes before its
   * fields, since those may hold caches.
   */
  static @Nullable Node visibleState(Members members) {
    List<Node> shown = new ArrayList<>();
    for (Node getter :
        new Node[] {
          members.call("toString", String.class, VALUE), members.call("hashCode", int.class, VALUE)
        }) {
      if (getter != null) {
        shown.add(getter);
      }
    }
    return shown.isEmpty() ? fieldsAsText(members) : asText(shown);
  }

  private static Node asText(List<Node> parts) {
    return Callee.method(Arrays.class, "deepToString", Object[].class)
        .call(Node.array(parts.toArray(new Node[0])));
  }

  private static List<Field> readableFields(Class<?> type) {
    List<Field> readable = new ArrayList<>();
    List<Field> all = Mutability.instanceFields(type);
    for (Field field : all == null ? List.<Field>of() : all) {
      if (field.trySetAccessible()) {
        readable.add(field);
      }
    }
    return readable;
  }
}
