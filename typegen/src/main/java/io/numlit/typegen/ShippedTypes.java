package io.numlit.typegen;

import java.util.List;
import java.util.stream.Stream;

/** The classes that numlit ships. */
final class ShippedTypes {
  static final String PACKAGE = "io.numlit.wide";

  static final List<IntLayout> LAYOUTS =
      Stream.of(8, 16, 32, 64, 128, 160, 256, 384, 512, 1024)
          .flatMap(bits -> Stream.of(new IntLayout(false, bits), new IntLayout(true, bits)))
          .toList();

  private ShippedTypes() {}
}
