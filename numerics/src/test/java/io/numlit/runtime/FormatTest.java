package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.LiteralException;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatTest {
  /** Stored in users' jars: this text must be read for ever. */
  private static final String FROZEN =
      "12:8:Foo.javagtn1:w34:9:HALF_EVEN?0:3:+2:-2:*2:/2:%2:N1:a1:w3:1/3c97:i-1:j2:f1056964608:&2:|2:^2:~1:d4602678819172646912:<2:>2:U2:k2:PIa1:a1:a1:m3:sin1:a1:s3:cos1:a1:=2:L2:a1:a1:G2:a1:a1:";

  private static final Site SAMPLE =
      TestSite.generic(
              "(? 0 (+ (- (* (/ (% (neg $1) 1/3) 'a') #-1) #2L) #0.5f) (& (| (^ (~ #0.5) (<< (>> (>>> PI $1) $1) $1)) (sin $1)) (strict.cos $1)) (== (cmpl $1 $1) (cmpg $1 $1)))")
          .witness(WitnessKind.NUMERIC_TYPE)
          .throwing()
          .precision(34)
          .site();

  @Test
  void formatOneIsFrozen() {
    assertEquals(FROZEN, SAMPLE.encode());
    assertEquals(SAMPLE, Site.decode(FROZEN));
    Map.of(WitnessKind.VALUE, "gtv", WitnessKind.ARRAY, "gta", WitnessKind.CLASS, "gtc")
        .forEach(
            (kind, letters) ->
                assertEquals(kind, Site.decode(FROZEN.replace("gtn", letters)).witness()));
  }

  @Test
  void everyTruncationIsRefused() {
    for (int length = 0; length < FROZEN.length(); length++) {
      String truncated = FROZEN.substring(0, length);
      assertThrows(IllegalArgumentException.class, () -> Site.decode(truncated));
    }
  }

  @Test
  void anUnreadableSiteSaysWhatToDo() {
    Map.of(1, "rebuild", Bootstraps.FORMAT + 1, "upgrade numlit-numerics")
        .forEach(
            (format, advice) -> {
              CallSite site =
                  Bootstraps.expression(
                      MethodHandles.lookup(),
                      "lit",
                      MethodType.methodType(int.class),
                      format,
                      "?",
                      Double.class);
              assertTrue(
                  assertThrows(LiteralException.class, () -> TestSite.invoke(site))
                      .getMessage()
                      .contains(advice));
            });
  }
}
