package io.numlit.runtime;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.site.Site;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A step of a plan: what a site computes once its type is known. A plan can be evaluated as it is,
 * which costs nothing to set up, or turned into bytecode by {@link PlanCompiler}.
 */
abstract class Node {
  /** A primitive type, or a class that generated code may name. */
  final Class<?> type;

  /** Whether the value is the same whatever the arguments. */
  final boolean constant;

  private Node(Class<?> type, boolean constant) {
    this.type = type;
    this.constant = constant;
  }

  abstract @Nullable Object evaluate(@Nullable Object... arguments);

  /** Evaluates a node that never gives null. */
  final Object value(@Nullable Object... arguments) {
    return requireNonNull(evaluate(arguments), "the result is null");
  }

  static Node constant(@Nullable Object value) {
    return new Constant(Object.class, value);
  }

  static Node ofInt(int value) {
    return new Constant(int.class, value);
  }

  /** The argument at {@code index}, which is an object. */
  static Node argument(int index) {
    return new Argument(Object.class, index);
  }

  static Node[] arguments(MethodType type) {
    Node[] all = new Node[type.parameterCount()];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Argument(type.parameterType(i), i);
    }
    return all;
  }

  /** Calls the one method of that name in a class of this package. */
  static Node call(Class<?> owner, String name, Node... operands) {
    return new Call(Routine.own(owner, name), operands);
  }

  /** Calls the one method of that name on an object of this package. */
  static Node callOn(Object receiver, String name, Node... operands) {
    Node[] all = new Node[operands.length + 1];
    all[0] = constant(receiver);
    System.arraycopy(operands, 0, all, 1, operands.length);
    return call(receiver.getClass(), name, all);
  }

  static boolean allConstant(Node... nodes) {
    for (Node node : nodes) {
      if (!node.constant) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object[] evaluateAll(Node[] nodes, @Nullable Object[] arguments) {
    @Nullable Object[] values = new Object[nodes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = nodes[i].evaluate(arguments);
    }
    return values;
  }

  static final class Constant extends Node {
    final @Nullable Object value;

    Constant(Class<?> type, @Nullable Object value) {
      super(type, true);
      this.value = value;
    }

    @Override
    @Nullable Object evaluate(@Nullable Object... arguments) {
      return value;
    }
  }

  static final class Argument extends Node {
    final int index;

    Argument(Class<?> type, int index) {
      super(type, false);
      this.index = index;
    }

    @Override
    @Nullable Object evaluate(@Nullable Object... arguments) {
      return arguments[index];
    }
  }

  static final class Call extends Node {
    final Routine routine;
    final Node[] operands;

    Call(Routine routine, Node... operands) {
      super(routine.result, allConstant(operands));
      this.routine = routine;
      this.operands = operands;
    }

    @Override
    @Nullable Object evaluate(@Nullable Object... arguments) {
      return routine.invoke(evaluateAll(operands, arguments));
    }
  }

  /** The arm that an int selects; a boolean selects the second when true. */
  static final class Choice extends Node {
    final Node selector;
    final Node[] arms;

    Choice(Class<?> type, Node selector, Node... arms) {
      super(type, false);
      this.selector = selector;
      this.arms = arms;
    }

    @Override
    @Nullable Object evaluate(@Nullable Object... arguments) {
      Object selected = selector.value(arguments);
      int index = selected instanceof Boolean test ? (test ? 1 : 0) : (Integer) selected;
      return arms[index].evaluate(arguments);
    }
  }

  /** The elements, boxed in a new array. */
  static final class Pack extends Node {
    final Node[] elements;

    Pack(Node... elements) {
      super(Object[].class, false);
      this.elements = elements;
    }

    @Override
    Object evaluate(@Nullable Object... arguments) {
      return evaluateAll(elements, arguments);
    }
  }

  /** A problem found while linking, thrown afresh whenever it is reached. */
  static final class Failure extends Node {
    private final Site site;
    private final String problem;
    private final @Nullable Throwable cause;

    Failure(Site site, String problem, @Nullable Throwable cause) {
      super(Object.class, false);
      this.site = site;
      this.problem = problem;
      this.cause = cause;
    }

    @SuppressWarnings("DoNotCallSuggester") // Plans call it for the throw.
    Object raise() {
      throw Messages.at(site, problem, cause);
    }

    @Override
    Object evaluate(@Nullable Object... arguments) {
      return raise();
    }
  }
}
