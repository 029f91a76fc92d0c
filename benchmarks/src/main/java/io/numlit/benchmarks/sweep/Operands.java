package io.numlit.benchmarks.sweep;

import io.numlit.Literal;
import io.numlit.wide.FixedInt;
import io.numlit.wide.I128;
import io.numlit.wide.I256;
import io.numlit.wide.IntType;
import io.numlit.wide.U128;
import io.numlit.wide.U256;
import io.numlit.wide.U8;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, ready in every form that either side takes. */
final class Operands {
  final BigInteger a;
  final BigInteger b;
  final BigInteger c;

  // The same numbers in the type that is swept. Each type has fields of its own, because a cast
  // would cost numlit's side a check that neither BigInteger's side nor a user's code has.
  @Nullable U128 u128a;
  @Nullable U128 u128b;
  @Nullable U128 u128c;
  @Nullable I128 i128a;
  @Nullable I128 i128b;
  @Nullable I128 i128c;
  @Nullable U256 u256a;
  @Nullable U256 u256b;
  @Nullable U256 u256c;
  @Nullable I256 i256a;
  @Nullable I256 i256b;
  @Nullable I256 i256c;

  /** A count, index, exponent, degree or radix. */
  final int n;

  /** The low bits of b, for a method that takes a long. */
  final long small;

  /** Follows no pattern. */
  final boolean flag;

  /** Each of these is a, and the text is in the radix n. */
  final Forms forms;

  /** The forms that only conversions take. */
  static final class Forms {
    /** Stands in where no form is needed, so that the operands of a run fit the cache. */
    private static final Forms UNUSED = new Forms(BigInteger.ZERO, U8.ZERO, 10);

    final String text;
    final Literal literal;
    final BigDecimal decimal;
    final double rough;
    final byte[] bytes;
    final long[] limbs;
    private final ByteBuffer buffer;

    private Forms(BigInteger a, FixedInt<?> wide, int radix) {
      text = a.toString(radix);
      literal = Literal.parse(a.toString());
      decimal = new BigDecimal(a);
      rough = a.doubleValue();
      bytes = wide.toBytes(ByteOrder.BIG_ENDIAN);
      limbs = wide.toLimbs();
      buffer = ByteBuffer.wrap(bytes);
    }

    ByteBuffer buffer() {
      return buffer.clear();
    }
  }

  Operands(IntType<?> type, BigInteger a, BigInteger b, BigInteger c, int n, boolean converts) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.n = n;
    store(type, "a", a);
    store(type, "b", b);
    store(type, "c", c);
    small = b.longValue();
    flag = c.testBit(1);
    forms = converts ? new Forms(a, type.of(a), n) : Forms.UNUSED;
  }

  /** Returns the field that holds a, b or c in a type. */
  static Field field(IntType<?> type, String operand) {
    try {
      return Operands.class.getDeclaredField(type.toString().toLowerCase(Locale.ROOT) + operand);
    } catch (NoSuchFieldException missing) {
      throw new IllegalStateException("Add fields for " + type + " to the operands", missing);
    }
  }

  private void store(IntType<?> type, String operand, BigInteger value) {
    try {
      field(type, operand).set(this, type.of(value));
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("a class may set its own fields", impossible);
    }
  }
}
