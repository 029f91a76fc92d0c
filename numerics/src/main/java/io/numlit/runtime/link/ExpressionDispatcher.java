package io.numlit.runtime.link;

import static java.util.Objects.requireNonNull;

import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.planner.TwinCall;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.twin.TwinArrays;
import io.numlit.runtime.types.CallerType;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.Families;
import io.numlit.runtime.types.PlanKey;
import io.numlit.runtime.types.ResolvedType;
import io.numlit.runtime.types.TypeRecipe;
import io.numlit.runtime.types.TypeResolver;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An expression whose type, format or precision is known only from its arguments. */
final class ExpressionDispatcher extends Dispatcher {
  private final Site site;
  private final Class<?> target;
  private final @Nullable TwinCall call;
  private final Node[] arguments;
  final List<Node> operands;

  /** Gives what tells the type: a NumericType, a value, a class or a factory. */
  final Node subject;

  /** Whether the target is an interface whose classes may meet in one expression. */
  private final boolean mixesClasses;

  /** For each class of a factory that is a witness, the call that makes it give a value. */
  private final Map<Class<?>, Node> factoryCalls = new ConcurrentHashMap<>();

  static CallSite link(
      Site site, MethodType type, Class<?> target, CallerContext caller, @Nullable TwinCall call) {
    return new ExpressionDispatcher(site, type, target, caller, call).start();
  }

  ExpressionDispatcher(
      Site site, MethodType type, Class<?> target, CallerContext caller, @Nullable TwinCall call) {
    super(type, caller);
    this.call = call;
    this.site = site;
    this.target = target;
    this.arguments = Node.arguments(type);
    this.operands = Linker.operandsOfT(site, arguments);
    this.subject = subject();
    this.mixesClasses = target.getClassLoader() != null && known(target).isMixed();
  }

  private Node subject() {
    if (site.witness() != WitnessKind.NONE) {
      Node witness = arguments[arguments.length - 1];
      // Where a value may be null, the rewriter falls back on an array.
      return site.witness() == WitnessKind.ARRAY || site.witness() == WitnessKind.VALUE
          ? Callee.method(Operands.class, "elementOrClass", Object.class).call(witness)
          : witness;
    }
    Node certain = unconditionalOperand(site.expression());
    if (certain != null) {
      return certain;
    }
    Node chain = Node.constant(site.generic() ? null : target);
    List<Node> arrays = Linker.arraysOfT(arguments);
    if (!arrays.isEmpty()) {
      chain =
          Callee.method(TwinArrays.class, "evidence", Object[].class)
              .call(Node.array(arrays.toArray(new Node[0])));
    }
    for (int i = operands.size() - 1; i >= 0; i--) {
      chain =
          Callee.method(Operands.class, "either", Object.class, Object.class)
              .call(operands.get(i), chain);
    }
    return chain;
  }

  private @Nullable Node unconditionalOperand(Expression expression) {
    if (expression instanceof Expression.Operand operand) {
      return arguments[operand.index()].type == Object.class ? arguments[operand.index()] : null;
    }
    if (!(expression instanceof Expression.Choice)) {
      for (Expression part : expression.parts()) {
        Node found = unconditionalOperand(part);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** An operand is preferred to a class, since it also shows its format and its exact class. */
  @Override
  Object evidence(@Nullable Object[] values) {
    Object found = subject.evaluate(values);
    if (found == null) {
      throw noEvidence();
    } else if (site.witness() == WitnessKind.FACTORY) {
      return factoryCall(found.getClass()).value(values);
    }
    if (found instanceof Class<?> type
        && !operands.isEmpty()
        && !BuiltInTypes.has(Types.wrap(type))) {
      for (Node operand : operands) {
        Object value = operand.evaluate(values);
        if (value != null
            && type.isInstance(value)
            && (value.getClass() != type || known(type).dependsOnInstance())) {
          return value;
        }
      }
    }
    return found;
  }

  private Node factoryCall(Class<?> factory) {
    Node call = factoryCalls.get(factory);
    if (call == null) {
      call = Readers.sampleOf(TypeResolver.members(factory, caller), subject);
      if (call == null) {
        throw Messages.at(
            site.place(),
            site.witnessName()
                + " has no method getOne or one; rebuild against this version of its library",
            null);
      } else if (Types.outlives(factory, caller.siteClass())) {
        factoryCalls.put(factory, call);
      }
    }
    return call;
  }

  LiteralException noEvidence() {
    if (site.witness() != WitnessKind.NONE) {
      return Messages.at(
          site.place(),
          site.witnessName()
              + " is null, so it cannot say which type to compute in; pass a value for it",
          null);
    }
    return subject instanceof Node.Argument
        ? Operands.misfit(null, target, site.place())
        : Messages.at(
            site.place(),
            "every val(...) operand is null or in an arm that was not chosen, so "
                + Messages.noType(),
            null);
  }

  @Override
  @Nullable PlanKey key(Object evidence, @Nullable Object[] values) {
    if (hasNumericType()) {
      return keyOfWitness((NumericType<?>) evidence, caller);
    } else if (evidence instanceof Class<?> type) {
      return new PlanKey(type, type, false);
    }
    PlanKey key = keyOf(evidence);
    return key != null && (key.mixed() || mixesClasses) ? withOperands(key, values) : key;
  }

  static @Nullable PlanKey keyOfWitness(NumericType<?> witness, CallerContext caller) {
    if (witness instanceof CallerType passed) {
      return passed.keyIn(caller.siteClass());
    }
    return witness instanceof ResolvedType.Source source && !source.isCacheable()
        ? null
        : new PlanKey(witness.valueClass(), witness, false);
  }

  /**
   * Returns a key whose detail is the key of the evidence, and then that of each operand or null.
   */
  private @Nullable PlanKey withOperands(PlanKey ofEvidence, @Nullable Object[] values) {
    List<@Nullable PlanKey> keys = new ArrayList<>();
    keys.add(ofEvidence);
    for (Node operand : operands) {
      Object value = operand.evaluate(values);
      PlanKey key = value == null ? null : keyOf(value);
      if (value != null && key == null) {
        return null;
      }
      keys.add(key);
    }
    return new PlanKey(ofEvidence.type(), keys, true);
  }

  @Override
  Node guard(Object evidence, PlanKey key, @Nullable Object[] values) {
    if (site.witness() == WitnessKind.FACTORY) {
      Class<?> factory = subject.value(values).getClass();
      return Types.outlives(factory, caller.siteClass())
          ? Helpers.both(Helpers.hasClass(subject, factory), guardValue(factoryCall(factory), key))
          : Node.ofBoolean(false);
    } else if (evidence instanceof CallerType) {
      return Callee.method(Operands.class, "same", Object.class, Object.class)
          .call(Node.constant(evidence), subject);
    } else if (!hasNumericType() && !(evidence instanceof Class<?>)) {
      return guardValue(subject, key);
    }
    // A class as evidence gives way to an operand that is of a subclass or has a format. Where that
    // can happen, comparing the class is no guard, and the plan is never compiled.
    boolean settled =
        !(evidence instanceof Class<?> type)
            || operands.isEmpty()
            || BuiltInTypes.has(Types.wrap(type))
            || (Modifier.isFinal(type.getModifiers()) && !known(type).dependsOnInstance());
    return settled ? Helpers.matches(Node.constant(evidence), subject) : Node.ofBoolean(false);
  }

  private Node guardValue(Node value, PlanKey key) {
    if (!key.mixed() || !(key.detail() instanceof List<?> keys)) {
      return key.guard(value, caller);
    }
    Node guard = ((PlanKey) keys.get(0)).guard(value, caller);
    for (int i = 0; i < operands.size(); i++) {
      Node operand = operands.get(i);
      guard =
          Helpers.both(
              guard,
              keys.get(i + 1) instanceof PlanKey part
                  ? part.guard(operand, caller)
                  : Helpers.matches(Node.constant(null), operand));
    }
    return guard;
  }

  @Override
  Node plan(@Nullable Object evidence, @Nullable Object[] values) {
    try {
      return planFor(recipe(requireNonNull(evidence), values));
    } catch (RuntimeException | LinkageError e) {
      return Linker.failure(site, e);
    }
  }

  Node planFor(TypeRecipe recipe) {
    try {
      Linker.checkUnseen(site, recipe.type(), target, caller);
      if (recipe.sample() != null && recipe.sample().getClass() != recipe.type()) {
        // A subclass that has lost its factory would pass for its superclass.
        Linker.checkUnseen(site, recipe.sample().getClass(), target, caller);
      }
      CallerContext context =
          recipe.declared() instanceof CallerType passed ? passed.contextAt(caller) : caller;
      SharedType shared = SharedType.take(recipe, context);
      ResolvedType resolved = shared.resolved;
      if (!site.generic() && !target.isAssignableFrom(resolved.valueClass())) {
        throw new LiteralException(
            Messages.mixedTypes(Messages.name(target), Messages.name(resolved.valueClass())));
      }
      return shared.passOn(Linker.plan(shared.planner(site, arguments, context), recipe, call));
    } catch (RuntimeException | LinkageError e) {
      return Linker.failure(site, e);
    }
  }

  private KnownClass known(Class<?> type) {
    return KnownClass.of(type, caller);
  }

  private boolean hasNumericType() {
    return site.witness() == WitnessKind.NUMERIC_TYPE || site.witness() == WitnessKind.TWIN;
  }

  private TypeRecipe recipe(Object evidence, @Nullable Object[] values) {
    if (hasNumericType()) {
      return TypeRecipe.ofType((NumericType<?>) evidence);
    } else if (evidence instanceof Class<?> type) {
      return TypeRecipe.ofClass(Types.wrap(type));
    } else if (site.generic()
        && BuiltInTypes.has(evidence.getClass())
        && target.getClassLoader() == null) {
      return TypeRecipe.ofClass(evidence.getClass());
    }
    boolean mixed = mixesClasses || known(evidence.getClass()).isMixed();
    Object sample = mixed ? Families.mostPrecise(candidates(evidence, values), caller) : evidence;
    ConstantSource ofTarget =
        !site.generic() && target.isInstance(sample)
            ? known(target).constants()
            : ConstantSource.NONE;
    boolean named = ofTarget.decidesForSubclasses(mixed);
    return new TypeRecipe(named ? target : known(sample.getClass()).family(), null, sample, target);
  }

  private List<Object> candidates(Object evidence, @Nullable Object[] values) {
    List<Object> candidates = new ArrayList<>(List.of(evidence));
    for (Node operand : operands) {
      Object value = operand.evaluate(values);
      if (value != null) {
        candidates.add(value);
      }
    }
    return candidates;
  }
}
