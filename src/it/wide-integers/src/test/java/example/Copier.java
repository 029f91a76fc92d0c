package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Serializers that copy fields, and know nothing of numlit. */
enum Copier {
  KRYO,
  KRYO_WITH_REFERENCES,
  GSON;

  private static final Gson JSON = new GsonBuilder().enableComplexMapKeySerialization().create();

  byte[] write(Object value) {
    if (this == GSON) {
      return JSON.toJson(value).getBytes(UTF_8);
    }
    Output out = new Output(1024, -1);
    kryo().writeObject(out, value);
    return out.toBytes();
  }

  <T> T read(byte[] bytes, Class<T> type) {
    return this == GSON
        ? JSON.fromJson(new String(bytes, UTF_8), type)
        : kryo().readObject(new Input(bytes), type);
  }

  private Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(this == KRYO_WITH_REFERENCES);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    return kryo;
  }
}
