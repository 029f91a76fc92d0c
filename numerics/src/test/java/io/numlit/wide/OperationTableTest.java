package io.numlit.wide;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OperationTableTest {
  /** Raise it for a longer search: {@code -Dnumlit.rounds=20000}. */
  private static final int ROUNDS = Integer.getInteger("numlit.rounds", 200);

  static Stream<IntType<?>> types() {
    return Stream.of(Types.SHIPPED.stream(), Types.GENERATED.stream(), Types.runTimeWidths())
        .flatMap(types -> types);
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyOperationAgreesWithBigInteger(IntType<?> type) throws Exception {
    OperationTable.check(type, ROUNDS);
  }

  @Test
  void tableLacksOnlyWhatHasItsOwnTest() {
    Set<Method> covered = OperationTable.ALL.stream().map(Operation::method).collect(toSet());
    Set<String> missing =
        Stream.of(FixedInt.class, IntType.class)
            .flatMap(api -> Stream.of(api.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge())
            .filter(method -> !covered.contains(method))
            .map(Method::getName)
            .collect(toSet());
    assertEquals(
        Set.of(
            "type",
            "valueClass",
            "bits",
            "isSigned",
            "limbCount",
            "byteCount",
            "from",
            "read",
            "write",
            "random",
            "formatTo",
            "equals",
            "hashCode",
            "toString"),
        missing);
  }

  @Test
  void everyOperandOfAnotherWidthIsRefused() {
    for (Operation operation : OperationTable.ALL) {
      List<Argument> kinds = operation.arguments();
      for (int odd = 1; odd < kinds.size(); odd++) {
        if (kinds.get(odd) == Argument.VALUE) {
          refusesOtherWidth(operation, odd, 0);
          refusesOtherWidth(operation, odd, 3);
        }
      }
    }
  }

  private static void refusesOtherWidth(Operation operation, int odd, int value) {
    List<Argument> kinds = operation.arguments();
    Object[] arguments = new Object[kinds.size() - 1];
    for (int i = 1; i < kinds.size(); i++) {
      UInt operand = i == odd ? UInt.type(71).of(value + 1) : UInt.type(70).of(value + 1);
      arguments[i - 1] =
          switch (kinds.get(i)) {
            case BOOLEAN -> true;
            case ROUNDING -> RoundingMode.UP;
            default -> operand;
          };
    }
    Method method = operation.method();
    Throwable thrown =
        assertThrows(
            InvocationTargetException.class,
            () -> method.invoke(UInt.type(70).of(value), arguments),
            method::toString);
    assertInstanceOf(IllegalArgumentException.class, thrown.getCause(), method::toString);
  }
}
