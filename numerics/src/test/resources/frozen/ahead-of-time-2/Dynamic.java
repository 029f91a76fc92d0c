package frozen;

import static io.numlit.Literals.*;

import io.numlit.*;
import io.numlit.wide.*;
import java.util.List;
import org.hipparchus.dfp.*;

/** Built in the default mode against Linked. */
@NumericLiterals
public class Dynamic {
  static <T> T byType(NumericType<T> type) {
    return lit(Linked.third(7));
  }

  static <T> T byValue(T x) {
    return lit(Linked.third(val(x)));
  }

  public static Object calls() {
    Dfp one = new DfpField(20).getOne();
    return List.of(
        byType(UInt.type(5)),
        byValue(UInt.type(70).of(9)),
        byType(NumericType.ofValue(one)),
        byValue(one));
  }
}
