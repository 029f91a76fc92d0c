package frozen;

import static io.numlit.Literals.*;

import io.numlit.*;
import io.numlit.wide.U256;
import java.math.*;
import java.util.*;
import org.hipparchus.Field;
import org.hipparchus.fraction.*;
import org.hipparchus.util.FastMath;

/** This and Formulas are the source of classes.jar, which is never made again. */
@NumericLiterals
public class Callers {
  public static List<Object> twins() {
    List<Object> all = new ArrayList<>();
    BigFraction[] row = {BigFraction.ONE_HALF};
    BigFraction[][] arrays = lits(Formulas.arrays(vals(row)));
    Formulas.Curve line = new Formulas.Line();
    U256[] wide = {U256.of(12)};
    all.add(Literals.<BigFraction>lit(Formulas.scalars(1 / 2, 3, 4, 0.25f, "label")));
    all.add(Formulas.questions(val(row[0]) - 4));
    all.add(Arrays.deepToString(arrays));
    Formulas.arrays(vals(row));
    all.add(row[0]);
    all.add(Literals.<BigFraction>lit(1 + line.at(1)));
    all.add(Literals.<Double>lit(line.at(3)));
    all.add(functions(NumericType.decimal(new MathContext(20))));
    all.add(Literals.<U256>lit(Formulas.whole(bits(wide), 100)));
    return all;
  }

  static <T> T functions(NumericType<T> type) {
    return lit(Formulas.functions(4));
  }

  public static BigDecimal refusedConstant() {
    return lit(Formulas.guarded(-1));
  }

  public static BigFraction refusedLambda() {
    return at(x -> x);
  }

  public static BigFraction inherited() {
    return at(new Formulas.Line() {});
  }

  static BigFraction at(Formulas.Curve curve) {
    return lit(curve.at(1));
  }

  /** What format 2 adds to the sites of lit. */
  public static List<Object> sites() {
    return List.of(
        Literals.<Double>lit(FastMath.abs(-FastMath.PI)),
        byFactory(BigFractionField.getInstance()),
        byRows(new Float[][] {{}, {1f}}),
        scaled(BigFraction.ONE_THIRD, new BigDecimal("0.5"), BigInteger.TEN),
        roundedAsGiven());
  }

  static <T extends org.hipparchus.FieldElement<T>> T byFactory(Field<T> field) {
    return lit(1 / 7);
  }

  static <T> T byRows(T[][] rows) {
    return lit(1 / 4);
  }

  static BigFraction scaled(BigFraction x, BigDecimal rate, BigInteger count) {
    return lit(val(x) * val(rate) * val(count));
  }

  @NumericLiterals(precision = 3, rounding = RoundingMode.DOWN)
  static BigDecimal roundedAsGiven() {
    return lit(2 / 3);
  }
}
