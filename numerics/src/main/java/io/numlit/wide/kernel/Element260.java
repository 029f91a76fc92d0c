package io.numlit.wide.kernel;

/** Room for an element of a {@link Ring260}, which a chain of operations overwrites. */
public final class Element260 implements Ring260.Result<Element260> {
  long d0;
  long d1;
  long d2;
  long d3;
  long d4;

  @Override
  public Element260 of(long d0, long d1, long d2, long d3, long d4) {
    this.d0 = d0;
    this.d1 = d1;
    this.d2 = d2;
    this.d3 = d3;
    this.d4 = d4;
    return this;
  }

  /** Hands the digits to {@code result}. */
  public <R> R to(Ring260.Result<R> result) {
    return result.of(d0, d1, d2, d3, d4);
  }
}
