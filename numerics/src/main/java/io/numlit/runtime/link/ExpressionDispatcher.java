package io.numlit.runtime.link;

import static java.util.Objects.requireNonNull;

import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.planner.Planner;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.PlanKey;
import io.numlit.runtime.types.ResolvedType;
import io.numlit.runtime.types.TypeResolver;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression whose type or shape is known only from its arguments. */
final class ExpressionDispatcher extends Dispatcher {
  private final Site site;
  private final Class<?> target;
  private final Node[] arguments;
  private final List<Node> operands;

  /** What tells the type: a NumericType, a value or a class. */
  private final Node subject;

  ExpressionDispatcher(Site site, MethodType type, Class<?> target, CallerContext caller) {
    super(type, caller);
    this.site = site;
    this.target = target;
    this.arguments = Node.arguments(type);
    this.operands = Linker.operandsOfT(site, arguments);
    this.subject = subject();
  }

  private Node subject() {
    if (site.witness() != WitnessKind.NONE) {
      Node witness = arguments[arguments.length - 1];
      return site.witness() == WitnessKind.ARRAY
          ? Callee.method(Operands.class, "elementOrClass", Object.class).call(witness)
          : witness;
    }
    Node certain = unconditionalOperand(site.expression());
    if (certain != null) {
      return certain;
    }
    Node chain = Node.constant(site.generic() ? null : target);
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
    }
    if (found instanceof Class<?> type
        && !BuiltInTypes.has(Types.wrap(type))
        && !operands.isEmpty()) {
      for (Node operand : operands) {
        Object value = operand.evaluate(values);
        if (type.isInstance(value)
            && (value.getClass() != type || ConstantSource.dependOnInstance(type, caller))) {
          return value;
        }
      }
    }
    return found;
  }

  private LiteralException noEvidence() {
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
    if (site.witness() == WitnessKind.NUMERIC_TYPE) {
      NumericType<?> witness = (NumericType<?>) evidence;
      return witness instanceof ResolvedType.Source source && !source.isCacheable()
          ? null
          : new PlanKey(witness.valueClass(), witness);
    }
    return evidence instanceof Class<?> type ? new PlanKey(type, type) : keyOf(evidence);
  }

  @Override
  Node guard(Object evidence, PlanKey key) {
    if (site.witness() != WitnessKind.NUMERIC_TYPE && !(evidence instanceof Class<?>)) {
      return key.guard(subject, caller);
    }
    // A class as evidence gives way to an operand that is of a subclass or has a format. Where
    // that can happen, comparing the class is no guard, and the plan is never compiled.
    boolean settled =
        !(evidence instanceof Class<?> type)
            || operands.isEmpty()
            || BuiltInTypes.has(Types.wrap(type))
            || (Modifier.isFinal(type.getModifiers())
                && ConstantSource.of(type, caller) == ConstantSource.CLASS);
    return settled ? Helpers.matches(Node.constant(evidence), subject) : Node.ofBoolean(false);
  }

  @Override
  Node plan(@Nullable Object evidence, @Nullable Object[] values) {
    try {
      ResolvedType resolved = resolve(requireNonNull(evidence));
      if (!target.isAssignableFrom(resolved.type()) && !site.generic()) {
        throw new LiteralException(
            Messages.mixedTypes(Messages.name(target), Messages.name(resolved.type())));
      }
      return new Planner(site, arguments, resolved, caller, new ArrayList<>()).planSite();
    } catch (RuntimeException | LinkageError e) {
      return Linker.failure(site, e);
    }
  }

  private ResolvedType resolve(Object evidence) {
    if (site.witness() == WitnessKind.NUMERIC_TYPE) {
      return TypeResolver.ofType((NumericType<?>) evidence, caller);
    }
    if (evidence instanceof Class<?> type) {
      return TypeResolver.ofClass(Types.wrap(type), caller);
    }
    boolean named =
        !site.generic()
            && target.isInstance(evidence)
            && ConstantSource.of(target, caller) == ConstantSource.CLASS;
    Class<?> actual = evidence.getClass();
    return TypeResolver.ofValue(
        named ? target : BuiltInTypes.has(actual) ? actual : ConstantSource.family(actual, caller),
        evidence,
        caller);
  }
}
