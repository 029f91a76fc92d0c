package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;
import java.math.BigDecimal;

/** Nothing is wrong here, but a build that fails changes no class file at all. */
@NumericLiterals
final class Correct {
  BigDecimal price = lit(1.10);
}
