package io.numlit.runtime.ahead;

import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.ops.InstanceCache;
import io.numlit.runtime.ops.InstanceCache.Constants;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites steps that use an {@link OpenInstance}. Whatever would be made once is then made once
 * for each instance, and the {@link Constants} that hold it are handed down as one more argument.
 */
final class InstanceBinding {
  /** Stands for the instance until it is bound. */
  static final Step INSTANCE = call(Callee.method(OpenInstance.class, "value"));

  private static final Step FIRST = new Step.Argument(0);

  private final Map<Step, Integer> recipes = new LinkedHashMap<>();
  private final IdentityHashMap<Step, Integer> numbers = new IdentityHashMap<>();
  private final IdentityHashMap<Step, Boolean> open = new IdentityHashMap<>();

  private InstanceBinding() {}

  /** {@code evidence} is the last argument, and {@code key} and {@code plan} have them all. */
  static Step bind(Step.Argument evidence, Step key, Step toInstance, Step plan) {
    InstanceBinding binding = new InstanceBinding();
    Step body = binding.bind(plan, evidence.index());
    Step recipes =
        new Step.NewArray(Object.class.descriptorString(), List.copyOf(binding.recipes.keySet()));
    Step cache = new Step.Once(call(Callee.constructor(InstanceCache.class), recipes, toInstance));
    List<Step> values = new ArrayList<>();
    for (int i = 0; i < evidence.index(); i++) {
      values.add(new Step.Argument(i));
    }
    Callee find = Callee.method(InstanceCache.class, "of", Object.class, Object.class);
    values.add(call(find, cache, evidence, key));
    return new Step.With(body, values);
  }

  /** {@code position} is that of the constants among the step's arguments. */
  private Step bind(Step step, int position) {
    Step constants = new Step.Argument(position);
    if (!isOpen(step)) {
      return step;
    } else if (step.equals(INSTANCE)) {
      return call(Callee.method(Constants.class, "instance"), constants);
    } else if (step instanceof Step.Once once) {
      return call(
          Callee.method(Constants.class, "get", int.class),
          constants,
          new Step.Value(numberOf(once)));
    } else if (step instanceof Step.Lambda lambda) {
      Step body = new Step.With(bind(lambda.body(), 2), List.of(operand(0), operand(1), FIRST));
      return call(
          Callee.method(Constants.class, "bind", Operation.class),
          constants,
          new Step.Lambda(body));
    } else if (step instanceof Step.With with) {
      List<Step> values = bind(with.values(), position);
      values.add(constants);
      return new Step.With(bind(with.body(), values.size() - 1), values);
    } else if (step instanceof Step.Choice choice) {
      List<Step> arms = bind(choice.arms(), position);
      // A trial is not made if its answer changes nothing.
      return choice.selector() instanceof Step.Once && arms.get(0).equals(arms.get(1))
          ? arms.get(0)
          : new Step.Choice(choice.type(), bind(choice.selector(), position), arms);
    } else if (step instanceof Step.Call call) {
      List<Step> operands = bind(call.operands(), position);
      return new Step.Call(call.kind(), call.owner(), call.name(), call.descriptor(), operands);
    }
    List<Step> parts = bind(partsOf(step), position);
    return step instanceof Step.NewArray array
        ? new Step.NewArray(array.elementType(), parts)
        : new Step.SiteCall(parts);
  }

  private List<Step> bind(List<Step> steps, int position) {
    List<Step> bound = new ArrayList<>();
    for (Step step : steps) {
      bound.add(bind(step, position));
    }
    return bound;
  }

  private int numberOf(Step.Once constant) {
    Integer number = numbers.get(constant);
    if (number == null) {
      Step recipe = new Step.Lambda(bind(constant.recipe(), 0));
      number = recipes.computeIfAbsent(recipe, unknown -> recipes.size());
      numbers.put(constant, number);
    }
    return number;
  }

  private static Step operand(int index) {
    return call(
        Callee.method(Constants.class, "operand", Object[].class, int.class),
        new Step.Argument(1),
        new Step.Value(index));
  }

  private boolean isOpen(Step step) {
    Boolean known = open.get(step);
    if (known == null) {
      known = step.equals(INSTANCE) || partsOf(step).stream().anyMatch(this::isOpen);
      open.put(step, known);
    }
    return known;
  }

  private static List<Step> partsOf(Step step) {
    List<Step> parts = new ArrayList<>();
    if (step instanceof Step.Once once) {
      parts.add(once.recipe());
    } else if (step instanceof Step.Lambda lambda) {
      parts.add(lambda.body());
    } else if (step instanceof Step.With with) {
      parts.add(with.body());
      parts.addAll(with.values());
    } else if (step instanceof Step.Choice choice) {
      parts.add(choice.selector());
      parts.addAll(choice.arms());
    } else if (step instanceof Step.Call call) {
      parts.addAll(call.operands());
    } else if (step instanceof Step.SiteCall call) {
      parts.addAll(call.operands());
    } else if (step instanceof Step.NewArray array) {
      parts.addAll(array.elements());
    }
    return parts;
  }

  private static Step call(Callee callee, Step... operands) {
    return StepExport.call(callee, List.of(operands));
  }
}
