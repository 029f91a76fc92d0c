package io.numlit.typegen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The entry point for numlit's own build, which cannot use the plugin that it is building. */
public final class Main {
  private Main() {}

  /** Takes a source root, then a package and type names; without those, writes the shipped ones. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    if (arguments.length == 1) {
      TypeGenerator.write(
          root, ShippedTypes.PACKAGE, ShippedTypes.LAYOUTS.stream().map(IntLayout::name).toList());
    } else {
      TypeGenerator.write(root, arguments[1], List.of(arguments).subList(2, arguments.length));
    }
  }
}
