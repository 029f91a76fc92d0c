package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RaceTest {
  @Test
  void suffixesChooseTheUnit() {
    assertEquals("42195 m", Race.COURSE.toString());
    assertEquals("1811.4 m", Race.leftAfterLastWaterStop().toString());
    assertEquals(Duration.ofHours(6).plusMinutes(30).plusMillis(200), Race.CUT_OFF);
  }

  @Test
  void domainTypesTakeLiterals() {
    assertEquals(new Port(8443), Race.TIMING_PORT);
    assertEquals(new UUID(0x123e4567e89b12d3L, 0xa456426614174000L), Race.ID);
  }
}
