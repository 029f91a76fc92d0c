package io.numlit.wide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Every public operation beside its BigInteger twin, ready to run on any type. */
final class OperationTable {
  static final List<Operation> ALL =
      Stream.of(ArithmeticTwins.all(), BitTwins.all(), ConversionTwins.all())
          .flatMap(rows -> rows)
          .toList();

  /** Operations, or twins, whose time grows with the cube of the width. */
  private static final Set<String> SLOW =
      Set.of(
          "pow",
          "powExact",
          "checkedPow",
          "overflowingPow",
          "saturatingPow",
          "modPow",
          "modInverse",
          "checkedModInverse",
          "isProbablePrime",
          "gcd",
          "lcm",
          "root",
          "sqrt",
          "sqrtExact",
          "isMultipleOf");

  private OperationTable() {}

  /**
   * Tries each operation on all pairs of edge values (of all values, up to 8 bits) and then on
   * {@code rounds} seeded random ones. Slow operations get a sample at large widths.
   *
   * <p>At 8 bits, only what the class implements itself meets all 65,536 pairs. The rest is code
   * for every width, which meets all pairs at 7 bits, and here each value beside the extreme ones.
   */
  static void check(IntType<?> type, int rounds) throws InterruptedException, ExecutionException {
    // Many calls must throw, and exceptions are cheap only on a shallow stack.
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              for (Operation operation : ALL) {
                check(operation, type, rounds);
              }
              return null;
            });
    new Thread(task).start();
    task.get();
  }

  static void check(Operation operation, IntType<?> type, int rounds)
      throws ReflectiveOperationException {
    String name = operation.method().getName();
    SplittableRandom random = new SplittableRandom(31L * name.hashCode() + type.hashCode());
    int oneIn = SLOW.contains(name) ? Math.max(type.limbCount() * type.limbCount() / 16, 1) : 1;
    List<Argument> kinds = operation.arguments();
    List<List<Object>> starts = edgePairs(kinds, type);
    if (type.bits() == Byte.SIZE && !operation.isImplementedBy(type)) {
      starts.removeIf(
          start -> start.size() == 2 && start.stream().allMatch(OperationTable::isOrdinaryByte));
    }
    for (int round = 0; round < rounds && !kinds.isEmpty(); round++) {
      starts.add(List.of());
    }
    for (int i = starts.size() - 1; i >= 0; i -= oneIn) {
      List<Object> arguments = new ArrayList<>(starts.get(i));
      while (arguments.size() < kinds.size()) {
        Object first = arguments.isEmpty() ? List.of() : arguments.get(0);
        arguments.add(kinds.get(arguments.size()).next(type, first, random));
      }
      operation.check(new Call(type, arguments));
    }
  }

  /** The first two arguments, as far as their kinds have edge values. */
  private static List<List<Object>> edgePairs(List<Argument> kinds, IntType<?> type) {
    List<?> firsts = kinds.isEmpty() ? List.of() : kinds.get(0).edges(type);
    List<?> seconds = kinds.size() < 2 ? List.of() : kinds.get(1).edges(type);
    List<List<Object>> starts = new ArrayList<>(List.of(List.of()));
    for (Object first : firsts) {
      starts.add(List.of(first));
      seconds.forEach(second -> starts.add(List.of(first, second)));
    }
    return starts;
  }

  /** Returns whether this is a value that lies more than 1 from every multiple of 128. */
  private static boolean isOrdinaryByte(Object argument) {
    return argument instanceof BigInteger value && ((value.intValue() + 1) & 127) > 2;
  }
}
