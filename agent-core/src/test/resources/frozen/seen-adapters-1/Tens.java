package frozen;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.Literal;
import io.numlit.NumericAdapter;
import io.numlit.NumericLiterals;

/** Linked ahead of time for Short, with its adapter registered. */
public class Tens {
  public static class Adapter implements NumericAdapter<Short> {
    @Override
    public Class<Short> valueClass() {
      return Short.class;
    }

    @Override
    public Short from(Literal literal) {
      return (short) (10 * literal.toLongExact());
    }
  }

  @NumericLiterals
  public static <T> T next(T x) {
    return lit(val(x) + 1);
  }
}
