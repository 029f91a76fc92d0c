package io.numlit.runtime.planner;

import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.convert.OperandConverter;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.types.Conversions;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Plans the leaves of an expression, its constants and operands, as carried values of {@code T}.
 */
final class Leaves {
  final Conversions conversions;

  private final String place;
  private final Arithmetic arithmetic;
  private @Nullable Node operandConverter;

  Leaves(String place, Arithmetic arithmetic, Conversions conversions) {
    this.place = place;
    this.arithmetic = arithmetic;
    this.conversions = conversions;
  }

  Node operand(Node argument) {
    Class<?> type = argument.type;
    if (type == Object.class) {
      return arithmetic.unbox(argument, place);
    }
    if (type == BigDecimal.class || type == BigInteger.class) {
      Node present =
          Callee.method(Operands.class, "requirePlain", Object.class, String.class)
              .call(argument, Node.constant(place));
      return type == arithmetic.type && conversions.value.isDirect()
          ? present
          : converted(type, present);
    }
    Node widened =
        type.isPrimitive() && type != char.class && conversions.value.isDirect()
            ? arithmetic.widen(argument)
            : null;
    boolean whole = type == int.class || type == short.class || type == byte.class;
    return widened != null ? widened : converted(whole ? long.class : type, argument);
  }

  private Node converted(Class<?> from, Node argument) {
    if (operandConverter == null) {
      operandConverter =
          Node.fold(
              Callee.constructor(OperandConverter.class)
                  .call(Node.constant(place), conversions.plan()));
    }
    Node converted =
        Callee.method(OperandConverter.class, "convert", from).call(operandConverter, argument);
    return arithmetic.carrier.isPrimitive() ? arithmetic.unbox(converted, place) : converted;
  }

  /** Converts a constant now, and throws if that fails. */
  Node constant(Expression leaf) {
    if (arithmetic.carrier != Object.class && leaf instanceof Expression.Written written) {
      // A value of the JDK needs no recipe, and the commonest sites then start without reflection.
      return arithmetic.constant(conversions.value.fromText(written.text()));
    }
    Node recipe = recipe(leaf);
    Object value = recipe.value();
    if (arithmetic.carrier != Object.class) {
      return arithmetic.constant(value);
    }
    return arithmetic.isImmutable() ? Node.madeBy(recipe, value) : recipe;
  }

  Node recipe(Expression leaf) {
    if (leaf instanceof Expression.Written written) {
      return convert("fromText", Node.constant(String.class, written.text()));
    } else if (leaf instanceof Expression.CharLiteral character) {
      return convert("fromChar", Node.constant(char.class, character.value()));
    } else if (leaf instanceof Expression.MathConstant constant) {
      return convert("mathConstant", Node.constant(String.class, constant.name()));
    } else if (leaf instanceof Expression.MathCall constant) {
      return convert("mathConstant", Node.constant(String.class, constant.name()));
    }
    Number value = ((Expression.JavaValue) leaf).value();
    if (value instanceof Double || value instanceof Float) {
      return Callee.method(SiteConversion.class, "fromDouble", double.class, boolean.class)
          .call(
              conversions.plan(),
              Node.constant(double.class, value.doubleValue()),
              Node.ofBoolean(value instanceof Float));
    }
    return convert("fromLong", Node.constant(long.class, value.longValue()));
  }

  private Node convert(String method, Node value) {
    return Callee.method(SiteConversion.class, method, value.type).call(conversions.plan(), value);
  }
}
