package io.numlit.runtime;

import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that an operand is a {@code T}. It is a record because the JIT trusts a record's
 * fields, which reduces the check to one comparison.
 */
record OperandCheck(Site site, Class<?> type, @Nullable Object shape) {
  /** Plans the check of each operand against a domain. */
  static Node plan(Site site, Domain domain, Scope scope, Node operand) {
    Object sample = domain.sample();
    Members members = sample == null ? null : new Members(domain.type(), scope);
    Node expected = members == null ? null : Shape.of(members, Node.constant(sample));
    OperandCheck check =
        new OperandCheck(site, domain.type(), expected == null ? null : expected.value());
    Node instance = Node.callOn(check, "instance", operand);
    Node shape = members == null ? null : Shape.of(members, instance);
    return shape == null ? instance : Node.callOn(check, "shaped", shape, operand);
  }

  Object instance(@Nullable Object operand) {
    if (operand == null || !type.isInstance(operand)) {
      throw misfit(operand);
    }
    return operand;
  }

  Object shaped(Object actual, Object operand) {
    if (actual != shape && !actual.equals(shape)) {
      throw mixed(describe(shape), describe(actual));
    }
    return operand;
  }

  private LiteralException misfit(@Nullable Object operand) {
    if (operand == null) {
      return nullOperand(site);
    }
    boolean alike = Messages.name(type).equals(Messages.name(operand.getClass()));
    return alike
        ? mixed(type.getName(), operand.getClass().getName())
        : mixed(Messages.name(type), Messages.name(operand.getClass()));
  }

  static LiteralException nullOperand(Site site) {
    return Messages.at(
        site, "an operand is null; pass a number to every val(...) and bits(...)", null);
  }

  private LiteralException mixed(String expected, String actual) {
    return Messages.at(
        site,
        "the expression mixes two types, "
            + expected
            + " and "
            + actual
            + "; convert the operands to one",
        null);
  }

  private String describe(@Nullable Object actual) {
    return actual instanceof NumericType<?>
        ? actual.toString()
        : Messages.name(type) + " of " + actual;
  }
}
