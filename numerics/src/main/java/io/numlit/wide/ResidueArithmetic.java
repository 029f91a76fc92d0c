package io.numlit.wide;

import io.numlit.wide.kernel.ArrayRing;
import io.numlit.wide.kernel.Ring;
import io.numlit.wide.kernel.Ring260;

/** Joins the residues of one modulus to its ring. Callers check that operands have that modulus. */
interface ResidueArithmetic<T extends FixedInt<T>> {
  static <T extends FixedInt<T>> ResidueArithmetic<T> of(Modulus<T> modulus) {
    Ring<?> ring = Ring.of(modulus.value().toLimbs());
    return ring instanceof Ring260 unrolled
        ? new DigitResidues<>(modulus, unrolled)
        : new ArrayResidues<>(modulus, (ArrayRing) ring);
  }

  Ring<?> ring();

  /** Takes over a number below the modulus. */
  Residue<T> enter(long[] number);

  long[] leave(Residue<T> a);

  Residue<T> add(Residue<T> a, Residue<T> b);

  Residue<T> subtract(Residue<T> a, Residue<T> b);

  Residue<T> negate(Residue<T> a);

  Residue<T> multiply(Residue<T> a, Residue<T> b);

  Residue<T> square(Residue<T> a);

  /** The exponent must be positive. */
  Residue<T> pow(Residue<T> a, long exponent);

  /** Returns a copy of the element, without looking at its value. */
  long[] toWords(Residue<T> a);

  /** Takes over what {@link #toWords} gave. */
  Residue<T> fromWords(long[] words);
}
