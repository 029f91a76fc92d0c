package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.numlit.LiteralException;
import io.numlit.runtime.link.InterpretedSite;
import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same expressions on every type of other libraries: the exact value, or a refusal. */
class ConformanceTest {
  /**
   * Group, expression and exact value. The operands are 12 and 9, 3, 0.25, a BigDecimal 0.0825, and
   * a double and a long that no float holds.
   */
  private static final String CASES =
      """
      sum;     (+ $0 $1);                21
      sum;     (- $0 (- $0 $1));         9
      scale;   (* $0 3);                 36
      scale;   (* (* 2 3) $0);           72
      scale;   (* $0 $2);                36
      divide;  (/ $0 4);                 3
      add;     (+ $0 1);                 13
      add;     (+ $0 (* 2 3));           18
      product; (* (+ $0 $1) (- $0 $1));  63
      rate;    (* $0 0.5);               6
      rate;    (* $0 (- 1 0.07));        279/25
      rate;    (* 0.0825 $0);            99/100
      rate;    (* $0 (/ 8.25 100));      99/100
      rate;    (* $0 $3);                3
      rate;    (* $0 $4);                99/100
      rate;    (* $0 (pow 1.5 2));       27
      divide;  (/ $0 1.5);               8
      ratio;   (* $0 1/3);               4
      power;   (pow $0 2);               144
      power;   (pow $1 (- $2 2));        9
      inverse; (pow (/ $0 6) -1);        1/2
      root;    (pow $1 0.5);             3
      root;    (pow $1 1.5);             27
      root;    (sqrt $1);                3
      order;   (max $0 $1);              12
      order;   (min $0 $1);              9
      order;   (cmpl $0 $1);             1
      order;   (cmpg $1 $0);             -1
      order;   (cmpl $0 0);              1
      order;   (== $0 $0);               0
      order;   (== $0 $1);               1
      any;     (+ $0 0.004);             3001/250
      any;     (+ $0 0.1);               121/10
      any;     (+ $0 $5);                33554459/2
      any;     (* $0 $5);                201326610
      any;     (+ $0 $6);                16777229
      any;     (- 20 $0);                8
      any;     (+ $0 (* 1e10 1e10));     100000000000000000012
      """;

  static List<LibraryTypes.Row> types() {
    return LibraryTypes.all();
  }

  static List<LibraryTypes.Row> ta4j() {
    return LibraryTypes.ta4j();
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyValueIsRightOrRefused(LibraryTypes.Row type) {
    List<String> faults = new ArrayList<>();
    for (String line : CASES.lines().toList()) {
      String[] columns = line.split("; +", -1);
      TestSite site =
          TestSite.generic(columns[1])
              .taking(
                  Object.class,
                  Object.class,
                  int.class,
                  double.class,
                  BigDecimal.class,
                  double.class,
                  long.class)
              .rounding(RoundingMode.HALF_EVEN);
      // Without THROW a fixed-width type may wrap, which is its own business.
      String fault =
          check(
              type,
              site.throwing(),
              List.of(type.able().split(" ", -1)).contains(columns[0]),
              BigFraction.parse(columns[2]));
      if (!fault.isEmpty()) {
        faults.add(columns[1] + " " + fault);
      }
    }
    assertEquals("", String.join("\n", faults), type.name());
  }

  @ParameterizedTest
  @MethodSource("ta4j")
  void soItIsForTa4j(LibraryTypes.Row type) {
    assumeTrue(Runtime.version().feature() >= 21, "ta4j needs Java 21");
    everyValueIsRightOrRefused(type);
  }

  private static String check(
      LibraryTypes.Row type, TestSite site, boolean required, BigFraction exact) {
    Object x = type.make().apply(12);
    Object y = type.make().apply(9);
    Object[] arguments = {x, y, 3, 0.25, new BigDecimal("0.0825"), 16777217.5, 16777217L};
    CallSite linked = site.link();
    String fault = "";
    try {
      // The first call is interpreted, and the last one compiled.
      for (int call = 0;
          call <= InterpretedSite.CALLS_BEFORE_COMPILING && fault.isEmpty();
          call++) {
        Object result = TestSite.invoke(linked, arguments);
        if (call % InterpretedSite.CALLS_BEFORE_COMPILING == 0 && !isNear(type, result, exact)) {
          fault = "gave " + result;
        }
      }
    } catch (LiteralException | ArithmeticException | IllegalArgumentException refusal) {
      fault = required ? "was refused: " + refusal.getMessage() : "";
    }
    boolean untouched = isNear(type, x, BigFraction.of(12)) && isNear(type, y, BigFraction.of(9));
    return untouched ? fault : "changed an operand";
  }

  private static boolean isNear(LibraryTypes.Row type, Object value, BigFraction exact) {
    if (value instanceof Integer comparison) {
      return Integer.signum(comparison) == exact.intValue();
    }
    BigFraction allowed = toFraction(type.error());
    // A floating type's error grows with its values, and the table gives it for those near ten.
    boolean huge =
        exact.doubleValue() > 1e6 && allowed.doubleValue() < 1e-12 && !type.name().endsWith("f");
    return toFraction(type.read().apply(value))
            .subtract(exact)
            .abs()
            .subtract(huge ? allowed.multiply(exact) : allowed)
            .signum()
        <= 0;
  }

  private static BigFraction toFraction(Object number) {
    if (number instanceof BigFraction fraction) {
      return fraction;
    }
    BigDecimal decimal = new BigDecimal(number.toString());
    return BigFraction.of(decimal.unscaledValue())
        .multiply(BigFraction.of(10).pow(-decimal.scale()));
  }
}
