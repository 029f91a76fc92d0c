package example.library;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;

public final class Interest {
  private Interest() {}

  @NumericLiterals
  public static <T extends Number> T afterOneYear(T amount) {
    return lit(val(amount) * 1.05000000000000000001);
  }
}
