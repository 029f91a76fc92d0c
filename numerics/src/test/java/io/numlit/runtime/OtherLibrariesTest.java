package io.numlit.runtime;

import static io.numlit.runtime.TestSite.lit;
import static io.numlit.runtime.TestSite.litLike;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.NumericType;
import io.numlit.Suffix;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.tuweni.units.bigints.UInt256;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.differentiation.FieldGradient;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.util.Binary64;
import org.junit.jupiter.api.Test;

class OtherLibrariesTest {
  private static final String PI =
      "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899";
  private static final DfpField SIXTY = new DfpField(60);

  static final class Imaginary {
    @Suffix("i")
    static Complex of(double value) {
      return Complex.ofCartesian(0, value);
    }
  }

  @Test
  void dfpGetsEveryDigitAtItsOwnPrecision() {
    CallSite third = TestSite.generic("1/3").witness(WitnessKind.VALUE).link();
    for (DfpField field : List.of(new DfpField(20), SIXTY)) {
      assertEquals(field.getOne().divide(3), TestSite.callUntilCompiled(third, field.getOne()));
      assertEquals(field.newDfp(PI), litLike(field.getOne(), "PI"));
      assertEquals(field.getOne().divide(10), litLike(field.getOne(), "0.1"));
    }
    assertEquals(
        SIXTY.newDfp("0.1"),
        TestSite.generic("$0")
            .taking(double.class)
            .witness(WitnessKind.VALUE)
            .call(0.1, SIXTY.getOne()));
    assertEquals(SIXTY.newDfp("0.1"), NumericType.ofValue(SIXTY.getOne()).parse("0.1"));
    TestSite.generic("abc").witness(WitnessKind.VALUE).fails("not a number", SIXTY.getOne());
    TestSite.generic("(* 1e99999 1e99999)").witness(WitnessKind.VALUE).fails("Dfp", SIXTY.getOne());
    TestSite.generic("(+ $0 $1)").fails("two types", SIXTY.getOne(), new DfpField(20).getOne());
    TestSite.of(Dfp.class, "1").fails("depend on an instance");
  }

  @Test
  void dfpConstantsFollowAChangeOfRoundingMode() {
    DfpField field = new DfpField(20);
    CallSite site = TestSite.generic("(/ 2 3)").witness(WitnessKind.VALUE).link();
    Object nearest = TestSite.callUntilCompiled(site, field.getOne());
    field.setRoundingMode(DfpField.RoundingMode.ROUND_DOWN);
    assertNotEquals(nearest.toString(), TestSite.invoke(site, field.getOne()).toString());
  }

  @Test
  void aWideTypeWithOnlyADoubleFactoryStillGetsEveryDigit() {
    Object made = litLike(FieldGradient.variable(1, 0, SIXTY.getOne()), "-0.1");
    assertEquals(SIXTY.newDfp("-0.1"), ((FieldGradient<?>) made).getValue());
  }

  @Test
  void derivativesKeepTheirSize() {
    CallSite site =
        TestSite.generic("(+ (* 0.1 (pow $0 2)) (* $1 PI))").taking(Object.class, int.class).link();
    for (int size = 1; size <= 3; size++) {
      Gradient x = Gradient.variable(size, 0, 3);
      assertEquals(x.pow(2).multiply(0.1).add(2 * Math.PI), TestSite.callUntilCompiled(site, x, 2));
      DerivativeStructure y = new DSFactory(size, 2).variable(0, 3);
      assertEquals(0.2, ((DerivativeStructure) TestSite.invoke(site, y, 2)).getAllDerivatives()[2]);
    }
    assertEquals(
        NumericType.ofValue(Gradient.constant(2, 1)), NumericType.ofValue(Gradient.constant(2, 5)));
    assertNotEquals(
        NumericType.ofValue(Gradient.constant(2, 1)), NumericType.ofValue(Gradient.constant(3, 1)));
    assertThrows(IllegalArgumentException.class, () -> NumericType.of(Gradient.class));
  }

  @Test
  void doubleDoubleGetsBothHalves() {
    assertEquals(DD.from(new BigDecimal("0.1")), lit(DD.class, "0.1"));
    assertEquals(DD.from(new BigDecimal(PI)), lit(DD.class, "PI"));
    assertEquals(
        DD.from(BigDecimal.ONE.divide(BigDecimal.valueOf(3), new MathContext(60))),
        lit(DD.class, "1/3"));
    assertEquals(DD.of(0.1), TestSite.of(DD.class, "$0").taking(double.class).call(0.1));
    assertEquals(1, lit(DD.class, "(cmpl $0 1)", DD.ofSum(1, 1e-30)));
    assertEquals(DD.ONE, lit(DD.class, "(min $0 1)", DD.of(2)));
    TestSite.of(DD.class, "1e400").fails("finite");
    TestSite.of(DD.class, "(sin 1)").fails("DD has no function sin");
  }

  @Test
  void fractionsAreExact() {
    assertEquals(BigFraction.of(1, 10), lit(BigFraction.class, "0.1"));
    assertEquals(BigFraction.of(-35, 384), lit(BigFraction.class, "-35/384"));
    assertEquals(BigFraction.of(1, 9), lit(BigFraction.class, "(pow 3 -2)"));
    assertEquals(
        BigFraction.of(1, 10), TestSite.of(BigFraction.class, "$0").taking(double.class).call(0.1));
    TestSite.of(BigFraction.class, "$0").taking(double.class).fails("finite", Double.NaN);
    TestSite.of(BigFraction.class, "(pow 10 1e9)").fails("1,000,000 digits");
    assertTrue(
        TestSite.of(BigFraction.class, "PI")
            .problems(BigFraction.class)
            .get(0)
            .contains("precision"));
  }

  @Test
  void complexNumbersAreEqualOrNotButUnordered() {
    assertEquals(
        Complex.ofCartesian(1, 2),
        TestSite.of(Complex.class, "(+ 1 2i)").using(Imaginary.class).call());
    assertEquals(Complex.ofCartesian(-1, 0), lit(Complex.class, "(pow $0 2)", Complex.I));
    assertEquals(
        org.hipparchus.complex.Complex.valueOf(0.1),
        lit(org.hipparchus.complex.Complex.class, "0.1"));
    for (Object zero :
        List.of(Complex.ofCartesian(-0.0, 0), org.hipparchus.complex.Complex.valueOf(0, -0.0))) {
      assertEquals(0, TestSite.generic("(== $0 0)").call(zero));
      assertEquals(1, TestSite.generic("(== $0 1)").call(zero));
      TestSite.generic("(cmpl $0 0)").fails("no order", zero);
    }
  }

  @Test
  void floatingTypesCompareAsDoublesDo() {
    List<Function<Double, Object>> types =
        List.of(x -> DD.of(x), Binary64::new, SIXTY::newDfp, x -> Gradient.variable(1, 0, x));
    double[] values = {
      Double.NaN, Double.NEGATIVE_INFINITY, -1, -0.0, 0, 2, Double.POSITIVE_INFINITY
    };
    CallSite less = TestSite.generic("(cmpl $0 $1)").link();
    CallSite greater = TestSite.generic("(cmpg $0 $1)").link();
    CallSite equal = TestSite.generic("(== $0 $1)").link();
    for (Function<Double, Object> type : types) {
      for (double a : values) {
        for (double b : values) {
          Object[] pair = {type.apply(a), type.apply(b)};
          String what = pair[0].getClass() + " " + a + " " + b;
          assertEquals(a > b, (int) TestSite.invoke(less, pair) > 0, what);
          assertEquals(a >= b, (int) TestSite.invoke(less, pair) >= 0, what);
          assertEquals(a <= b, (int) TestSite.invoke(greater, pair) <= 0, what);
          assertEquals(a == b, (int) TestSite.invoke(equal, pair) == 0, what);
        }
      }
    }
    assertEquals(new Binary64(1 / 3.0), lit(Binary64.class, "1/3"));
  }

  @Test
  void tuweniWrapsOnlyWithVariables() {
    assertEquals(
        UInt256.valueOf(BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(19))),
        lit(UInt256.class, "(- (<< 1 #255) 19)"));
    assertEquals(UInt256.ZERO, lit(UInt256.class, "(+ $0 1)", UInt256.MAX_VALUE));
    assertEquals(UInt256.valueOf(3), lit(UInt256.class, "(% (>>> $0 #1) 4)", UInt256.MAX_VALUE));
    assertEquals(1, Integer.signum((int) lit(UInt256.class, "(cmpl $0 1)", UInt256.MAX_VALUE)));
    for (String refused :
        List.of("-1", "1.5", "1e78", "(- 0 1)", "(* 1e70 1e70)", "(<< 1 #256)", "(pow 2 256)")) {
      TestSite.of(UInt256.class, refused).fails("UInt256");
    }
  }
}
