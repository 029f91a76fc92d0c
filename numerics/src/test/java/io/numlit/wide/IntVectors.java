package io.numlit.wide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Runs a file of public integer vectors: op, bits, signed, a, b, c, expected, in hex. */
final class IntVectors {
  private static final Set<String> EITHER_SIGN =
      Set.of(
          "add", "sub", "mul", "shl", "rotl", "rotr", "and", "or", "xor", "clz", "ctz", "popcnt");

  private IntVectors() {}

  /**
   * Checks each row on those types of its width that it holds for; returns how many rows had one.
   */
  static int check(String file, IntFunction<List<IntType<?>>> typesOfWidth) throws IOException {
    int checked = 0;
    for (String[] row : rows(file)) {
      List<IntType<?>> types =
          typesOfWidth.apply(Integer.parseInt(row[1])).stream()
              .filter(type -> EITHER_SIGN.contains(row[0]) || type.isSigned() == row[2].equals("s"))
              .toList();
      for (IntType<?> type : types) {
        assertEquals(row[6], evaluate(type, row), () -> type + ": " + List.of(row));
      }
      checked += types.isEmpty() ? 0 : 1;
    }
    return checked;
  }

  /** Skips the test unless the vectors are at hand. */
  static List<String[]> rows(String file) throws IOException {
    String folder = System.getProperty("numlit.vectors", "");
    assumeFalse(folder.isEmpty(), "set -Dnumlit.vectors to the folder of public test vectors");
    return Files.readAllLines(Path.of(folder, file)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .toList();
  }

  private static <T extends FixedInt<T>> String evaluate(IntType<T> type, String[] row) {
    T a = operand(type, row[3]);
    T b = operand(type, row[4]);
    T c = operand(type, row[5]);
    // Counts are unsigned, so one with its top bit set is past the width.
    T count = b.isNegative() ? type.max() : b;
    T result =
        switch (row[0]) {
          case "add" -> a.add(b);
          case "sub" -> a.subtract(b);
          case "mul" -> a.multiply(b);
          case "div" -> a.divide(b);
          case "rem" -> a.remainder(b);
          case "pow" -> a.pow(b);
          case "shl" -> a.shiftLeft(count);
          case "shr" -> a.shiftRight(count);
          case "rotl" -> a.rotateLeft(b.intValueExact());
          case "rotr" -> a.rotateRight(b.intValueExact());
          case "and" -> a.and(b);
          case "or" -> a.or(b);
          case "xor" -> a.xor(b);
          case "lt" -> type.of(a.compareTo(b) < 0 ? 1 : 0);
          case "clz" -> type.of(a.numberOfLeadingZeros());
          case "ctz" -> type.of(a.numberOfTrailingZeros());
          case "popcnt" -> type.of(a.bitCount());
          case "addmod" -> a.addMod(b, c);
          case "mulmod" -> a.multiplyMod(b, c);
          case "powmod" -> a.modPow(b, c);
          case "invmod" -> a.modInverse(c);
          case "gcd" -> a.gcd(b);
          default -> throw new IllegalArgumentException("unknown operation " + row[0]);
        };
    return result.toHexString();
  }

  private static <T extends FixedInt<T>> T operand(IntType<T> type, String hex) {
    return hex.equals("-") ? type.zero() : type.wrapping(new BigInteger(hex, 16));
  }
}
