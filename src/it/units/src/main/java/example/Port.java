package example;

import io.numlit.FromLiteral;

/** {@code Port p = lit(70000)} fails the build, with the message below. */
public record Port(int number) {
  @FromLiteral
  public Port {
    if (number < 1 || number > 65_535) {
      throw new IllegalArgumentException("a port is between 1 and 65535");
    }
  }
}
