package io.numlit.runtime.decimal;

import java.math.MathContext;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds numlit-decimal-math beside this library, when the first of its functions is called. */
final class DecimalService {
  /** A shaded jar may lack the service's file. A tool that moves the class also edits this name. */
  private static final String PROVIDER = "io.numlit.decimal.DecimalMath";

  private static volatile @Nullable DecimalFunctions found;

  private DecimalService() {}

  /** The function's name and the context serve only to say what is missing. */
  static DecimalFunctions get(String function, MathContext context) {
    DecimalFunctions functions = found;
    if (functions == null) {
      functions = find();
      if (functions == null) {
        throw new ArithmeticException(
            "BigDecimal has "
                + function
                + " only with numlit-decimal-math; add the dependency io.numlit:numlit-decimal-math, in compile scope"
                + (context.getPrecision() == 0 ? ", and " + DecimalRounding.SET_PRECISION : ""));
      }
      found = functions;
    }
    return functions;
  }

  private static @Nullable DecimalFunctions find() {
    // The thread's context loader may belong to another application, with its own numlit.
    ClassLoader loader = DecimalService.class.getClassLoader();
    DecimalFunctions declared =
        ServiceLoader.load(DecimalFunctions.class, loader).findFirst().orElse(null);
    if (declared != null) {
      return declared;
    }
    try {
      return Class.forName(PROVIDER, true, loader)
          .asSubclass(DecimalFunctions.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }
}
