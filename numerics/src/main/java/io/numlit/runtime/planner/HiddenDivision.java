package io.numlit.runtime.planner;

import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.MemberInfo;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A subclass for whole numbers may overload its superclass's division with one that truncates, as
 * apfloat's Apint does. Java chooses between them by the declared type. Where only a value tells
 * {@code T}, that is unknown, so the quotient must be one on which both agree.
 */
final class HiddenDivision {
  private HiddenDivision() {}

  /** Plans the checked quotient; null if the class hides no division. */
  static @Nullable Node plan(@Nullable CustomArithmetic arithmetic, Node dividend, Node divisor) {
    if (arithmetic == null || !arithmetic.isToldByValue() || !arithmetic.isUndeclared()) {
      return null;
    }
    Class<?> above = arithmetic.type.getSuperclass();
    MemberInfo own = division(arithmetic.members);
    MemberInfo inherited = above == null ? null : division(arithmetic.members.of(above));
    if (own == null
        || inherited == null
        || own.type().lastParameterType() == inherited.type().lastParameterType()
        || arithmetic.dividesIntoFractions()) {
      return null;
    }
    Node first = Node.argument(0);
    Node second = Node.argument(1);
    Node quotient = Node.argument(2);
    Node divide = arithmetic.apply("divide", false, first, second);
    Node multiply = arithmetic.apply("multiply", false, first, second);
    Node differ =
        multiply == null ? null : arithmetic.differ(Node.with(multiply, quotient, second), first);
    if (divide == null || differ == null) {
      return null;
    }
    Node check =
        Callee.method(Operands.class, "requireNoRemainder", Object.class, int.class, String.class)
            .call(quotient, differ, Node.constant(Messages.name(arithmetic.type)));
    return Node.with(Node.with(check, first, second, divide), dividend, divisor);
  }

  private static @Nullable MemberInfo division(Members members) {
    return members.find("divide", members.type, members.type, members.type);
  }
}
