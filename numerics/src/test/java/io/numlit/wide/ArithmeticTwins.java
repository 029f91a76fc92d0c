package io.numlit.wide;

import static io.numlit.wide.Argument.BOOLEAN;
import static io.numlit.wide.Argument.INT;
import static io.numlit.wide.Argument.LONG;
import static io.numlit.wide.Argument.OTHER_VALUE;
import static io.numlit.wide.Argument.ROUNDING;
import static io.numlit.wide.Argument.VALUE;
import static io.numlit.wide.Call.require;
import static io.numlit.wide.Operation.row;
import static io.numlit.wide.Types.twoTo;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The table's rows for arithmetic, overflow forms, division, number theory and modular operations.
 */
final class ArithmeticTwins {
  private ArithmeticTwins() {}

  static Stream<Operation> all() {
    return Stream.of(
            binary("add", x -> x.a().add(x.operand())),
            binary("subtract", x -> x.a().subtract(x.operand())),
            binary("multiply", x -> x.a().multiply(x.operand())),
            binary("divide", x -> x.a().divide(x.operand())),
            forms("negate", x -> x.a().negate(), VALUE),
            forms("abs", x -> x.a().abs(), VALUE),
            forms("pow", ArithmeticTwins::pow, VALUE, INT),
            forms("shiftLeft", x -> x.a().shiftLeft(x.count()), VALUE, INT),
            forms("addSigned", x -> x.a().add(x.b()), VALUE, OTHER_VALUE),
            forms("subtractSigned", x -> x.a().subtract(x.b()), VALUE, OTHER_VALUE),
            forms("pow", ArithmeticTwins::pow, VALUE, VALUE),
            wrappingAndExact("shiftLeft", x -> x.a().shiftLeft(x.count()), VALUE, VALUE),
            chained(),
            division(),
            rounding(),
            numberTheory(),
            modular())
        .flatMap(rows -> rows);
  }

  private static Stream<Operation> binary(String name, Function<Call, BigInteger> exact) {
    return Stream.concat(forms(name, exact, VALUE, VALUE), forms(name, exact, VALUE, LONG));
  }

  private static Stream<Operation> wrappingAndExact(
      String name, Function<Call, BigInteger> exact, Argument... arguments) {
    return Stream.of(
        row(name, x -> x.wrap(exact.apply(x)), arguments),
        row(name + "Exact", x -> x.exact(exact.apply(x)), arguments));
  }

  private static Stream<Operation> forms(
      String name, Function<Call, BigInteger> exact, Argument... arguments) {
    String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    Function<Call, Object> checked =
        x ->
            name.equals("divide") && x.b().signum() == 0
                ? Optional.empty()
                : Optional.of(exact.apply(x)).filter(value -> Types.fits(x.type(), value));
    return Stream.concat(
        wrappingAndExact(name, exact, arguments),
        Stream.of(
            row("checked" + suffix, checked, arguments),
            row("saturating" + suffix, x -> Types.saturate(x.type(), exact.apply(x)), arguments),
            row("overflowing" + suffix, x -> x.overflowing(exact.apply(x)), arguments)));
  }

  private static Stream<Operation> chained() {
    return Stream.of(
        row("square", x -> x.wrap(x.a().pow(2)), VALUE),
        row("carryingAdd", x -> x.overflowing(x.a().add(x.b()).add(x.c())), VALUE, VALUE, BOOLEAN),
        row(
            "borrowingSubtract",
            x -> x.overflowing(x.a().subtract(x.b()).subtract(x.c())),
            VALUE,
            VALUE,
            BOOLEAN),
        row("wideningMultiply", x -> halves(x, x.a().multiply(x.b())), VALUE, VALUE),
        row(
            "carryingMultiply",
            x -> halves(x, x.a().multiply(x.b()).add(x.c())),
            VALUE,
            VALUE,
            VALUE),
        row("multiplyHigh", x -> x.a().multiply(x.b()).shiftRight(x.bits()), VALUE, VALUE),
        row(
            "multiplyDivide",
            x -> x.exact(x.a().multiply(x.b()).divide(x.c())),
            VALUE,
            VALUE,
            VALUE));
  }

  private static Stream<Operation> rounding() {
    Function<Call, BigInteger> scaled =
        x -> x.exact(divide(x.a().multiply(x.b()), x.c(), x.get(3, RoundingMode.class)));
    return Stream.of(
        row(
            "divide",
            x -> x.wrap(divide(x.a(), x.b(), x.get(2, RoundingMode.class))),
            VALUE,
            VALUE,
            ROUNDING),
        row("multiplyDivide", scaled::apply, VALUE, VALUE, VALUE, ROUNDING),
        row(
            "checkedMultiplyDivide",
            x -> Call.checked(() -> scaled.apply(x)),
            VALUE,
            VALUE,
            VALUE,
            ROUNDING),
        row(
            "checkedMultiplyDivide",
            x -> Call.checked(() -> x.exact(x.a().multiply(x.b()).divide(x.c()))),
            VALUE,
            VALUE,
            VALUE));
  }

  static BigInteger divide(BigInteger a, BigInteger b, RoundingMode mode) {
    return new BigDecimal(a).divide(new BigDecimal(b), 0, mode).toBigIntegerExact();
  }

  private static Stream<Operation> division() {
    return Stream.of(
        row("checkedRemainder", x -> Call.checked(() -> x.a().remainder(x.b())), VALUE, VALUE),
        row(
            "checkedRemainder",
            x -> x.operand().signum() == 0 ? Optional.empty() : Optional.of(x.a().remainder(x.b())),
            VALUE,
            LONG),
        row("remainder", x -> x.a().remainder(x.b()), VALUE, VALUE),
        row("remainder", x -> x.a().remainder(x.operand()), VALUE, LONG),
        row(
            "divideAndRemainder",
            x -> List.of(x.wrap(x.a().divide(x.b())), x.a().remainder(x.b())),
            VALUE,
            VALUE),
        row("floorDiv", x -> x.wrap(floorDiv(x.a(), x.b())), VALUE, VALUE),
        row("floorMod", x -> x.a().subtract(floorDiv(x.a(), x.b()).multiply(x.b())), VALUE, VALUE),
        row("ceilDiv", x -> x.wrap(floorDiv(x.a().negate(), x.b()).negate()), VALUE, VALUE),
        row(
            "euclidDiv",
            x -> x.wrap(x.a().subtract(x.a().mod(x.b().abs())).divide(x.b())),
            VALUE,
            VALUE),
        row("euclidMod", x -> x.a().mod(x.b().abs()), VALUE, VALUE),
        row("isMultipleOf", x -> x.a().gcd(x.b()).equals(x.b().abs()), VALUE, VALUE),
        row(
            "nextMultipleOf",
            x -> x.exact(x.a().add(x.a().negate().mod(x.b().abs()))),
            VALUE,
            VALUE));
  }

  private static Stream<Operation> numberTheory() {
    return Stream.of(
        row("gcd", x -> x.exact(x.a().gcd(x.b())), VALUE, VALUE),
        row(
            "lcm",
            x -> x.exact(x.a().multiply(x.b()).abs().divide(x.a().gcd(x.b()).max(ONE))),
            VALUE,
            VALUE),
        row("sqrt", x -> x.a().sqrt(), VALUE),
        row("sqrtExact", x -> sqrtExact(x.a()), VALUE),
        row("root", x -> root(x.a(), x.n()), VALUE, INT),
        row("log2", x -> log(x.a(), TWO), VALUE),
        row("log10", x -> log(x.a(), TEN), VALUE),
        row("log", x -> log(x.a(), x.b()), VALUE, VALUE),
        row("log", x -> log(x.a(), x.b()), VALUE, LONG),
        row("absDiff", x -> x.exact(x.a().subtract(x.b()).abs()), VALUE, VALUE),
        row("midpoint", x -> x.a().add(x.b()).divide(TWO), VALUE, VALUE),
        row("isProbablePrime", x -> x.a().signum() > 0 && x.a().isProbablePrime(100), VALUE),
        row("isPowerOfTwo", x -> x.a().equals(nextPowerOfTwo(x.a())), VALUE),
        row("nextPowerOfTwo", x -> x.exact(nextPowerOfTwo(x.a())), VALUE));
  }

  private static Stream<Operation> modular() {
    return Stream.of(
        row("addMod", x -> x.a().add(x.b()).mod(x.c()), VALUE, VALUE, VALUE),
        row("subtractMod", x -> x.a().subtract(x.b()).mod(x.c()), VALUE, VALUE, VALUE),
        row("multiplyMod", x -> x.a().multiply(x.b()).mod(x.c()), VALUE, VALUE, VALUE),
        row("negateMod", x -> x.a().negate().mod(x.b()), VALUE, VALUE),
        row("modPow", x -> x.a().modPow(x.b(), x.c()), VALUE, VALUE, VALUE),
        row("checkedModInverse", x -> Call.checked(() -> x.a().modInverse(x.b())), VALUE, VALUE),
        row("modInverse", x -> x.a().modInverse(x.b()), VALUE, VALUE));
  }

  /** The power, or if that is huge, an out-of-range number with its sign and its low bits. */
  private static BigInteger pow(Call x) {
    require(x.b().signum() >= 0);
    BigInteger leastBits = x.b().multiply(BigInteger.valueOf(x.a().abs().bitLength() - 1));
    if (x.a().abs().compareTo(ONE) <= 0) {
      return x.b().signum() == 0 ? ONE : x.b().testBit(0) ? x.a() : x.a().abs();
    }
    if (leastBits.compareTo(BigInteger.valueOf(x.bits())) <= 0) {
      return x.a().pow(x.n());
    }
    BigInteger low = x.a().modPow(x.b(), twoTo(x.bits()));
    BigInteger beyond = twoTo(x.bits() + 1);
    return x.a().signum() < 0 && x.b().testBit(0) ? low.subtract(beyond) : low.add(beyond);
  }

  private static List<BigInteger> halves(Call x, BigInteger value) {
    return List.of(x.wrap(value), value.shiftRight(x.bits()));
  }

  private static BigInteger floorDiv(BigInteger a, BigInteger b) {
    return b.signum() < 0 ? floorDiv(a.negate(), b.negate()) : a.subtract(a.mod(b)).divide(b);
  }

  private static BigInteger sqrtExact(BigInteger a) {
    BigInteger[] rootAndRest = a.sqrtAndRemainder();
    require(rootAndRest[1].signum() == 0);
    return rootAndRest[0];
  }

  private static BigInteger root(BigInteger a, int degree) {
    require(degree > 0 && (a.signum() >= 0 || degree % 2 == 1));
    if (degree > a.bitLength()) {
      return BigInteger.valueOf(a.signum());
    }
    BigInteger root = ZERO;
    for (int bit = a.bitLength() / degree; bit >= 0; bit--) {
      if (root.setBit(bit).pow(degree).compareTo(a.abs()) <= 0) {
        root = root.setBit(bit);
      }
    }
    return a.signum() < 0 ? root.negate() : root;
  }

  private static int log(BigInteger a, BigInteger base) {
    require(a.signum() > 0 && base.compareTo(TWO) >= 0);
    int log = 0;
    for (BigInteger power = base; power.compareTo(a) <= 0; power = power.multiply(base)) {
      log++;
    }
    return log;
  }

  private static BigInteger nextPowerOfTwo(BigInteger a) {
    return twoTo(a.max(ONE).subtract(ONE).bitLength());
  }
}
