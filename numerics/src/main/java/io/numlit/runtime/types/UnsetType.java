package io.numlit.runtime.types;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.NumericType;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Messages;

/**
 * Stands for a class's field {@code TYPE} while that is null, as it is early in the class's
 * initializer. The class's factories are no substitute, since they may count in another unit.
 */
final class UnsetType implements NumericType<Object> {
  private final Class<?> type;
  private final Node field;

  private UnsetType(Class<?> type, Node field) {
    this.type = type;
    this.field = field;
  }

  static Node asConstant(Class<?> type, Node field) {
    return Node.constant(new UnsetType(type, field));
  }

  @Override
  @SuppressWarnings("unchecked") // A plan knows its values only as objects.
  public Class<Object> valueClass() {
    return (Class<Object>) type;
  }

  @Override
  public Object from(Literal literal) {
    if (field.evaluate() instanceof NumericType<?> setSince) {
      return setSince.from(literal);
    }
    throw new LiteralException(
        Messages.name(type, "TYPE")
            + " is not set yet; move it above the static fields whose values need it");
  }
}
