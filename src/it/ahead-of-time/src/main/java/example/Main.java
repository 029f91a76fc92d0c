package example;

import static io.numlit.Literals.bits;
import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.AnyNumber;
import io.numlit.NumericLiterals;
import io.numlit.Overflow;
import io.numlit.wide.U256;
import io.numlit.wide.UInt;
import java.math.BigDecimal;

/** Each kind of site, in {@code BigDecimal}, {@code U256} and a type of the program's own. */
@NumericLiterals
public final class Main {
  private Main() {}

  /** Serves the types that the POM lists. */
  static <T> T withFee(T amount) {
    return lit(val(amount) + 5);
  }

  @AnyNumber
  static double compound(double capital, double rate, int years) {
    for (int year = 0; year < years; year++) {
      capital *= 1 + rate;
    }
    return capital;
  }

  @NumericLiterals(precision = 30)
  static BigDecimal share(BigDecimal total, int people) {
    return lit(val(total) / people);
  }

  @NumericLiterals(overflow = Overflow.THROW)
  static Money twice(Money amount) {
    return lit(val(amount) + val(amount));
  }

  static Money dollars(int count) {
    return lit(count);
  }

  public static void main(String[] args) {
    BigDecimal price = lit(0.1 + 0.2);
    BigDecimal grown = lit(compound(val(price), 0.05, 3));
    System.out.println(price + " " + withFee(price) + " " + share(price, 7) + " " + grown);

    U256 wei = lit(1e30);
    U256 square = lit(bits(wei) * bits(wei) / 7);
    System.out.println(withFee(wei) + " " + square + " " + wei.multiply(3));

    Money fee = lit(5);
    System.out.println(fee + ", " + withFee(fee) + ", " + dollars(12) + ", " + (val(fee) > 4.99));

    Money most = lit(90_000_000_000_000_000L);
    try {
      System.out.println(twice(most));
    } catch (ArithmeticException e) {
      System.out.println("too much");
    }
    System.out.println(withFee(0.25) + " " + withFee(UInt.type(12).of(4094)));
  }
}
