package io.numlit;

public final class Literals {
  public static <T> T lit(int value) {
    throw new IllegalStateException("not processed");
  }
}
