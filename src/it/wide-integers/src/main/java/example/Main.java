package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;
import io.numlit.wide.U128;
import io.numlit.wide.U256;
import io.numlit.wide.U64;

public final class Main {
  private Main() {}

  @NumericLiterals
  public static void main(String[] args) {
    U64 small = lit(2e18);
    U128 avogadro = lit(6.02214076e23);
    U256 prime = lit((1 << 255) - 19);
    System.out.println("sqrt(" + small + ") = " + AnyWidth.squareRoot(small));
    System.out.println("sqrt(" + avogadro + ") = " + AnyWidth.squareRoot(avogadro));
    System.out.println("sqrt(" + prime + ") = " + AnyWidth.squareRoot(prime));

    Pool pool = new Pool(lit(1_250.5e18), lit(4_000_000e18));
    U256 paid = pool.quote(lit(1.5e18));
    System.out.println("1.5 tokens buy " + paid.toBigDecimal().movePointLeft(18));
  }
}
