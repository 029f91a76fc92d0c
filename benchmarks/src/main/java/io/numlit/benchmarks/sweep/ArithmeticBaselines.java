package io.numlit.benchmarks.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import io.numlit.benchmarks.sweep.Width.Pair;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;

/** The rows for arithmetic, overflow forms, division, number theory and modular operations. */
final class ArithmeticBaselines {
  /** Its leading bits give a prime of each width that has no special form. */
  private static final BigInteger SEED = BigInteger.valueOf(3).pow(200);

  private final Baselines rows;
  private final Width w;
  private final BigInteger prime;
  private final Shape full;
  private final Shape halves;
  private final Shape byLong;

  /** The first operand is the greater, and neither a sum nor a difference overflows. */
  private final Shape ordered;

  ArithmeticBaselines(Baselines rows) {
    this.rows = rows;
    w = rows.width;
    prime = SEED.shiftRight(SEED.bitLength() - w.full()).nextProbablePrime();
    full = rows.full;
    halves = full.withA(rows.any(w.full() / 2)).withB(rows.any(w.full() / 2));
    byLong = full.withB(rows.any(63));
    ordered =
        full.withA(rows.any(w.full() - 2).andThen(a -> a.setBit(w.full() - 2)))
            .withB(rows.any(w.full() - 2));
  }

  void addAll() {
    overflowing();
    chained();
    division();
    numberTheory();
    modular();
  }

  private void overflowing() {
    Shape shortByLong = byLong.withA(rows.any(w.full() - 64));
    Shape negatable = w.signed() ? full : full.withA(random -> ZERO);
    forms("add", "T", full, ordered, x -> x.a.add(x.b));
    forms("subtract", "T", full, ordered, x -> x.a.subtract(x.b));
    forms("multiply", "T", full, halves, x -> x.a.multiply(x.b));
    forms("divide", "T", full, full, x -> x.a.divide(x.b));
    forms("add", "long", byLong, byLong, x -> x.a.add(BigInteger.valueOf(x.small)));
    forms("subtract", "long", byLong, byLong, x -> x.a.subtract(BigInteger.valueOf(x.small)));
    forms("multiply", "long", byLong, shortByLong, x -> x.a.multiply(BigInteger.valueOf(x.small)));
    forms("divide", "long", byLong, byLong, x -> x.a.divide(BigInteger.valueOf(x.small)));
    forms("addSigned", "T", full, ordered, x -> x.a.add(x.b));
    forms("subtractSigned", "T", full, ordered, x -> x.a.subtract(x.b));
    forms("negate", "", full, negatable, x -> x.a.negate());
    forms("abs", "", full, full, x -> x.a.abs());
    Shape powers = full.withA(rows.any(w.full() / 8)).counting(2, 9);
    forms("pow", "int", powers, powers, x -> x.a.pow(x.n));
    forms("pow", "T", powers, powers, x -> x.a.pow(x.b.intValueExact()));
    BigInteger range = w.mask().add(ONE);
    rows.object(
        "pow(T) of full length",
        full.withB(rows.positive(w.full())),
        x -> w.wrap(x.a.modPow(x.b, range)));
    Shape shifts = full.counting(0, w.bits());
    Shape fittingShifts = halves.counting(0, w.bits() / 2);
    forms("shiftLeft", "int", shifts, fittingShifts, x -> x.a.shiftLeft(x.n));
    rows.object("shiftLeft(T)", shifts, x -> w.wrap(x.a.shiftLeft(x.b.intValueExact())));
    rows.object(
        "shiftLeftExact(T)", fittingShifts, x -> w.exact(x.a.shiftLeft(x.b.intValueExact())));
    rows.object("square()", full, x -> w.wrap(x.a.multiply(x.a)));
  }

  /** The forms that treat an overflow as an accident get operands that have none. */
  private void forms(
      String name,
      String parameter,
      Shape any,
      Shape fitting,
      Function<Operands, BigInteger> exact) {
    String list = "(" + parameter + ")";
    String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1) + list;
    rows.object(name + list, any, x -> w.wrap(exact.apply(x)));
    rows.object(name + "Exact" + list, fitting, x -> w.exact(exact.apply(x)));
    rows.object("checked" + suffix, fitting, x -> w.checked(exact.apply(x)));
    rows.object("saturating" + suffix, any, x -> w.saturate(exact.apply(x)));
    rows.object("overflowing" + suffix, any, x -> w.overflowing(exact.apply(x)));
  }

  private void chained() {
    rows.object(
        "carryingAdd(T, boolean)",
        full,
        x -> w.overflowing(x.flag ? x.a.add(x.b).add(ONE) : x.a.add(x.b)));
    rows.object(
        "borrowingSubtract(T, boolean)",
        full,
        x -> w.overflowing(x.flag ? x.a.subtract(x.b).subtract(ONE) : x.a.subtract(x.b)));
    rows.object("wideningMultiply(T)", full, x -> halvesOf(x.a.multiply(x.b)));
    rows.object("carryingMultiply(T, T)", full, x -> halvesOf(x.a.multiply(x.b).add(x.c)));
    rows.object("multiplyHigh(T)", full, x -> x.a.multiply(x.b).shiftRight(w.bits()));
    Shape scaled = full.withB(rows.any(w.full() - 16));
    rows.object("multiplyDivide(T, T)", scaled, x -> w.exact(x.a.multiply(x.b).divide(x.c)));
    rows.object(
        "checkedMultiplyDivide(T, T)", scaled, x -> w.checked(x.a.multiply(x.b).divide(x.c)));
    rows.object(
        "multiplyDivide(T, T, RoundingMode)",
        scaled,
        x -> w.exact(rounded(x.a.multiply(x.b), x.c)));
    rows.object(
        "checkedMultiplyDivide(T, T, RoundingMode)",
        scaled,
        x -> w.checked(rounded(x.a.multiply(x.b), x.c)));
  }

  private Pair halvesOf(BigInteger product) {
    return new Pair(w.wrap(product), product.shiftRight(w.bits()));
  }

  private static BigInteger rounded(BigInteger a, BigInteger b) {
    return new BigDecimal(a).divide(new BigDecimal(b), 0, Calls.ROUNDING).unscaledValue();
  }

  private void division() {
    for (int quarters = 1; quarters < 4; quarters++) {
      int length = w.bits() * quarters / 4;
      Shape shorter = full.withB(rows.any(length));
      rows.object("divide(T) by " + length + " bits", shorter, x -> x.a.divide(x.b));
      rows.object("remainder(T) by " + length + " bits", shorter, x -> x.a.remainder(x.b));
    }
    rows.object("divide(T, RoundingMode)", full, x -> rounded(x.a, x.b));
    rows.object("remainder(T)", full, x -> x.a.remainder(x.b));
    rows.object("remainder(long)", byLong, x -> x.a.remainder(BigInteger.valueOf(x.small)));
    rows.object("checkedRemainder(T)", full, x -> Optional.of(x.a.remainder(x.b)));
    rows.object(
        "checkedRemainder(long)",
        byLong,
        x -> Optional.of(x.a.remainder(BigInteger.valueOf(x.small))));
    rows.object("divideAndRemainder(T)", full, x -> x.a.divideAndRemainder(x.b));
    rows.object("floorDiv(T)", full, x -> quotient(x, false));
    rows.object("ceilDiv(T)", full, x -> quotient(x, true));
    rows.object("euclidDiv(T)", full, x -> quotient(x, x.b.signum() < 0));
    rows.object(
        "floorMod(T)",
        full,
        x -> x.b.signum() > 0 ? x.a.mod(x.b) : x.a.negate().mod(x.b.negate()).negate());
    rows.object("euclidMod(T)", full, x -> x.a.mod(x.b.abs()));
    rows.test("isMultipleOf(T)", full, x -> x.a.remainder(x.b).signum() == 0);
    rows.object("nextMultipleOf(T)", ordered, x -> w.exact(x.a.add(x.a.negate().mod(x.b.abs()))));
  }

  private static BigInteger quotient(Operands x, boolean up) {
    if (up == (x.a.signum() != x.b.signum())) {
      return x.a.divide(x.b);
    }
    BigInteger[] both = x.a.divideAndRemainder(x.b);
    return both[1].signum() == 0 ? both[0] : both[0].add(BigInteger.valueOf(up ? 1 : -1));
  }

  private void numberTheory() {
    Shape positive = full.withA(rows.positive(w.full()));
    rows.object("gcd(T)", full, x -> x.a.gcd(x.b));
    rows.object("lcm(T)", halves, x -> w.exact(x.a.divide(x.a.gcd(x.b)).multiply(x.b).abs()));
    rows.object("sqrt()", positive, x -> x.a.sqrt());
    rows.object(
        "sqrtExact()",
        full.withA(halves.a().andThen(a -> a.pow(2))),
        x -> x.a.sqrtAndRemainder()[0]);
    rows.object("root(int)", positive.counting(3, 8), x -> root(x.a, x.n));
    rows.number("log2()", positive, x -> x.a.bitLength() - 1L);
    rows.number("log10()", positive, x -> new BigDecimal(x.a).precision() - 1L);
    rows.number("log(T)", positive.counting(3, 1000), x -> log(x.a, x.b));
    rows.number(
        "log(long)", positive.counting(3, 1000), x -> log(x.a, BigInteger.valueOf(x.small)));
    rows.object("absDiff(T)", ordered, x -> w.exact(x.a.subtract(x.b).abs()));
    rows.object(
        "midpoint(T)",
        full,
        x -> w.signed() ? x.a.add(x.b).divide(TWO) : x.a.add(x.b).shiftRight(1));
    rows.test("isPowerOfTwo()", full, x -> x.a.signum() > 0 && x.a.bitCount() == 1);
    rows.object(
        "nextPowerOfTwo()",
        full.withA(rows.positive(w.full() - 1)),
        x -> ONE.shiftLeft(x.a.subtract(ONE).bitLength()));
    // Apart, since a prime takes so long that a sample's time would tell only how many it met.
    rows.test(
        "isProbablePrime() of odd composites",
        full.withA(positive.a().andThen(ArithmeticBaselines::oddComposite)),
        x -> x.a.isProbablePrime(100));
    rows.test(
        "isProbablePrime() of a prime", full.withA(random -> prime), x -> x.a.isProbablePrime(100));
  }

  private static BigInteger oddComposite(BigInteger near) {
    BigInteger odd = near.setBit(0);
    return odd.isProbablePrime(2) ? oddComposite(odd.subtract(TWO)) : odd;
  }

  private static BigInteger root(BigInteger value, int degree) {
    BigInteger times = BigInteger.valueOf(degree);
    double estimate = Math.pow(value.doubleValue(), 1.0 / degree) * (1 + 1e-12) + 1;
    BigInteger root = new BigDecimal(estimate).toBigInteger();
    while (true) {
      BigInteger next =
          root.multiply(times.subtract(ONE)).add(value.divide(root.pow(degree - 1))).divide(times);
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  private static int log(BigInteger value, BigInteger base) {
    int nearest = (int) (Math.log(value.doubleValue()) / Math.log(base.doubleValue()) + 0.5);
    return base.pow(nearest).compareTo(value) > 0 ? nearest - 1 : nearest;
  }

  private void modular() {
    Shape three = full.withC(rows.positive(w.full()));
    rows.object("addMod(T, T)", three, x -> x.a.add(x.b).mod(x.c));
    rows.object("subtractMod(T, T)", three, x -> x.a.subtract(x.b).mod(x.c));
    rows.object("multiplyMod(T, T)", three, x -> x.a.multiply(x.b).mod(x.c));
    rows.object("modPow(T, T)", three.withB(three.c()), x -> x.a.modPow(x.b, x.c));
    rows.object("negateMod(T)", full.withB(three.c()), x -> x.a.negate().mod(x.b));
    Shape invertible = full.withB(random -> prime);
    rows.object("modInverse(T)", invertible, x -> x.a.modInverse(x.b));
    rows.object("checkedModInverse(T)", invertible, x -> Optional.of(x.a.modInverse(x.b)));
  }
}
