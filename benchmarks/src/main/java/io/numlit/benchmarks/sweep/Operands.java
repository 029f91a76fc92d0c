package io.numlit.benchmarks.sweep;

import io.numlit.Literal;
import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.U8;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The arguments of one call, ready in every form that either side takes. */
final class Operands {
  final BigInteger a;
  final BigInteger b;
  final BigInteger c;
  final FixedInt<?> wideA;
  final FixedInt<?> wideB;
  final FixedInt<?> wideC;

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
    wideA = type.of(a);
    wideB = type.of(b);
    wideC = type.of(c);
    small = b.longValue();
    flag = c.testBit(1);
    forms = converts ? new Forms(a, wideA, n) : Forms.UNUSED;
  }
}
