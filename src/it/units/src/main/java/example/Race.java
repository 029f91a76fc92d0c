package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import java.time.Duration;
import java.util.UUID;

@NumericLiterals(using = Units.class)
final class Race {
  static final UUID ID = lit("123e4567-e89b-12d3-a456-426614174000");
  static final Port TIMING_PORT = lit(8443);
  static final Length COURSE = lit("42.195_km");
  static final Duration CUT_OFF = lit(val("6h") + val("30min") + val("200ms"));

  private Race() {}

  static Length leftAfterLastWaterStop() {
    return lit(val(COURSE) - val("25 miles") - val("150m"));
  }
}
