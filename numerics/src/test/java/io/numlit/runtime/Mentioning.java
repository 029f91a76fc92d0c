package io.numlit.runtime;

import io.numlit.FromLiteral;
import io.numlit.Suffix;

/** Defined again by a loader that lacks {@link AdaptersTest.Absent}. */
public final class Mentioning {
  public final long cents;
  public AdaptersTest.Absent field;

  private Mentioning(long cents) {
    this.cents = cents;
  }

  public static Mentioning of(long cents) {
    return new Mentioning(cents);
  }

  @FromLiteral
  @Suffix({"eur", "usd"})
  static Mentioning whole(long units) {
    return new Mentioning(100 * units);
  }

  public Mentioning plus(Mentioning other) {
    return new Mentioning(cents + other.cents);
  }

  public void writeTo(AdaptersTest.Absent out) {}

  @Override
  public String toString() {
    return cents + "c";
  }
}
