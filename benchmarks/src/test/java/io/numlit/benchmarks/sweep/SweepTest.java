package io.numlit.benchmarks.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.wide.IntType;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SweepTest {
  @Test
  void everyOperationHasABaselineThatGivesItsResults() throws Throwable {
    for (IntType<?> type : Sweep.TYPES) {
      List<Contest> contests = Contest.all(type);
      for (Contest contest : contests) {
        contest.check(contest.operands(8));
      }
      assertEquals(
          Calls.operations().keySet(),
          contests.stream().map(contest -> contest.row().signature()).collect(Collectors.toSet()));
    }
  }
}
