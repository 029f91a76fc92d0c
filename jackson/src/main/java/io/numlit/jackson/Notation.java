package io.numlit.jackson;

import io.numlit.wide.FixedInt;
import io.numlit.wide.IntFormat;

/** How a number is written. */
enum Notation {
  DECIMAL,
  HEX,
  NUMBER;

  private static final IntFormat HEX_QUANTITY = IntFormat.ofRadix(16).withPrefix("0x");

  String text(FixedInt<?> value) {
    return this == HEX ? HEX_QUANTITY.format(value) : value.toString();
  }
}
