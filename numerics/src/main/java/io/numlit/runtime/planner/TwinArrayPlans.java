package io.numlit.runtime.planner;

import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.TwinFunction;
import io.numlit.runtime.twin.TwinArrays;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plans the sites of a twin that make or fill an array of T. */
final class TwinArrayPlans {
  private final Planner planner;

  TwinArrayPlans(Planner planner) {
    this.planner = planner;
  }

  Node plan(TwinFunction function, List<Expression> parts) {
    if (function == TwinFunction.TABLE) {
      return table(parts);
    }
    Node[] given = planner.arguments;
    List<Node> operands = new ArrayList<>(Arrays.asList(given).subList(0, given.length - 1));
    if (function == TwinFunction.NEW_ARRAY) {
      Node[] empties = new Node[dimensions(parts)];
      for (int level = 0; level < empties.length; level++) {
        empties[level] = empty(empties.length - level);
      }
      return helper("create", Object[].class, Object[].class, Operation.class)
          .call(Node.fold(Node.array(empties)), Node.array(operands.toArray(new Node[0])), zero());
    } else if (function == TwinFunction.COPY_OF) {
      operands.add(zero());
      Callee copy =
          parts.size() == 2
              ? helper("copyOf", Object[].class, int.class, Operation.class)
              : helper("copyOf", Object[].class, int.class, int.class, Operation.class);
      return copy.call(operands.toArray(new Node[0]));
    } else if (function == TwinFunction.CONVERT) {
      return helper("convert", Object.class, Object[].class, Operation.class, Operation.class)
          .call(given[0], empty(1), converter(double.class), converter(long.class));
    }
    operands.add(converter(double.class));
    operands.add(converter(long.class));
    return helper(
            "convertInto",
            Object.class,
            int.class,
            Object[].class,
            int.class,
            int.class,
            Operation.class,
            Operation.class)
        .call(operands.toArray(new Node[0]));
  }

  private static Callee helper(String name, Class<?>... parameters) {
    return Callee.method(TwinArrays.class, name, parameters);
  }

  /** The build has proved that a table is only read, so one array serves every call. */
  private Node table(List<Expression> parts) {
    int dimensions = dimensions(parts);
    Node[] elements = new Node[parts.size() - 1];
    for (int i = 0; i < elements.length; i++) {
      Expression part = parts.get(i + 1);
      Node element = dimensions > 1 ? table(part.parts()) : planner.plan(part);
      if (element.fails()) {
        return element;
      }
      elements[i] = dimensions > 1 ? element : planner.arithmetic.box(element);
    }
    Node table =
        helper("table", Object[].class, Object[].class)
            .call(empty(dimensions), Node.array(elements));
    if (planner.open != null) {
      return OpenInstance.kept(table);
    }
    return planner.arithmetic.isImmutable() ? Node.fold(table) : table;
  }

  private static int dimensions(List<Expression> parts) {
    return ((Expression.JavaValue) parts.get(0)).value().intValue();
  }

  private Node empty(int dimensions) {
    // The operators may be those of an interface, whose classes can meet in one array.
    Class<?> element = planner.arithmetic.type;
    for (int level = 1; level < dimensions; level++) {
      element = element.arrayType();
    }
    return Node.fold(
        Callee.method(Array.class, "newInstance", Class.class, int.class)
            .call(Node.constant(element), Node.ofInt(0)));
  }

  private Node zero() {
    Node zero = planner.plan(new Expression.JavaValue(0L));
    return Node.operation(zero.fails() ? zero : planner.arithmetic.box(zero));
  }

  private Node converter(Class<?> primitive) {
    Node number =
        Callee.method(Number.class, primitive.getName().concat("Value")).call(Node.argument(0));
    return Node.operation(planner.arithmetic.box(planner.leaves.operand(number)));
  }
}
