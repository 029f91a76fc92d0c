package io.numlit.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import io.numlit.wide.internal.Notation;
import java.io.Serializable;

/**
 * Reads and writes every wide integer, shipped or generated, as a value and as a map key.
 *
 * <p>It writes decimal text, which no reader rounds. A property marked {@code @JsonFormat(pattern =
 * "hex")} gets a hex quantity, {@code pattern = "decimal"} the reverse, and {@code shape = NUMBER}
 * a JSON number. It reads all three, exactly, and refuses what does not fit.
 */
public final class NumlitModule extends Module implements Serializable {
  private static final long serialVersionUID = 1;

  private final Notation notation;
  private final boolean strict;

  /** Creates the module that writes decimal text. */
  public NumlitModule() {
    this(Notation.DECIMAL, false);
  }

  private NumlitModule(Notation notation, boolean strict) {
    this.notation = notation;
    this.strict = strict;
  }

  /** Returns the module that writes hex quantities: {@code "0x400"}, and {@code "-0x1"}. */
  public static NumlitModule withHexQuantities() {
    return new NumlitModule(Notation.HEX, false);
  }

  /**
   * Returns the module that writes decimal text, and reads no ratio, hex float or suffix. The
   * others read every text literal, so that a date such as {@code "12/04"} is the number 3.
   */
  public static NumlitModule strict() {
    return new NumlitModule(Notation.DECIMAL, true);
  }

  /** Returns the module that writes hex quantities, and reads as {@link #strict} does. */
  public static NumlitModule strictWithHexQuantities() {
    return new NumlitModule(Notation.HEX, true);
  }

  @Override
  public String getModuleName() {
    return "numlit";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  /**
   * Includes the settings. Jackson skips a module whose id it has seen, so otherwise one that
   * {@code findAndRegisterModules()} found would shut out one that the user registers later.
   */
  @Override
  public Object getTypeId() {
    return NumlitModule.class.getName() + ":" + notation + (strict ? ":strict" : "");
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addSerializers(new Writers(notation, false));
    context.addKeySerializers(new Writers(notation, true));
    context.addDeserializers(new Readers(strict));
    context.addKeyDeserializers(new Readers(strict));
  }
}
