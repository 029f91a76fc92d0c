package io.numlit.wide;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The arguments of one call, the receiver first, as an operation's BigInteger twin sees them. */
record Call(IntType<?> type, List<Object> arguments) {
  /** What a twin throws where the operation must throw. It has no stack trace, for speed. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Class<?> expected;

    Refusal(Class<? extends RuntimeException> expected) {
      super(null, null, false, false);
      this.expected = expected;
    }
  }

  static void require(boolean condition) {
    require(condition, ArithmeticException.class);
  }

  static void require(boolean condition, Class<? extends RuntimeException> otherwise) {
    if (!condition) {
      throw new Refusal(otherwise);
    }
  }

  /** The twin of a checked form: nothing where the other form throws. */
  static Optional<BigInteger> checked(Supplier<BigInteger> twin) {
    try {
      return Optional.of(twin.get());
    } catch (ArithmeticException | Refusal refused) {
      return Optional.empty();
    }
  }

  <A> A get(int index, Class<A> kind) {
    return kind.cast(arguments.get(index));
  }

  BigInteger a() {
    return number(0);
  }

  BigInteger b() {
    return number(1);
  }

  BigInteger c() {
    return number(2);
  }

  /** The second argument, which if it is a {@code long} must fit the type. */
  BigInteger operand() {
    return arguments.get(1) instanceof Long ? exact(b()) : b();
  }

  private BigInteger number(int index) {
    Object argument = arguments.get(index);
    if (argument instanceof FixedInt<?> value) {
      return Types.valueOf(value);
    }
    if (argument instanceof Boolean flag) {
      return flag ? BigInteger.ONE : BigInteger.ZERO;
    }
    return argument instanceof BigInteger value
        ? value
        : BigInteger.valueOf(((Number) argument).longValue());
  }

  int n() {
    return b().intValueExact();
  }

  /** The second argument as a shift count, cut down to where a greater one changes nothing. */
  int count() {
    require(b().signum() >= 0);
    return b().min(BigInteger.valueOf(bits() + 1)).intValue();
  }

  int index(int length) {
    require(n() >= 0 && n() < length, IndexOutOfBoundsException.class);
    return n();
  }

  int bits() {
    return type.bits();
  }

  /** The receiver's bits as a number that is not negative. */
  BigInteger pattern() {
    return Types.lowBits(a(), bits());
  }

  BigInteger wrap(BigInteger value) {
    return Types.wrap(type, value);
  }

  BigInteger exact(BigInteger value) {
    require(Types.fits(type, value));
    return value;
  }

  List<Object> overflowing(BigInteger value) {
    return List.of(wrap(value), !Types.fits(type, value));
  }
}
