package io.numlit.runtime.codegen;

import java.util.HashMap;
import java.util.Map;

/** The constant pool of a generated class (JVMS 4.4). Each method returns an entry's index. */
final class ConstantPool {
  static final int FIELD = 9;
  static final int METHOD = 10;
  static final int INTERFACE_METHOD = 11;

  private static final int UTF8 = 1;
  private static final int INTEGER = 3;
  private static final int FLOAT = 4;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int NAME_AND_TYPE = 12;

  private final Bytes entries = new Bytes();
  private final Map<Object, Integer> indices = new HashMap<>();
  private int next = 1;

  int text(String text) {
    Integer known = indices.get(text);
    if (known != null) {
      return known;
    }
    Bytes encoded = new Bytes();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        encoded.u1(c);
      } else if (c < 0x800) {
        encoded.u1(0xC0 | c >> 6).u1(0x80 | (c & 0x3F));
      } else {
        encoded.u1(0xE0 | c >> 12).u1(0x80 | (c >> 6 & 0x3F)).u1(0x80 | (c & 0x3F));
      }
    }
    entries.u1(UTF8).u2(encoded.size()).append(encoded);
    indices.put(text, next);
    return next++;
  }

  int type(Class<?> type) {
    return type(type.getName());
  }

  int type(String binaryName) {
    return reference(CLASS, 0, text(binaryName.replace('.', '/')));
  }

  int member(int kind, int owner, String name, String descriptor) {
    return reference(kind, owner, reference(NAME_AND_TYPE, text(name), text(descriptor)));
  }

  int number(Number value) {
    int index = next++;
    if (value instanceof Integer) {
      entries.u1(INTEGER).u4(value.intValue());
    } else if (value instanceof Float) {
      entries.u1(FLOAT).u4(Float.floatToRawIntBits(value.floatValue()));
    } else {
      boolean whole = value instanceof Long;
      long bits = whole ? value.longValue() : Double.doubleToRawLongBits(value.doubleValue());
      entries.u1(whole ? LONG : DOUBLE).u4((int) (bits >> 32)).u4((int) bits);
      next++;
    }
    return index;
  }

  private int reference(int tag, int first, int second) {
    Long key = (long) tag << 32 | (long) first << 16 | second;
    Integer known = indices.get(key);
    if (known != null) {
      return known;
    }
    entries.u1(tag);
    if (first != 0) {
      entries.u2(first);
    }
    entries.u2(second);
    indices.put(key, next);
    return next++;
  }

  void writeTo(Bytes out) {
    out.u2(next).append(entries);
  }
}
