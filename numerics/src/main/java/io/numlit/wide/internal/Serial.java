package io.numlit.wide.internal;

import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.SInt;
import io.numlit.wide.UInt;
import java.io.Externalizable;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of every wide integer and of its type. This class's name and the layout are
 * frozen:
 *
 * <ol>
 *   <li>the version, one byte, 1;
 *   <li>the value class, an object;
 *   <li>the width in bits, an int, negated for a signed type;
 *   <li>the number of value bytes, an unsigned short: 0 for a type, and at least 1 for a value;
 *   <li>those bytes, big-endian, in two's complement for a signed type.
 * </ol>
 */
public final class Serial implements Externalizable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  private transient @Nullable IntType<?> type;
  private transient @Nullable FixedInt<?> value;

  /** For deserialization. */
  public Serial() {}

  /** Stands for {@code value}, or without one for {@code type}. */
  public Serial(IntType<?> type, @Nullable FixedInt<?> value) {
    this.type = type;
    this.value = value;
  }

  /** Returns the exception for a stream that holds an instance in place of this form. */
  public static InvalidObjectException bypassed(Class<?> found) {
    return malformed(found.getName() + " is stored directly, which numlit never does");
  }

  @Override
  public void writeExternal(ObjectOutput out) throws IOException {
    IntType<?> written = Objects.requireNonNull(type);
    out.writeByte(VERSION);
    out.writeObject(written.valueClass());
    out.writeInt(signedWidth(written));
    if (value == null) {
      out.writeShort(0);
      return;
    }
    int count = Math.max((value.bitLength() + (written.isSigned() ? 8 : 7)) / 8, 1);
    out.writeShort(count);
    out.write(value.toBytes(ByteOrder.BIG_ENDIAN), written.byteCount() - count, count);
  }

  @Override
  public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
    int version = in.readUnsignedByte();
    if (version != VERSION) {
      throw malformed("it has format " + version + ", and this numlit reads only " + VERSION);
    }
    if (!(in.readObject() instanceof Class<?> valueClass)
        || !WideNumber.class.isAssignableFrom(valueClass)) {
      throw malformed("it names no integer class");
    }
    try {
      IntType<?> found = typeOf(valueClass, in.readInt());
      int count = in.readUnsignedShort();
      if (count > found.byteCount()) {
        throw malformed(count + " bytes are too many for " + found);
      }
      byte[] bytes = new byte[count];
      in.readFully(bytes);
      type = found;
      value = count == 0 ? null : found.fromBytes(bytes, ByteOrder.BIG_ENDIAN);
    } catch (IllegalAccessException e) {
      throw new InvalidClassException(valueClass.getName(), "export its package to io.numlit");
    } catch (ArithmeticException | IllegalArgumentException | ReflectiveOperationException cause) {
      throw (InvalidObjectException) malformed(cause.toString()).initCause(cause);
    }
  }

  private static IntType<?> typeOf(Class<?> valueClass, int signedWidth)
      throws InvalidObjectException, ReflectiveOperationException {
    Object found;
    if (valueClass == UInt.class) {
      found = UInt.type(signedWidth);
    } else if (valueClass == SInt.class) {
      found = SInt.type(-signedWidth);
    } else {
      found = valueClass.getField("TYPE").get(null);
    }
    if (found instanceof IntType<?> type && signedWidth(type) == signedWidth) {
      return type;
    }
    throw malformed("its width or sign is not that of " + valueClass.getName());
  }

  private static int signedWidth(IntType<?> type) {
    return type.isSigned() ? -type.bits() : type.bits();
  }

  /** Returns the exception for a stream that numlit cannot have written. */
  public static InvalidObjectException malformed(String reason) {
    return new InvalidObjectException("malformed serialized integer: " + reason);
  }

  private Object readResolve() throws InvalidObjectException {
    if (type == null) {
      throw malformed("it has no content");
    }
    return value == null ? type : value;
  }
}
