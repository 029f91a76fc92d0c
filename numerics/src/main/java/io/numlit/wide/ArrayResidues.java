package io.numlit.wide;

import io.numlit.wide.kernel.ArrayRing;
import java.util.Objects;

/** Residues that hold their element in an array. */
record ArrayResidues<T extends FixedInt<T>>(Modulus<T> modulus, ArrayRing ring)
    implements ResidueArithmetic<T> {
  @Override
  public Residue<T> enter(long[] number) {
    return fromWords(ring.enter(number));
  }

  @Override
  public long[] leave(Residue<T> a) {
    return ring.leave(element(a));
  }

  @Override
  public Residue<T> add(Residue<T> a, Residue<T> b) {
    return fromWords(ring.add(element(a), element(b), ring.blank()));
  }

  @Override
  public Residue<T> subtract(Residue<T> a, Residue<T> b) {
    return fromWords(ring.subtract(element(a), element(b), ring.blank()));
  }

  @Override
  public Residue<T> negate(Residue<T> a) {
    long[] zero = ring.blank();
    return fromWords(ring.subtract(zero, element(a), zero));
  }

  @Override
  public Residue<T> multiply(Residue<T> a, Residue<T> b) {
    return fromWords(ring.multiply(element(a), element(b), ring.blank()));
  }

  @Override
  public Residue<T> square(Residue<T> a) {
    return fromWords(ring.square(element(a), ring.blank()));
  }

  @Override
  public Residue<T> pow(Residue<T> a, long exponent) {
    return fromWords(ring.pow(element(a), new long[] {exponent}));
  }

  @Override
  public long[] toWords(Residue<T> a) {
    return element(a).clone();
  }

  @Override
  public Residue<T> fromWords(long[] words) {
    return new Residue<>(modulus, 0, 0, 0, 0, 0, words);
  }

  private static long[] element(Residue<?> a) {
    return Objects.requireNonNull(a.limbs);
  }
}
