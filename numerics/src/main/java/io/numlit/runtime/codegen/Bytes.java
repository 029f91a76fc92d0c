package io.numlit.runtime.codegen;

import java.util.Arrays;

/** A growing piece of a class file. */
final class Bytes {
  private byte[] data = new byte[256];
  private int size;

  int size() {
    return size;
  }

  Bytes u1(int value) {
    if (size == data.length) {
      data = Arrays.copyOf(data, 2 * size);
    }
    data[size++] = (byte) value;
    return this;
  }

  Bytes u2(int value) {
    return u1(value >> 8).u1(value);
  }

  Bytes u4(int value) {
    return u2(value >> 16).u2(value);
  }

  Bytes append(Bytes other) {
    data = Arrays.copyOf(data, Math.max(data.length, size + other.size));
    System.arraycopy(other.data, 0, data, size, other.size);
    size += other.size;
    return this;
  }

  void setU2(int position, int value) {
    data[position] = (byte) (value >> 8);
    data[position + 1] = (byte) value;
  }

  byte[] toArray() {
    return Arrays.copyOf(data, size);
  }
}
