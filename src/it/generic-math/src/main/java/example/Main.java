package example;

import io.numlit.NumericType;
import java.math.MathContext;
import java.util.Locale;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println("Error against the closed form");
    System.out.println("                golden ratio  mass matrix  Dormand-Prince");
    print("Float", Errors.of(NumericType.of(Float.class), "1e-7"));
    print("Double", Errors.of(NumericType.of(Double.class), "1e-15"));
    print("BigDecimal(50)", Errors.of(NumericType.decimal(new MathContext(50)), "1e-22"));
  }

  private static void print(String type, Errors errors) {
    System.out.printf(
        Locale.ROOT,
        "%-14s %13.1e %12.1e %15.1e%n",
        type,
        errors.goldenRatio(),
        errors.massMatrix(),
        errors.dormandPrince());
  }
}
