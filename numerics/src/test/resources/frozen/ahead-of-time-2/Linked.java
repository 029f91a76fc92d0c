package frozen;

import static io.numlit.Literals.*;

import io.numlit.*;
import io.numlit.wide.*;
import java.util.List;
import org.hipparchus.dfp.*;

/** Built with --linking ahead-of-time --types UInt,org.hipparchus.dfp.Dfp. */
@NumericLiterals
public class Linked {
  @AnyNumber
  public static double third(double x) {
    return x / 3;
  }

  static <T> T seven(NumericType<T> type) {
    return lit(7);
  }

  public static Object sites() {
    UInt eight = UInt.type(12).of(8);
    Dfp one = new DfpField(16).getOne();
    UInt two = lit(third(val(eight)));
    Dfp part = lit(third(val(one)));
    return List.of(two, part, seven(eight.type()), seven(NumericType.ofValue(one)));
  }
}
