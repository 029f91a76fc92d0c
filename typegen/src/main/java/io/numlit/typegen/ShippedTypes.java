package io.numlit.typegen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The classes that numlit ships, and the entry point with which its own build writes them. */
public final class ShippedTypes {
  static final String PACKAGE = "io.numlit.wide";

  static final List<Shape> SHAPES =
      Stream.of(8, 16, 32, 64, 128, 160, 256, 384, 512, 1024)
          .flatMap(bits -> Stream.of(new Shape(false, bits), new Shape(true, bits)))
          .toList();

  private ShippedTypes() {}

  /** Writes the classes under the source root given as the only argument. */
  public static void main(String[] arguments) throws IOException {
    TypeGenerator.write(Path.of(arguments[0]), PACKAGE, SHAPES.stream().map(Shape::name).toList());
  }
}
