package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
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

  ExpressionDispatcher(Site site, MethodType type, Class<?> target, Scope scope) {
    super(type, scope);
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
          ? Node.call(ExpressionDispatcher.class, "elementOrClass", witness)
          : witness;
    }
    Node certain = unconditionalOperand(site.expression());
    if (certain != null) {
      return certain;
    }
    Node chain = Node.constant(site.generic() ? null : target);
    for (int i = operands.size() - 1; i >= 0; i--) {
      chain = Node.call(ExpressionDispatcher.class, "either", operands.get(i), chain);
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

  static @Nullable Object either(@Nullable Object first, @Nullable Object second) {
    return first != null ? first : second;
  }

  static @Nullable Object elementOrClass(@Nullable Object array) {
    if (array == null) {
      return null;
    }
    for (Object element : (Object[]) array) {
      if (element != null) {
        return element;
      }
    }
    return array.getClass().getComponentType();
  }

  /** An operand says more than a bare class does: its shape, or the subclass that T is. */
  private Object evidence(@Nullable Object[] values) {
    Object found = subject.evaluate(values);
    if (found == null) {
      throw noEvidence();
    }
    if (found instanceof Class<?> type
        && !Domain.isBuiltIn(Members.wrap(type))
        && !operands.isEmpty()) {
      for (Node operand : operands) {
        Object value = operand.evaluate(values);
        if (type.isInstance(value)
            && (value.getClass() != type || Constants.dependOnInstance(new Members(type, scope)))) {
          return value;
        }
      }
    }
    return found;
  }

  private LiteralException noEvidence() {
    if (site.witness() != WitnessKind.NONE) {
      return Messages.at(
          site,
          site.witnessName()
              + " is null, so it cannot say which type to compute in; pass a value for it",
          null);
    }
    return subject instanceof Node.Argument
        ? OperandCheck.nullOperand(site)
        : Messages.at(
            site,
            "every val(...) operand is null or in an arm that was not chosen, so "
                + Messages.noType(),
            null);
  }

  @Override
  @Nullable Key key(@Nullable Object[] values) {
    Object evidence = evidence(values);
    if (site.witness() == WitnessKind.NUMERIC_TYPE) {
      NumericType<?> witness = (NumericType<?>) evidence;
      return witness instanceof StandardType<?> standard && !standard.isCacheable()
          ? null
          : new Key(witness.valueClass(), witness);
    }
    return evidence instanceof Class<?> type ? new Key(type, type) : keyOf(evidence);
  }

  @Override
  Node guard(@Nullable Object[] values, Key key) {
    Object evidence = evidence(values);
    if (site.witness() != WitnessKind.NUMERIC_TYPE && !(evidence instanceof Class<?>)) {
      return key.guard(subject, scope);
    }
    // A class stands for its type only while no operand can say more.
    boolean settled =
        !(evidence instanceof Class<?> type)
            || operands.isEmpty()
            || Domain.isBuiltIn(Members.wrap(type))
            || (Modifier.isFinal(type.getModifiers())
                && Constants.of(type, scope) == Constants.CLASS);
    return settled ? Key.guardEquals(evidence, subject) : Node.constant(false);
  }

  @Override
  Node plan(@Nullable Object[] values) {
    Object evidence = evidence(values);
    try {
      Domain domain = domain(evidence);
      if (!target.isAssignableFrom(domain.type()) && !site.generic()) {
        throw new LiteralException(
            "the expression mixes two types, "
                + Messages.name(target)
                + " and "
                + Messages.name(domain.type())
                + "; convert the operands to one");
      }
      return new Planner(site, arguments, domain, scope, new ArrayList<>()).planSite();
    } catch (RuntimeException | LinkageError e) {
      return Linker.failure(site, e);
    }
  }

  private Domain domain(Object evidence) {
    if (site.witness() == WitnessKind.NUMERIC_TYPE) {
      return Domain.ofType((NumericType<?>) evidence, scope);
    }
    if (evidence instanceof Class<?> type) {
      return Domain.ofClass(Members.wrap(type), scope);
    }
    boolean named =
        !site.generic()
            && target.isInstance(evidence)
            && Constants.of(target, scope) == Constants.CLASS;
    Class<?> actual = evidence.getClass();
    return Domain.ofValue(
        named ? target : Domain.isBuiltIn(actual) ? actual : Constants.family(actual, scope),
        evidence,
        scope);
  }
}
