package example;

import io.numlit.wide.FixedInt;
import io.numlit.wide.I256;
import io.numlit.wide.IntType;
import io.numlit.wide.U256;
import jakarta.persistence.AttributeConverter;
import java.math.BigInteger;

/**
 * Stores wide integers in NUMERIC columns. Without a converter, JPA stores their serialized bytes,
 * and SQL then orders and compares those bytes and not the numbers.
 */
public final class Converters {
  private Converters() {}

  public static final class OfU256 extends Numeric<U256> {
    public OfU256() {
      super(U256.TYPE);
    }
  }

  public static final class OfI256 extends Numeric<I256> {
    public OfI256() {
      super(I256.TYPE);
    }
  }

  public abstract static class Numeric<T extends FixedInt<T>>
      implements AttributeConverter<T, BigInteger> {
    private final IntType<T> type;

    Numeric(IntType<T> type) {
      this.type = type;
    }

    @Override
    public BigInteger convertToDatabaseColumn(T value) {
      return value == null ? null : value.toBigInteger();
    }

    /** {@code of} is exact: it throws for a stored number that the type cannot hold. */
    @Override
    public T convertToEntityAttribute(BigInteger column) {
      return column == null ? null : type.of(column);
    }
  }
}
