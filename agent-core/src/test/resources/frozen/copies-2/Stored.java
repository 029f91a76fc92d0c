package demo;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import io.numlit.Overflow;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The source of classes.jar, whose primitive copies use all of the copy format. */
@NumericLiterals(overflow = Overflow.THROW)
public class Stored {
  private static boolean inCopy;

  private static void note() {
    inCopy = Arrays.toString(new Throwable().getStackTrace()).contains("numlit$enter$");
  }

  static <T> T grow(NumericType<T> type, int rounds) {
    T x = lit(1);
    for (int i = 0; i < rounds; i++) {
      note();
      x = lit((val(x) * 9 - 1) / 2 + 3);
    }
    return x;
  }

  static <T> Supplier<T> sum(List<T> terms) {
    return () -> {
      T sum = terms.get(0);
      for (int i = 1; i < terms.size(); i++) {
        note();
        sum = lit(val(sum) + val(terms.get(i)));
      }
      return sum;
    };
  }

  private static String show(Supplier<?> work) {
    try {
      return work.get() + (inCopy ? " copy" : " sites");
    } catch (ArithmeticException e) {
      return e.getMessage()
          + " in "
          + Arrays.stream(e.getStackTrace())
              .filter(frame -> frame.getMethodName().matches("grow|numlit.*"))
              .map(StackTraceElement::getMethodName)
              .toList();
    }
  }

  public static List<String> run() {
    return List.of(
        show(() -> grow(NumericType.of(Double.class), 3)),
        show(() -> grow(NumericType.of(Float.class), 3)),
        show(() -> grow(NumericType.of(Long.class), 3)),
        show(() -> grow(NumericType.of(Short.class), 3)),
        show(() -> grow(NumericType.of(Integer.class), 30)),
        show(sum(List.of(1, 2, 3))));
  }
}
