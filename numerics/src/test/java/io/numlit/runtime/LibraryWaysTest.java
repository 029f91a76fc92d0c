package io.numlit.runtime;

import static io.numlit.runtime.TestSite.lit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.numlit.NumericType;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.wide.I256;
import io.numlit.wide.Tracked;
import io.numlit.wide.U256;
import io.numlit.wide.U8;
import io.numlit.wide.UInt;
import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import javax.money.MonetaryException;
import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.decimal4j.immutable.Decimal2f;
import org.decimal4j.mutable.MutableDecimal2f;
import org.hipparchus.analysis.differentiation.FieldGradient;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.Tuple;
import org.javamoney.moneta.Money;
import org.joda.money.BigMoney;
import org.junit.jupiter.api.Test;

/** What the table of {@link ConformanceTest} cannot say about particular libraries. */
class LibraryWaysTest {
  private static final DfpField FIFTY = new DfpField(50);

  @Test
  void amountsInTwoCurrenciesAreUnequalAndUnordered() {
    Object[] amounts = {Money.of(1, "USD"), Money.of(1000, "EUR")};
    assertEquals(1, lit(Money.class, "(== $0 $1)", amounts));
    assertThrows(MonetaryException.class, () -> lit(Money.class, "(cmpl $0 $1)", amounts));
    assertThrows(MonetaryException.class, () -> lit(Money.class, "(max $0 $1)", amounts));
    assertEquals(Money.of(0, "USD"), lit(Money.class, "(min $0 0)", amounts[0]));
  }

  @Test
  void anAmountIsRoundedOnlyAsTheAnnotationSays() {
    BigMoney price = BigMoney.parse("USD 100.00");
    TestSite.of(BigMoney.class, "(/ $0 1.19)").fails("set rounding", price);
    assertEquals(
        BigMoney.parse("USD 84.04"),
        TestSite.of(BigMoney.class, "(/ $0 1.19)").rounding(RoundingMode.UP).call(price));
    TestSite.of(org.joda.money.Money.class, "(* $0 0.0825)").fails("set rounding", price.toMoney());
    TestSite.of(BigMoney.class, "(* $0 $1)")
        .taking(Object.class, BigDecimal.class)
        .fails("null", price, null);
    assertEquals(
        Money.of(new BigDecimal("115.7625"), "USD"),
        TestSite.of(Money.class, "(* $0 (pow 1.05 $1))")
            .taking(Object.class, int.class)
            .call(Money.of(100, "USD"), 3));
  }

  @Test
  void decimal4jRefusesWhatItCannotHoldOrWouldChange() {
    TestSite.of(Decimal2f.class, "0.004").fails("could lose digits");
    TestSite.of(MutableDecimal2f.class, "(+ $0 1)")
        .fails("changes its operand", new MutableDecimal2f(10));
  }

  @Test
  void numbersInsideOthersKeepTheirDigits() {
    FieldGradient<Dfp> x = FieldGradient.variable(1, 0, FIFTY.newDfp(-2));
    FieldGradient<?> square =
        (FieldGradient<?>)
            TestSite.generic("(pow $0 $1)").taking(Object.class, double.class).call(x, 2.0);
    assertEquals(
        List.of(FIFTY.newDfp(4), FIFTY.newDfp(-4)),
        List.of(square.getValue(), square.getPartialDerivative(0)));
    assertEquals(FIFTY.getPi(), ((FieldGradient<?>) TestSite.litLike(x, "PI")).getValue());
    assertEquals(1, TestSite.generic("(cmpl (+ $0 1e-40) $0)").call(x));
    assertThrows(
        ArithmeticException.class, () -> TestSite.generic("(cmpl $0 2)").call(new Tuple(1, 3)));
    assertEquals(1, TestSite.generic("(== $0 1)").call(new Tuple(1, 3)));
  }

  @Test
  void theNegativeZeroIsTheLesser() {
    for (Object[] zeros :
        new Object[][] {
          {new Binary64(0), new Binary64(-0.0)}, {new Binary64(-0.0), new Binary64(0)}
        }) {
      assertEquals(-0.0, ((Binary64) lit(Binary64.class, "(min $0 $1)", zeros)).getReal());
      assertEquals(0.0, ((Binary64) lit(Binary64.class, "(max $0 $1)", zeros)).getReal());
    }
  }

  @Test
  void anExponentMayPassTheIntRange() {
    assertEquals(new Binary64(-1), lit(Binary64.class, "(pow $0 5000000001)", new Binary64(-1)));
    assertEquals(FIFTY.newDfp(-1), TestSite.generic("(pow $0 5000000001)").call(FIFTY.newDfp(-1)));
  }

  @Test
  void fastMathIsLiftedAndStillCalled() {
    assertEquals(
        FIFTY.getPi(),
        TestSite.generic("(* $0 (library.PI))").using(FastMath.class).call(FIFTY.getOne()));
    assertEquals(
        FIFTY.getTwo().sqrt(),
        TestSite.generic("(* $0 (library.sqrt 2))").using(FastMath.class).call(FIFTY.getOne()));
    CallSite site =
        TestSite.generic("(+ (library.tan $0) (library.pow $0 7))").using(FastMath.class).link();
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      double x = random.nextDouble(2);
      assertEquals(FastMath.tan(x) + FastMath.pow(x, 7), TestSite.invoke(site, x));
    }
    assertEquals(
        7L, TestSite.of(Long.class, "(+ (library.round 2.5) 4)").using(FastMath.class).call());
    assertEquals(
        3L,
        TestSite.of(Long.class, "(library.round (library.exp $0))")
            .taking(int.class)
            .using(FastMath.class)
            .call(1));
  }

  @Test
  void aFieldIsAWitness() {
    CallSite site = TestSite.generic("1/3").witness(WitnessKind.FACTORY).link();
    for (DfpField field : List.of(FIFTY, new DfpField(20))) {
      assertEquals(field.getOne().divide(3), TestSite.callUntilCompiled(site, field));
    }
    assertEquals(
        0.5f,
        TestSite.generic("0.5")
            .witness(WitnessKind.ARRAY)
            .call((Object) new Number[][] {{}, null, {null, 1f}}));
  }

  @Test
  void constantsGetThePrecisionOfTheMostPreciseOperand() {
    Apfloat sum =
        (Apfloat)
            TestSite.generic("(+ $0 (* $1 (/ 1.0 3)))").call(new Apint(0), new Apfloat(1, 40));
    assertEquals("3." + "3".repeat(39) + "e-1", sum.toString());
  }

  @Test
  void anApintThatMayStandForAnApfloatIsNotTruncated() {
    TestSite quarter = TestSite.generic("(/ $0 4)");
    assertEquals(new Apint(3), quarter.call(new Apint(12)));
    String message =
        assertThrows(ArithmeticException.class, () -> quarter.call(Apfloat.ONE)).getMessage();
    assertTrue(message.contains("T may be its superclass"), message);
    assertEquals(new Apint(3), TestSite.lit(Apint.class, "(/ $0 4)", new Apint(13)));
    assertEquals(
        new Apint(3),
        TestSite.generic("(/ $0 4)")
            .witness(WitnessKind.NUMERIC_TYPE)
            .call(new Apint(13), NumericType.ofValue(new Apint(1))));
  }

  @Test
  void aFractionGetsPiAtTheSitesPrecision() {
    Aprational one = new Aprational("1");
    assertEquals(
        new Aprational("31416/10000"), TestSite.generic("(* $0 PI)").precision(5).call(one));
    TestSite.generic("(* $0 PI)").fails("set precision", one);
  }

  @Test
  void ta4jKeepsItsPrecisionAndItsNaN() throws ReflectiveOperationException {
    assumeTrue(Runtime.version().feature() >= 21, "ta4j needs Java 21");
    CallSite inverse = TestSite.generic("(/ 1 $0)").link();
    assertEquals(
        "0.14285714", TestSite.callUntilCompiled(inverse, LibraryTypes.num(8, 7)).toString());
    assertEquals(
        "0." + "3".repeat(60),
        TestSite.callUntilCompiled(inverse, LibraryTypes.num(60, 3)).toString());
    assertEquals(
        "0." + "3".repeat(12),
        TestSite.generic("1/3")
            .witness(WitnessKind.FACTORY)
            .call(LibraryTypes.numFactory(12))
            .toString());
    Object factory = LibraryTypes.numFactory(60);
    assertEquals(
        "0." + "3".repeat(32),
        TestSite.generic("(/ $0 3)")
            .call(factory.getClass().getMethod("one").invoke(factory))
            .toString());
    Object nan = TestSite.invoke(inverse, LibraryTypes.num(0, 0));
    assertEquals("NaN", TestSite.invoke(TestSite.generic("(* 100 $0)").link(), nan).toString());
    assertEquals(
        "NaN",
        TestSite.invoke(TestSite.generic("(+ $0 (* 2 $1))").link(), nan, LibraryTypes.num(8, 1))
            .toString());
    assertEquals("5.0", TestSite.litLike(nan, "5").toString());
    assertNotEquals(0, TestSite.generic("(== $0 1.000001)").call(LibraryTypes.num(0, 1)));
  }

  @Test
  void onlyTheResultOfIntegerConstantsHasToFit() {
    BigInteger top = BigInteger.ONE.shiftLeft(256);
    assertEquals(
        U256.of(top.subtract(BigInteger.valueOf((1L << 32) + 977))),
        lit(U256.class, "(- (- (<< 1 #256) (<< 1 #32)) 977)"));
    assertEquals(I256.MIN, lit(I256.class, "(neg (<< 1 #255))"));
    assertEquals(Long.MAX_VALUE, lit(Long.class, "(- (<< 1 #63) 1)"));
    assertEquals(U8.of(127), lit(U8.class, "(/ (* (~ 0) 2) 4)"));
    assertEquals(UInt.type(7).max(), TestSite.litLike(UInt.type(7).one(), "(- (pow 2 7) 1)"));
    TestSite.of(U8.class, "(<< (~ 0) #1)").fails("does not fit");
    TestSite.of(U256.class, "(+ (- (<< 1 #256) 1) 1)").fails("does not fit");
    Tracked<U8> tracked = Tracked.of(U8.ONE);
    TestSite.generic("(+ $0 (+ 200 100))").fails("overflows", tracked);
    assertTrue(((Tracked<?>) TestSite.generic("(+ $0 255)").call(tracked)).overflowed());
  }
}
