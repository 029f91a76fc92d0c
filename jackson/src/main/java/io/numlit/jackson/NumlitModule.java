package io.numlit.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.ser.Serializers;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes every wide integer, shipped or generated, as a value and as a map key.
 *
 * <p>It writes decimal text, which no reader rounds. A property marked {@code @JsonFormat(pattern =
 * "hex")} gets a hex quantity, {@code pattern = "decimal"} the reverse, and {@code shape = NUMBER}
 * a JSON number. It reads all three, exactly, and refuses what does not fit.
 */
public final class NumlitModule extends Module {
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

  /** Jackson ignores a second module with one id, and the first may be one that it found itself. */
  @Override
  public Object getTypeId() {
    return NumlitModule.class.getName() + ":" + notation;
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addSerializers(new Writers(notation, false));
    context.addKeySerializers(new Writers(notation, true));
    context.addDeserializers(new Readers());
    context.addKeyDeserializers(
        (type, config, bean) ->
            Target.isInteger(type) ? new IntKeyDeserializer(Target.of(type)) : null);
  }

  private static final class Writers extends Serializers.Base {
    private final Notation notation;
    private final boolean asKey;

    Writers(Notation notation, boolean asKey) {
      this.notation = notation;
      this.asKey = asKey;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return IntSerializer.writes(type)
          ? new IntSerializer(type.getRawClass(), notation, asKey)
          : null;
    }
  }

  private static final class Readers extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return Target.isInteger(type) ? new IntDeserializer(Target.of(type)) : null;
    }
  }
}
