package frozen;

import static io.numlit.Literals.*;

import io.numlit.*;
import io.numlit.wide.*;
import java.io.*;
import java.math.*;
import java.time.Duration;
import java.util.*;
import java.util.function.*;

/**
 * The source of classes.jar, which also holds the generated I7, I100, U200, I320, U1000 and I1337.
 * Its main method wrote values.ser. Neither file is ever made again.
 */
@NumericLiterals
public class Stored {
  static final int DAYS = 10;
  static final long BIG = 1L << 40;
  static final float HALF = 0.5f;
  static final double TENTH = 0.1;
  static final NumericType<BigDecimal> FIVE_DIGITS = NumericType.decimal(new MathContext(5));

  static class Units {
    @Suffix("%")
    static BigDecimal percent(BigDecimal value) {
      return value.movePointLeft(2);
    }
  }

  static <T> T byType(NumericType<T> type) { return lit((1 + Math.sqrt(5)) / 2 * Math.PI); }
  static <T> T byValue(T like) { return lit(3 / 2); }
  static <T> T byArray(T[] like) { return lit(DAYS / 4 + BIG + 'a'); }
  static <T> T byClass(Class<T> type) { return lit(HALF + TENTH + StrictMath.abs(-1)); }
  static <T> T byOperand(T x) { return lit(-val(x) * 7 % 4 - val(x)); }
  static <T> T masks(T x, int n) { return lit((~bits(x) & 0xFFFFFFFF | 1 << n) ^ bits(x) >> 1 ^ bits(x) >>> 2); }
  static BigDecimal operands(int i, long j, float f, double d, char c, String s) { return lit(i + j + f + d + c + val(s)); }
  static <T> T choice(T x, int n) { return lit(switch (n) { case 0 -> val(x); case 1 -> 0.25; default -> n; }); }
  static <T> String order(T x) { return (val(x) == 2) + " " + (val(x) < 3) + " " + (val(x) > 1); }
  static U256 bare(U256 x) { return x.and(0xFFFFFFFF); }

  @NumericLiterals(overflow = Overflow.THROW)
  static String throwing(U8 x) {
    try {
      U8 sum = lit(val(x) + 1);
      return sum.toString();
    } catch (ArithmeticException e) {
      return "overflow";
    }
  }

  @NumericLiterals(precision = 3, rounding = RoundingMode.UP, using = Units.class)
  static BigDecimal annotated() { return lit(val("100%") / 3); }

  static <T> Supplier<T> lambda(NumericType<T> type) { return (Supplier<T> & Serializable) () -> lit(2 / 3); }

  static <T> Supplier<T> local(T like) {
    return new Supplier<T>() { public T get() { return lit(1 / 4); } };
  }

  public static List<Object> results() {
    Object suffixed = lit("42_U256");
    Duration pause = lit(val("1s") + val("200ms"));
    U200 generated = lit((1 << 199) + 1);
    return List.of(
        byType(FIVE_DIGITS), byValue(0f), byValue(0L), byArray(new Double[0]), byClass(BigDecimal.class),
        byOperand(5), masks(U64.of(12), 40), operands(1, 2, 0.1f, 0.2, 'a', "1/4"),
        choice(1.5, 0), choice(1.5, 1), choice(1.5, 9), order(2.0), order(Double.NaN), bare(U256.MAX),
        throwing(U8.MAX), annotated(), lambda(FIVE_DIGITS).get(), local(0f).get(), suffixed, pause,
        generated.toHexString());
  }

  public static void main(String[] args) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream("values.ser"))) {
      out.writeObject(
          new Object[] {
            U8.MAX, I64.MIN, U256.MAX, I1024.MIN, UInt.type(65).max(), SInt.type(72).min(), I7.MIN, I1337.MAX,
            U256.TYPE, SInt.type(72), U200.TYPE, NumericType.of(Float.class), FIVE_DIGITS, lambda(FIVE_DIGITS)
          });
    }
  }
}
