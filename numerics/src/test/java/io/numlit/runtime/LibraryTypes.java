package io.numlit.runtime;

import ch.obermuhlner.math.big.BigFloat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import javax.money.MonetaryAmount;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.field.FP64;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.quaternion.Quaternion;
import org.apache.tuweni.units.bigints.UInt256;
import org.apache.tuweni.units.bigints.UInt32;
import org.apache.tuweni.units.bigints.UInt384;
import org.apache.tuweni.units.bigints.UInt64;
import org.apache.tuweni.units.ethereum.Gas;
import org.apache.tuweni.units.ethereum.Wei;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.decimal4j.api.Decimal;
import org.decimal4j.factory.Factories;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.FDSFactory;
import org.hipparchus.analysis.differentiation.FieldGradient;
import org.hipparchus.analysis.differentiation.FieldUnivariateDerivative1;
import org.hipparchus.analysis.differentiation.FieldUnivariateDerivative2;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.analysis.differentiation.SparseGradient;
import org.hipparchus.analysis.differentiation.UnivariateDerivative1;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.FieldComplex;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.util.BigReal;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.FieldTuple;
import org.hipparchus.util.Tuple;
import org.javamoney.moneta.FastMoney;
import org.javamoney.moneta.Money;
import org.javamoney.moneta.RoundedMoney;
import org.joda.money.BigMoney;
import org.joda.money.CurrencyUnit;

/** The number types of other libraries, each made and read only through its library's own API. */
final class LibraryTypes {
  /**
   * One type.
   *
   * @param able the groups of {@link ConformanceTest} that must give a value, and not a refusal
   * @param error how far a value may be from the exact one
   */
  record Row(
      String name,
      String able,
      String error,
      IntFunction<Object> make,
      Function<Object, Object> read) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final String ALL =
      "sum scale divide add rate ratio product power inverse root order";
  private static final String RATIONAL = ALL.replace(" root", "");
  private static final String UNORDERED = ALL.replace(" order", "");
  private static final String WHOLE = "sum scale add product power order";
  private static final String SCALED = "sum scale rate ratio product";
  private static final String AMOUNT = "sum scale divide rate order";
  private static final String DOUBLE = "1e-13";
  private static final String FIFTY = "1e-44";

  private final List<Row> rows = new ArrayList<>();

  static List<Row> all() {
    LibraryTypes types = new LibraryTypes();
    types.hipparchus();
    types.commonsNumbers();
    types.commonsMath();
    types.tuweni();
    types.arbitraryPrecision();
    types.decimal4j();
    types.money();
    return types.rows;
  }

  @SuppressWarnings("unchecked") // A row reads only what its own type gives.
  private <T> void add(
      String name, String able, String error, IntFunction<T> make, Function<T, Object> read) {
    rows.add(new Row(name, able, error, make::apply, value -> read.apply((T) value)));
  }

  private void hipparchus() {
    DfpField field = new DfpField(56);
    DSFactory structures = new DSFactory(1, 2);
    FDSFactory<Dfp> fieldStructures = new FDSFactory<>(field, 1, 1);
    add("Binary64", ALL, DOUBLE, Binary64::new, Binary64::getReal);
    add("Complex", UNORDERED, DOUBLE, n -> new Complex(n), Complex::getReal);
    add("Dfp", ALL, FIFTY, field::newDfp, Dfp::toString);
    add("Gradient", ALL, DOUBLE, n -> Gradient.variable(1, 0, n), Gradient::getValue);
    add(
        "SparseGradient",
        ALL,
        DOUBLE,
        n -> SparseGradient.createVariable(0, n),
        SparseGradient::getValue);
    add("DerivativeStructure", ALL, DOUBLE, n -> structures.variable(0, n), x -> x.getValue());
    add(
        "UnivariateDerivative1",
        ALL,
        DOUBLE,
        n -> new UnivariateDerivative1(n, 1),
        x -> x.getValue());
    add(
        "UnivariateDerivative2",
        ALL,
        DOUBLE,
        n -> new UnivariateDerivative2(n, 1, 0),
        x -> x.getValue());
    add("Tuple", ALL, DOUBLE, n -> new Tuple(n, n), x -> x.getComponent(1));
    add(
        "FieldTuple",
        ALL,
        FIFTY,
        n -> new FieldTuple<>(field.newDfp(n), field.newDfp(n)),
        x -> x.getComponent(1));
    add(
        "FieldComplex",
        UNORDERED,
        FIFTY,
        n -> new FieldComplex<>(field.newDfp(n)),
        x -> x.getRealPart());
    add(
        "FieldGradient",
        ALL,
        FIFTY,
        n -> FieldGradient.variable(1, 0, field.newDfp(n)),
        x -> x.getValue());
    add(
        "FieldDerivativeStructure",
        ALL,
        FIFTY,
        n -> fieldStructures.variable(0, field.newDfp(n)),
        x -> x.getValue());
    add(
        "FieldUnivariateDerivative1",
        ALL,
        FIFTY,
        n -> new FieldUnivariateDerivative1<>(field.newDfp(n), field.getOne()),
        x -> x.getValue());
    add(
        "FieldUnivariateDerivative2",
        ALL,
        FIFTY,
        n -> new FieldUnivariateDerivative2<>(field.newDfp(n), field.getOne(), field.getZero()),
        x -> x.getValue());
    add(
        "Fraction",
        RATIONAL,
        "0",
        n -> new org.hipparchus.fraction.Fraction(n),
        x -> BigFraction.of(x.getNumerator(), x.getDenominator()));
    add(
        "BigFraction",
        RATIONAL,
        "0",
        n -> new org.hipparchus.fraction.BigFraction(n),
        x -> BigFraction.of(x.getNumerator(), x.getDenominator()));
    add(
        "BigReal",
        RATIONAL.replace(" ratio", ""),
        FIFTY,
        n -> new BigReal(n),
        BigReal::bigDecimalValue);
    add(
        "Quaternion",
        SCALED,
        DOUBLE,
        n -> new org.hipparchus.complex.Quaternion(n, 0, 0, 0),
        x -> x.getQ0());
  }

  private void commonsNumbers() {
    add("Numbers DD", RATIONAL, "1e-28", n -> DD.of(n), DD::bigDecimalValue);
    add("Numbers FP64", RATIONAL, DOUBLE, FP64::of, FP64::doubleValue);
    add("Numbers BigFraction", RATIONAL, "0", n -> BigFraction.of(n), x -> x);
    add(
        "Numbers Fraction",
        RATIONAL,
        "0",
        n -> org.apache.commons.numbers.fraction.Fraction.of(n),
        x -> BigFraction.of(x.getNumerator(), x.getDenominator()));
    add(
        "Numbers Complex",
        UNORDERED,
        DOUBLE,
        n -> org.apache.commons.numbers.complex.Complex.ofCartesian(n, 0),
        x -> x.getReal());
    add(
        "Numbers Quaternion",
        SCALED + " divide",
        DOUBLE,
        n -> Quaternion.of(n, 0, 0, 0),
        Quaternion::getW);
  }

  private void commonsMath() {
    org.apache.commons.math3.dfp.DfpField field = new org.apache.commons.math3.dfp.DfpField(56);
    add(
        "Math3 Decimal64",
        ALL,
        DOUBLE,
        n -> new org.apache.commons.math3.util.Decimal64(n),
        x -> x.getReal());
    add(
        "Math3 Complex",
        UNORDERED,
        DOUBLE,
        n -> new org.apache.commons.math3.complex.Complex(n),
        x -> x.getReal());
    add("Math3 Dfp", ALL, FIFTY, field::newDfp, Object::toString);
    add(
        "Math3 DerivativeStructure",
        ALL,
        DOUBLE,
        n ->
            new org.apache.commons.math3.analysis.differentiation.DerivativeStructure(
                1, 1, 0, (double) n),
        x -> x.getValue());
    add(
        "Math3 SparseGradient",
        ALL,
        DOUBLE,
        n -> org.apache.commons.math3.analysis.differentiation.SparseGradient.createVariable(0, n),
        x -> x.getValue());
    add(
        "Math3 Fraction",
        RATIONAL,
        "0",
        n -> new org.apache.commons.math3.fraction.Fraction(n),
        x -> BigFraction.of(x.getNumerator(), x.getDenominator()));
    add(
        "Math3 BigFraction",
        RATIONAL,
        "0",
        n -> new org.apache.commons.math3.fraction.BigFraction(n),
        x -> BigFraction.of(x.getNumerator(), x.getDenominator()));
    add(
        "Math3 BigReal",
        RATIONAL.replace(" ratio", ""),
        FIFTY,
        n -> new org.apache.commons.math3.util.BigReal(n),
        x -> x.bigDecimalValue());
    add(
        "Math3 Quaternion",
        SCALED,
        DOUBLE,
        n -> new org.apache.commons.math3.complex.Quaternion(n, 0, 0, 0),
        x -> x.getQ0());
  }

  private void tuweni() {
    add("UInt32", WHOLE, "0", n -> UInt32.valueOf(n), UInt32::toBigInteger);
    add("UInt64", WHOLE, "0", n -> UInt64.valueOf(n), UInt64::toBigInteger);
    add("UInt256", WHOLE, "0", n -> UInt256.valueOf(n), UInt256::toBigInteger);
    add("UInt384", WHOLE, "0", n -> UInt384.valueOf(n), UInt384::toBigInteger);
    add("Wei", WHOLE, "0", n -> Wei.valueOf(n), Wei::toBigInteger);
    add("Gas", "sum order", "0", n -> Gas.valueOf(n), Gas::toLong);
  }

  private void arbitraryPrecision() {
    add("Apfloat", ALL, FIFTY, n -> new Apfloat(n, 50), Object::toString);
    add("Apcomplex", UNORDERED, FIFTY, n -> new Apcomplex(new Apfloat(n, 50)), Apcomplex::real);
    add(
        "Aprational",
        RATIONAL,
        "0",
        n -> new Aprational(new Apint(n)),
        x -> BigFraction.of(x.numerator().toBigInteger(), x.denominator().toBigInteger()));
    add("Apint", WHOLE, "0", n -> new Apint(n), Apint::toBigInteger);
    add("BigFloat", RATIONAL, FIFTY, n -> BigFloat.context(50).valueOf(n), BigFloat::toBigDecimal);
  }

  private void decimal4j() {
    // With 17 places the larger results overflow, and with 18 the operands would.
    for (int scale = 0; scale <= 17; scale++) {
      var factory = Factories.getDecimalFactory(scale);
      String able =
          scale > 16 ? "" : scale == 0 ? WHOLE : ALL.replace(" ratio", "").replace(" root", "");
      String halfAStep = "5e-" + (scale + 1);

      add("Decimal" + scale + "f", able, halfAStep, n -> factory.valueOf(n), Decimal::toBigDecimal);
      add(
          "MutableDecimal" + scale + "f",
          "order",
          halfAStep,
          n -> factory.newMutable().set(n),
          Decimal::toBigDecimal);
    }
  }

  private void money() {
    Function<MonetaryAmount, Object> amount = x -> x.getNumber().numberValue(BigDecimal.class);
    add(
        "Joda BigMoney",
        AMOUNT + " ratio",
        "1e-30",
        n -> BigMoney.of(CurrencyUnit.USD, BigDecimal.valueOf(n * 100L, 2)),
        BigMoney::getAmount);
    add(
        "Joda Money",
        AMOUNT + " ratio",
        "0.005",
        n -> org.joda.money.Money.ofMajor(CurrencyUnit.USD, n),
        x -> x.getAmount());
    add("Moneta Money", AMOUNT + " ratio", "1e-30", n -> Money.of(n, "USD"), amount::apply);
    add("FastMoney", AMOUNT, "0", n -> FastMoney.of(n, "USD"), amount::apply);
    add("RoundedMoney", AMOUNT, "0.005", n -> RoundedMoney.of(n, "USD"), amount::apply);
  }

  /** ta4j needs Java 21, so it is reached by reflection. */
  static List<Row> ta4j() {
    return List.of(
        new Row("DoubleNum", ALL, DOUBLE, n -> num(0, n), Object::toString),
        new Row("DecimalNum", ALL.replace(" root", ""), FIFTY, n -> num(50, n), Object::toString));
  }

  /** Returns a DecimalNum with so many digits, or for 0 a DoubleNum. */
  static Object num(int digits, int value) {
    try {
      Object factory = numFactory(digits);
      return factory.getClass().getMethod("numOf", Number.class).invoke(factory, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("ta4j", e);
    }
  }

  static Object numFactory(int digits) throws ReflectiveOperationException {
    return digits == 0
        ? Class.forName("org.ta4j.core.num.DoubleNumFactory").getMethod("getInstance").invoke(null)
        : Class.forName("org.ta4j.core.num.DecimalNumFactory")
            .getMethod("getInstance", int.class)
            .invoke(null, digits);
  }
}
