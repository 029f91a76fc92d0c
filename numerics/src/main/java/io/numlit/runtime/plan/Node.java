package io.numlit.runtime.plan;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.ops.Operation;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A step of a plan, which is what a site computes once its type is known. A plan is data: it refers
 * to no part of the planner. It can be evaluated as it is, which costs nothing to set up, or be
 * turned into bytecode.
 *
 * <p>The rarer kinds are made by factories of their own that return a {@code Node}. That way the
 * verifier does not load them, and a plain site starts sooner.
 */
public abstract sealed class Node {
  /** A primitive type, or a class that generated code may name. */
  public final Class<?> type;

  /** Whether the value is the same whatever the arguments. */
  public final boolean constant;

  private Node(Class<?> type, boolean constant) {
    this.type = type;
    this.constant = constant;
  }

  /** Interprets the plan. */
  public abstract @Nullable Object evaluate(@Nullable Object... arguments);

  /** Interprets a plan that never gives null. */
  public final Object value(@Nullable Object... arguments) {
    return requireNonNull(evaluate(arguments), "the result is null");
  }

  public static Node constant(@Nullable Object value) {
    return new Constant(Object.class, value, null);
  }

  public static Node constant(Class<?> type, @Nullable Object value) {
    return new Constant(type, value, null);
  }

  /** Returns a value that was already made as {@code recipe} says. */
  public static Node madeBy(Node recipe, Object value) {
    return new Constant(recipe.type, value, recipe);
  }

  /** Evaluates a constant node once and for all. */
  public static Node fold(Node recipe) {
    return recipe instanceof Constant ? recipe : madeBy(recipe, recipe.value());
  }

  public static Node ofInt(int value) {
    return constant(int.class, value);
  }

  public static Node ofBoolean(boolean value) {
    return constant(boolean.class, value);
  }

  /** The argument at {@code index}, which is an object. */
  public static Node argument(int index) {
    return new Argument(Object.class, index);
  }

  public static Node argument(Class<?> type, int index) {
    return new Argument(type, index);
  }

  public static Node[] arguments(MethodType type) {
    Node[] all = new Node[type.parameterCount()];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Argument(type.parameterType(i), i);
    }
    return all;
  }

  /** Plans {@code test ? then : otherwise}. */
  public static Node when(Node test, Node then, Node otherwise) {
    return Choice.of(then.type == otherwise.type ? then.type : Object.class, test, otherwise, then);
  }

  /** Plans computing each value once, and then {@code body} with those values as its arguments. */
  public static Node with(Node body, Node... values) {
    return Temporaries.of(body, values);
  }

  /** Plans an {@link Operation} that runs {@code body}; null without a body. */
  public static Node operation(@Nullable Node body) {
    return body == null ? constant(null) : Lambda.of(body);
  }

  public static Node array(Node... elements) {
    return Pack.of(elements);
  }

  public static Node failure(String place, String problem, @Nullable Throwable cause) {
    return Failure.of(place, problem, cause);
  }

  /** Whether this node stands for a problem. */
  public boolean fails() {
    return false;
  }

  public static boolean allConstant(Node... nodes) {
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

  /** A value that is made while planning. */
  public static final class Constant extends Node {
    public final @Nullable Object value;

    /** How to make it again. Null for the JDK's own values, and for what a caller passed in. */
    public final @Nullable Node recipe;

    private Constant(Class<?> type, @Nullable Object value, @Nullable Node recipe) {
      super(type, true);
      this.value = value;
      this.recipe = recipe;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object... arguments) {
      return value;
    }
  }

  /** An argument of the site, or of the nearest {@link Temporaries} or {@link Lambda}. */
  public static final class Argument extends Node {
    public final int index;

    private Argument(Class<?> type, int index) {
      super(type, false);
      this.index = index;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object... arguments) {
      return arguments[index];
    }
  }

  /** A call, whose operands are boxed, unboxed, cast or widened as reflection would. */
  public static final class Call extends Node {
    public final Callee callee;
    public final Node[] operands;

    Call(Callee callee, Node[] operands) {
      super(callee.type.returnType(), allConstant(operands));
      this.callee = callee;
      this.operands = operands;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object... arguments) {
      return callee.invoke(evaluateAll(operands, arguments));
    }
  }

  /** The arm that an int selects; a boolean selects the second when true. */
  public static final class Choice extends Node {
    public final Node selector;
    public final Node[] arms;

    public static Node of(Class<?> type, Node selector, Node... arms) {
      return new Choice(type, selector, arms);
    }

    private Choice(Class<?> type, Node selector, Node... arms) {
      super(type, false);
      this.selector = selector;
      this.arms = arms;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object... arguments) {
      Object selected = selector.value(arguments);
      int index = selected instanceof Boolean test ? (test ? 1 : 0) : (Integer) selected;
      return arms[index].evaluate(arguments);
    }
  }

  /** Values that are computed once, and a body that sees only them. */
  public static final class Temporaries extends Node {
    public final Node body;
    public final Node[] values;

    static Node of(Node body, Node[] values) {
      return new Temporaries(body, values);
    }

    private Temporaries(Node body, Node[] values) {
      super(body.type, allConstant(values));
      this.body = body;
      this.values = values;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object... arguments) {
      return body.evaluate(evaluateAll(values, arguments));
    }
  }

  /** A plan of up to two objects as a value, for a helper that loops or catches. */
  public static final class Lambda extends Node implements Operation {
    public final Node body;

    static Node of(Node body) {
      return new Lambda(body);
    }

    private Lambda(Node body) {
      super(Operation.class, true);
      this.body = body;
    }

    @Override
    public Object evaluate(@Nullable Object... arguments) {
      return this;
    }

    @Override
    public @Nullable Object apply(@Nullable Object first, @Nullable Object second) {
      return body.evaluate(first, second);
    }
  }

  /** The elements, boxed in a new array. */
  public static final class Pack extends Node {
    public final Node[] elements;

    static Node of(Node[] elements) {
      return new Pack(elements);
    }

    private Pack(Node[] elements) {
      super(Object[].class, allConstant(elements));
      this.elements = elements;
    }

    @Override
    public Object evaluate(@Nullable Object... arguments) {
      return evaluateAll(elements, arguments);
    }
  }

  /** A problem found while planning, thrown afresh whenever it is reached. */
  public static final class Failure extends Node {
    public final String place;
    public final String problem;
    public final @Nullable Throwable cause;

    static Node of(String place, String problem, @Nullable Throwable cause) {
      return new Failure(place, problem, cause);
    }

    private Failure(String place, String problem, @Nullable Throwable cause) {
      super(Object.class, false);
      this.place = place;
      this.problem = problem;
      this.cause = cause;
    }

    @Override
    public boolean fails() {
      return true;
    }

    @Override
    public Object evaluate(@Nullable Object... arguments) {
      return Operands.refuse(place, problem, cause);
    }
  }
}
