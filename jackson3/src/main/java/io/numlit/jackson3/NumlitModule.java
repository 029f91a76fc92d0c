package io.numlit.jackson3;

import io.numlit.wide.internal.Notation;
import java.io.Serializable;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Reads and writes every wide integer, shipped or generated, as a value and as a map key.
 *
 * <p>It writes decimal text, which no reader rounds. A property marked {@code @JsonFormat(pattern =
 * "hex")} gets a hex quantity, {@code pattern = "decimal"} the reverse, and {@code shape = NUMBER}
 * a JSON number. It reads all three, exactly. It refuses what does not fit, and any ratio, hex
 * float or suffix.
 */
public final class NumlitModule extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1;

  private final Notation notation;

  /** Creates the module that writes decimal text. */
  public NumlitModule() {
    this(Notation.DECIMAL);
  }

  private NumlitModule(Notation notation) {
    this.notation = notation;
  }

  /** Returns the module that writes hex quantities: {@code "0x400"}, and {@code "-0x1"}. */
  public static NumlitModule withHexQuantities() {
    return new NumlitModule(Notation.HEX);
  }

  @Override
  public String getModuleName() {
    return "numlit";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    context
        .addSerializers(new Writers(notation, false))
        .addKeySerializers(new Writers(notation, true))
        .addDeserializers(new Readers())
        .addKeyDeserializers(new Readers());
  }
}
