package io.numlit.wide;

import io.numlit.wide.internal.Serial;
import java.io.InvalidObjectException;
import java.io.Serializable;

/**
 * What Java serialization stores for the classes that hold an integer. It holds plain values, never
 * Montgomery's form, so the arithmetic is free to change. The names of these records and of their
 * components are frozen.
 */
final class SerialForms {
  private SerialForms() {}

  record OfModulus<T extends FixedInt<T>>(T value) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      require(value != null && value.signum() > 0, "its modulus is not positive");
      return Modulus.of(value);
    }
  }

  record OfResidue<T extends FixedInt<T>>(Modulus<T> modulus, T value) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      require(
          modulus != null
              && value != null
              && value.type().equals(modulus.value().type())
              && modulus.reduce(value).equals(value),
          "it is no residue of its modulus");
      return modulus.residue(value);
    }
  }

  record OfTracked<T extends FixedInt<T>>(T value, int flags) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      require(
          value != null && (flags & ~Tracked.ALL_FLAGS) == 0,
          "it has no value, or an unknown flag");
      return new Tracked<>(value, flags);
    }
  }

  record OfTrackedType<T extends FixedInt<T>>(IntType<T> type) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      require(type != null, "it has no type");
      return Tracked.of(type.zero()).type();
    }
  }

  private static void require(boolean valid, String reason) throws InvalidObjectException {
    if (!valid) {
      throw Serial.malformed(reason);
    }
  }
}
