package io.numlit.runtime;

import io.numlit.Literal;
import java.lang.reflect.Method;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** BigInteger, with its operators. */
final class BigIntegerArithmetic extends ExactArithmetic {
  BigIntegerArithmetic() {
    super(BigInteger.class, BigInteger.class, BigIntegerArithmetic.class, null);
  }

  @Override
  Object from(Literal literal) {
    return literal.toBigIntegerExact();
  }

  @Override
  @Nullable Node widen(Node primitive) {
    return isIntegral(primitive)
        ? Node.call(BigIntegerArithmetic.class, "ofLong", primitive)
        : null;
  }

  /** What BigInteger has under the customary name needs no twin here. */
  @Override
  @Nullable Node apply(String name, boolean checked, Node... operands) {
    Node own = super.apply(name, checked, operands);
    if (own != null) {
      return own;
    }
    String plain = name.replace("Exact", "");
    try {
      Method method = type.getMethod(plain, repeat(type, operands.length - 1));
      return method.getReturnType() == type
          ? new Node.Call(new Routine(method, null), operands)
          : null;
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  static BigInteger ofLong(long value) {
    return BigInteger.valueOf(value);
  }

  static BigInteger floorDiv(BigInteger a, BigInteger b) {
    return a.subtract(floorMod(a, b)).divide(b);
  }

  static BigInteger floorMod(BigInteger a, BigInteger b) {
    BigInteger rest = a.remainder(b);
    return rest.signum() == -b.signum() ? rest.add(b) : rest;
  }

  static BigInteger ceilDiv(BigInteger a, BigInteger b) {
    return floorDiv(a.negate(), b).negate();
  }

  static BigInteger ceilMod(BigInteger a, BigInteger b) {
    return floorMod(a.negate(), b).negate();
  }

  static BigInteger signum(BigInteger a) {
    return BigInteger.valueOf(a.signum());
  }

  static BigInteger fma(BigInteger a, BigInteger b, BigInteger c) {
    return a.multiply(b).add(c);
  }

  static BigInteger pow(BigInteger base, BigInteger exponent) {
    return pow(base, Counts.of(exponent));
  }

  static BigInteger pow(BigInteger base, long exponent) {
    Counts.checkPower(base, Counts.exponent(exponent));
    // Only 0, 1 and -1 pass the check with such an exponent, and for them its parity is enough.
    return base.pow((int) (exponent > Integer.MAX_VALUE ? 2 + exponent % 2 : exponent));
  }

  static BigInteger shiftLeft(BigInteger a, long count) {
    return a.shiftLeft(Counts.shift(count));
  }

  static BigInteger shiftLeft(BigInteger a, BigInteger count) {
    return shiftLeft(a, Counts.of(count));
  }

  static BigInteger shiftLeftExact(BigInteger a, long count) {
    Counts.checkBits(a.signum() == 0 ? 0 : (double) count);
    return shiftLeft(a, count);
  }

  static BigInteger shiftLeftExact(BigInteger a, BigInteger count) {
    return shiftLeftExact(a, Counts.of(count));
  }

  static BigInteger shiftRight(BigInteger a, long count) {
    return a.shiftRight(Counts.shift(count));
  }

  static BigInteger shiftRight(BigInteger a, BigInteger count) {
    return shiftRight(a, Counts.of(count));
  }

  static BigInteger unsignedShiftRight(BigInteger a, long count) {
    if (a.signum() < 0) {
      throw new ArithmeticException(
          ">>> of a negative BigInteger has no value, as it has no width; use >>");
    }
    return shiftRight(a, count);
  }

  static BigInteger unsignedShiftRight(BigInteger a, BigInteger count) {
    return unsignedShiftRight(a, Counts.of(count));
  }

  static int compare(BigInteger a, BigInteger b) {
    return a.compareTo(b);
  }
}
