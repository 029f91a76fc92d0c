package io.numlit.wide;

import io.numlit.wide.kernel.Element260;
import io.numlit.wide.kernel.Ring260;

/** Residues that hold their element in their own five fields. */
record DigitResidues<T extends FixedInt<T>>(Modulus<T> modulus, Ring260 ring)
    implements ResidueArithmetic<T>, Ring260.Result<Residue<T>> {
  @Override
  public Residue<T> of(long d0, long d1, long d2, long d3, long d4) {
    return new Residue<>(modulus, d0, d1, d2, d3, d4, null);
  }

  @Override
  public Residue<T> enter(long[] number) {
    return ring.enter(number).to(this);
  }

  @Override
  public long[] leave(Residue<T> a) {
    return ring.leave(element(a));
  }

  @Override
  public Residue<T> add(Residue<T> a, Residue<T> b) {
    return ring.sum(a.d0 + b.d0, a.d1 + b.d1, a.d2 + b.d2, a.d3 + b.d3, a.d4 + b.d4, this);
  }

  @Override
  public Residue<T> subtract(Residue<T> a, Residue<T> b) {
    return ring.difference(a.d0 - b.d0, a.d1 - b.d1, a.d2 - b.d2, a.d3 - b.d3, a.d4 - b.d4, this);
  }

  @Override
  public Residue<T> negate(Residue<T> a) {
    return ring.difference(-a.d0, -a.d1, -a.d2, -a.d3, -a.d4, this);
  }

  @Override
  public Residue<T> multiply(Residue<T> a, Residue<T> b) {
    if ((a.d1 | a.d2 | a.d3 | a.d4) == 0) {
      return ring.multiplyByDigit(b.d0, b.d1, b.d2, b.d3, b.d4, a.d0, this);
    } else if ((b.d1 | b.d2 | b.d3 | b.d4) == 0) {
      return ring.multiplyByDigit(a.d0, a.d1, a.d2, a.d3, a.d4, b.d0, this);
    }
    return ring.multiply(a.d0, a.d1, a.d2, a.d3, a.d4, b.d0, b.d1, b.d2, b.d3, b.d4, this);
  }

  @Override
  public Residue<T> square(Residue<T> a) {
    return ring.square(a.d0, a.d1, a.d2, a.d3, a.d4, this);
  }

  @Override
  public Residue<T> pow(Residue<T> a, long exponent) {
    return ring.pow(element(a), new long[] {exponent}).to(this);
  }

  @Override
  public long[] toWords(Residue<T> a) {
    return new long[] {a.d0, a.d1, a.d2, a.d3, a.d4};
  }

  @Override
  public Residue<T> fromWords(long[] words) {
    return of(words[0], words[1], words[2], words[3], words[4]);
  }

  private Element260 element(Residue<T> a) {
    return ring.blank().of(a.d0, a.d1, a.d2, a.d3, a.d4);
  }
}
