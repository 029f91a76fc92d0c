package io.numlit.fuzz;

import io.numlit.wide.I256;
import io.numlit.wide.I8;
import io.numlit.wide.IntType;
import io.numlit.wide.SInt;
import io.numlit.wide.U128;
import io.numlit.wide.U256;
import io.numlit.wide.U64;
import io.numlit.wide.UInt;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the targets share. An exception that escapes a target is a finding. */
final class Oracle {
  static final List<IntType<?>> TYPES =
      List.of(I8.TYPE, U64.TYPE, U128.TYPE, U256.TYPE, I256.TYPE, UInt.type(65), SInt.type(521));

  private Oracle() {}

  /** Empty if the input is refused in the documented way. */
  static <T> Optional<T> attempt(Class<? extends RuntimeException> refusal, Supplier<T> read) {
    try {
      return Optional.of(read.get());
    } catch (RuntimeException e) {
      if (refusal.isInstance(e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  static boolean fits(BigInteger value, IntType<?> type) {
    return type.isSigned()
        ? value.bitLength() < type.bits()
        : value.signum() >= 0 && value.bitLength() <= type.bits();
  }

  static void agree(Object expected, Object actual, Object subject) {
    if (!expected.equals(actual)) {
      throw new AssertionError(subject + ": expected " + expected + " but got " + actual);
    }
  }
}
