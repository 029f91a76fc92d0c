package io.numlit.jackson3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.wide.SInt;
import io.numlit.wide.U256;
import io.numlit.wide.UInt;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.json.JsonMapper;

class NumlitModuleTest {
  private static final JsonMapper JSON = JsonMapper.builder().addModule(new NumlitModule()).build();

  record Payment(U256 amount) {}

  record Register(@Width(12) UInt word, @Width(5) Map<UInt, List<SInt>> taps) {}

  @Test
  void convertingToAMapKeepsEveryDigit() {
    Map<?, ?> map = JSON.convertValue(new Payment(U256.MAX), Map.class);
    assertEquals(Map.of("amount", U256.MAX.toString()), map);
    assertEquals(new Payment(U256.MAX), JSON.convertValue(map, Payment.class));
  }

  @Test
  void aNumberThatWasADoubleIsRefused() {
    refused(
        "lost digits",
        () -> JSON.readerFor(U256.class).readValue(JSON.readTree("1.2345678901234567890123e22")));
  }

  @Test
  void theModuleThatIsAddedLastChoosesTheNotation() {
    JsonMapper hex =
        JsonMapper.builder()
            .findAndAddModules()
            .addModule(NumlitModule.withHexQuantities())
            .build();
    assertEquals("{\"0x1\":\"0x400\"}", hex.writeValueAsString(Map.of(U256.ONE, U256.of(1024))));
  }

  @Test
  void aRunTimeWidthComesFromTheProperty() {
    Register register = JSON.readValue("{\"word\":4095,\"taps\":{\"31\":[-16]}}", Register.class);
    assertEquals(UInt.type(12).max(), register.word());
    assertEquals(Map.of(UInt.type(5).max(), List.of(SInt.type(5).min())), register.taps());
    refused("@Width", () -> JSON.readValue("1", UInt.class));
  }

  private static void refused(String reason, Executable action) {
    String message = assertThrows(DatabindException.class, action).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
