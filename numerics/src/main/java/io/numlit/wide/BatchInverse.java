package io.numlit.wide;

import java.util.ArrayList;
import java.util.List;

/** Montgomery's trick: inverts the product of many residues, and takes each inverse out of that. */
final class BatchInverse {
  private BatchInverse() {}

  static <T extends FixedInt<T>> List<Residue<T>> of(
      Modulus<T> modulus, List<Residue<T>> residues) {
    // At first, each entry is the product of all the residues before its index.
    List<Residue<T>> results = new ArrayList<>(residues.size());
    Residue<T> product = modulus.residue(1);
    for (Residue<T> residue : residues) {
      results.add(product);
      product = product.multiply(residue);
    }
    T whole =
        product.value().checkedModInverse(modulus.value()).orElseThrow(() -> refusal(residues));
    Residue<T> inverseOfRest = modulus.residue(whole);
    for (int i = residues.size() - 1; i >= 0; i--) {
      results.set(i, results.get(i).multiply(inverseOfRest));
      inverseOfRest = inverseOfRest.multiply(residues.get(i));
    }
    return List.copyOf(results);
  }

  /** A product lacks an inverse only if one of its factors does. */
  private static <T extends FixedInt<T>> ArithmeticException refusal(List<Residue<T>> residues) {
    for (int index = 0; ; index++) {
      T value = residues.get(index).value();
      T modulus = residues.get(index).type().value();
      if (!value.gcd(modulus).isOne()) {
        return new ArithmeticException(
            "at index " + index + ", " + ModularArithmetic.whyNoInverse(value, modulus));
      }
    }
  }
}
