package example;

import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;

@NumericLiterals
public final class Main {
  public static void main(String[] args) {
    if (val(Half.VALUE) != 0.5) {
      throw new AssertionError(Half.VALUE);
    }
  }
}
