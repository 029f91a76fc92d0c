package io.numlit.runtime.ahead;

import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.link.Cases;
import io.numlit.runtime.link.ClosedInstances;
import io.numlit.runtime.link.Unlinkable;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.ops.Ratio;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Messages;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the plans of one site into steps. */
public final class StepExport {
  private final Function<Object, @Nullable Node> recipes;
  private final FactoryTrace trace = new FactoryTrace();
  private final IdentityHashMap<Node, Step> kept = new IdentityHashMap<>();
  private boolean needsInstance;

  /** {@code recipes} knows how to make some of the constants that have no recipe of their own. */
  public StepExport(Function<Object, @Nullable Node> recipes) {
    this.recipes = recipes;
  }

  public Step of(Cases site) throws Unlinkable {
    if (site.cases().isEmpty()) {
      return step(site.otherwise(), false);
    }
    List<Step> guards = new ArrayList<>();
    List<Step> plans = new ArrayList<>();
    for (Cases.Case next : site.cases()) {
      guards.add(step(next.guard(), false));
      plans.add(step(next.plan(), false));
    }
    return new Step.Dispatch(
        step(site.subject(), false), guards, plans, step(site.otherwise(), false));
  }

  /** {@code runsOnce} says that the node is part of a recipe, so its constants need not be kept. */
  private Step step(Node node, boolean runsOnce) throws Unlinkable {
    if (node instanceof Node.Constant constant) {
      return constant(constant, runsOnce);
    } else if (node instanceof Node.Argument argument) {
      return new Step.Argument(argument.index);
    } else if (node instanceof Node.Call call) {
      return call(call, runsOnce);
    } else if (node instanceof Node.Choice choice) {
      return new Step.Choice(
          node.type.descriptorString(),
          step(choice.selector, runsOnce),
          steps(choice.arms, runsOnce));
    } else if (node instanceof Node.Temporaries with) {
      return new Step.With(step(with.body, runsOnce), steps(with.values, runsOnce));
    } else if (node instanceof Node.Lambda lambda) {
      Step operation = new Step.Lambda(step(lambda.body, false));
      return runsOnce ? operation : new Step.Once(operation);
    } else if (node instanceof Node.Pack pack) {
      return new Step.NewArray(Object.class.descriptorString(), steps(pack.elements, runsOnce));
    }
    Node.Failure failure = (Node.Failure) node;
    return step(
        Callee.method(Operands.class, "refuse", String.class, String.class, Throwable.class)
            .call(
                Node.constant(failure.place),
                Node.constant(failure.problem),
                PlainValues.exceptionLike(failure.cause)),
        true);
  }

  private List<Step> steps(Node[] nodes, boolean runsOnce) throws Unlinkable {
    List<Step> steps = new ArrayList<>();
    for (Node node : nodes) {
      steps.add(step(node, runsOnce));
    }
    return steps;
  }

  private Step call(Node.Call call, boolean runsOnce) throws Unlinkable {
    Callee callee = call.callee;
    if (callee.owner == OpenInstance.class) {
      return callee.hasReceiver() ? InstanceBinding.INSTANCE : once(call, call.operands[0]);
    } else if (callee.owner == ClosedInstances.class) {
      needsInstance = true;
      List<Step> parts = steps(call.operands, false);
      needsInstance = false;
      return InstanceBinding.bind(
          (Step.Argument) parts.get(0), parts.get(1), parts.get(2), parts.get(3));
    }
    Node shorter = needsInstance ? null : trace.shorten(call);
    if (shorter != null) {
      return step(shorter, runsOnce);
    } else if (callee.kind == 0) {
      return new Step.SiteCall(steps(call.operands, runsOnce));
    } else if (callee.owner == Array.class
        && call.constant
        && call.value() instanceof Object[] array
        && array.length == 0) {
      return new Step.NewArray(array.getClass().getComponentType().descriptorString(), List.of());
    }
    return call(callee, steps(call.operands, runsOnce));
  }

  static Step call(Callee callee, List<Step> operands) {
    return new Step.Call(
        callee.kind,
        callee.owner.descriptorString(),
        callee.name,
        callee.declared.descriptorString(),
        operands);
  }

  private Step constant(Node.Constant constant, boolean runsOnce) throws Unlinkable {
    Object value = constant.value;
    if (value instanceof Class<?> type) {
      return new Step.ClassLiteral(type.descriptorString());
    } else if (value == null || PlainValues.isLoadable(value)) {
      Step loaded = new Step.Value((Serializable) value);
      boolean boxed = value instanceof Number && !constant.type.isPrimitive();
      return boxed && !runsOnce ? new Step.Once(loaded) : loaded;
    }
    // The text of a ratio that was computed would lose the scale of its numerator.
    boolean computed =
        value instanceof Ratio ratio && !ratio.terminates() && constant.recipe != null;
    Node plain = computed ? null : PlainValues.recipe(value);
    if (plain != null && (runsOnce || value instanceof Enum<?>)) {
      return step(plain, true);
    }
    Step known = kept.get(constant);
    return known != null
        ? known
        : once(constant, plain != null ? plain : recipeOf(constant, value));
  }

  private Step once(Node constant, Node recipe) throws Unlinkable {
    Step known = kept.get(constant);
    if (known == null) {
      Step made = step(recipe, true);
      known = made instanceof Step.Once ? made : new Step.Once(made);
      kept.put(constant, known);
    }
    return known;
  }

  private Node recipeOf(Node.Constant constant, Object value) throws Unlinkable {
    Node recipe = constant.recipe != null ? constant.recipe : recipes.apply(value);
    if (recipe == null) {
      throw new Unlinkable(
          "it needs a "
              + Messages.name(value.getClass())
              + " that only the running program can make; if that is a NumericType, give it a constructor without parameters or keep it in the type's TYPE field, or else use linking=dynamic");
    }
    return recipe;
  }
}
