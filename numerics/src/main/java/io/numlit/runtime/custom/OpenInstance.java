package io.numlit.runtime.custom;

import io.numlit.Literal;
import io.numlit.runtime.convert.Conversion;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the value that decides a type's constants, while a build links a site ahead of time.
 * The planner would try that value, to see what kind of number it is. Here it asks instead, the
 * site is planned for each answer, and the running program makes the trials and picks the plan.
 */
public final class OpenInstance {
  private static final int MAX_PLANS = 200;

  /** A trial, and whether there is a plan for the answer yes. */
  private record Question(String name, Node test, boolean mayHold) {}

  /** The instance, as a part of a plan. It cannot be evaluated. */
  public final Node value = Callee.method(OpenInstance.class, "value").call(Node.constant(this));

  /** Takes the place of a conversion that only the program can make. */
  final Conversion conversion = new OpenConversion();

  private Map<String, Boolean> answers = new HashMap<>();
  private List<Question> asked = new ArrayList<>();

  private int plans;
  private boolean wasNeeded;

  /** What {@link #value} calls. The planner may swallow the exception, so this also takes note. */
  public Object value() {
    wasNeeded = true;
    throw new IllegalStateException("only the running program has the instance");
  }

  /** Plans a constant that is made once for each instance. */
  public static Node kept(Node recipe) {
    return Callee.method(OpenInstance.class, "keep", Object.class).call(recipe);
  }

  /** What {@link #kept} calls, as a mark. */
  public static Object keep(Object constant) {
    return constant;
  }

  /** Answers a test. Within one plan, tests of the same name get the same answer. */
  boolean ask(String name, Node test, boolean mayHold) {
    if (answers.putIfAbsent(name, false) == null) {
      asked.add(new Question(name, test, mayHold));
    }
    return Boolean.TRUE.equals(answers.get(name));
  }

  /**
   * Returns a plan for any instance; null if {@code planning} did more with it than to ask.
   *
   * @param unforeseen the plan for an answer that the type was not expected to give
   */
  public @Nullable Node planAll(Supplier<Node> planning, Node unforeseen) {
    plans = 0;
    wasNeeded = false;
    Node plan = planAll(planning, unforeseen, Map.of());
    return wasNeeded || hasTooManyPlans() ? null : plan;
  }

  public boolean hasTooManyPlans() {
    return plans > MAX_PLANS;
  }

  private Node planAll(Supplier<Node> planning, Node unforeseen, Map<String, Boolean> given) {
    plans++;
    if (wasNeeded || hasTooManyPlans()) {
      return unforeseen;
    }
    Map<String, Boolean> path = new HashMap<>(given);
    List<Question> questions = new ArrayList<>();
    answers = path;
    asked = questions;

    Node plan = planning.get();
    // Each new question was answered no. From the last to the first, each now gets a yes.
    for (int i = questions.size() - 1; i >= 0; i--) {
      Question question = questions.get(i);
      path.put(question.name, true);
      Node ifYes = question.mayHold ? planAll(planning, unforeseen, path) : unforeseen;
      path.remove(question.name);
      plan = Node.when(kept(question.test), ifYes, plan);
    }
    return plan;
  }

  private final class OpenConversion implements Conversion {
    @Override
    public Object from(Literal literal) {
      return value();
    }

    @Override
    public Object fromDouble(double number, boolean single) {
      return value();
    }

    @Override
    public Object fromText(String text) {
      return value();
    }

    @Override
    public boolean isBinary() {
      return (Boolean) value();
    }

    @Override
    public boolean isDoublePrecision() {
      return (Boolean) value();
    }

    @Override
    public Object mathConstant(String name) {
      return value();
    }
  }
}
