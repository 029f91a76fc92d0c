package io.numlit.wide;

import io.numlit.wide.kernel.BranchFree;

/**
 * Operations whose source has no branch and no array index that depends on an operand's value.
 * Widths and moduli are not secret.
 *
 * <p><b>That is no promise about time.</b> A JIT compiler may bring branches back, the garbage
 * collector leaves copies, and nobody has measured these methods for leaks.
 *
 * <p>A condition is an {@code int}, because Java cannot make or use a {@code boolean} without a
 * branch: 0 is false, and anything else is true.
 */
public final class ConstantTime {
  /**
   * The result of a swap.
   *
   * @param <V> the class of the values
   * @param first the first argument, or the second if they were swapped
   * @param second the other one
   */
  public record Pair<V>(V first, V second) {}

  private ConstantTime() {}

  /** Returns 1 if the values are equal, else 0. */
  public static <T extends FixedInt<T>> int equals(T a, T b) {
    return 1 + (int) BranchFree.differ(a.toLimbs(), a.type().require(b).toLimbs());
  }

  /** Returns 1 if {@code a < b}, else 0. */
  public static <T extends FixedInt<T>> int lessThan(T a, T b) {
    return (int) BranchFree.isBelow(inUnsignedOrder(a), inUnsignedOrder(a.type().require(b)));
  }

  private static long[] inUnsignedOrder(FixedInt<?> value) {
    long[] limbs = value.toLimbs();
    limbs[limbs.length - 1] ^= value.type().isSigned() ? Long.MIN_VALUE : 0;
    return limbs;
  }

  /** Returns a copy of {@code ifTrue} or {@code ifFalse}, as the condition says. */
  public static <T extends FixedInt<T>> T select(int condition, T ifTrue, T ifFalse) {
    return swap(condition, ifFalse, ifTrue).first();
  }

  /** Returns a copy of {@code ifTrue} or {@code ifFalse}, as the condition says. */
  public static <T extends FixedInt<T>> Residue<T> select(
      int condition, Residue<T> ifTrue, Residue<T> ifFalse) {
    return swap(condition, ifFalse, ifTrue).first();
  }

  /** Returns copies of the values, swapped if the condition is true. */
  public static <T extends FixedInt<T>> Pair<T> swap(int condition, T a, T b) {
    IntType<T> type = a.type();
    long[] first = a.toLimbs();
    long[] second = type.require(b).toLimbs();
    BranchFree.swap(BranchFree.maskOf(condition), first, second);
    return new Pair<>(type.create(first), type.create(second));
  }

  /** Returns copies of the residues, swapped if the condition is true. */
  public static <T extends FixedInt<T>> Pair<Residue<T>> swap(
      int condition, Residue<T> a, Residue<T> b) {
    ResidueArithmetic<T> arithmetic = a.type().arithmetic();
    long[] first = arithmetic.toWords(a);
    long[] second = arithmetic.toWords(a.require(b));
    BranchFree.swap(BranchFree.maskOf(condition), first, second);
    return new Pair<>(arithmetic.fromWords(first), arithmetic.fromWords(second));
  }

  /** Exchanges the two values in place if the condition is true. */
  public static void swap(int condition, MutableUInt a, MutableUInt b) {
    BranchFree.swap(BranchFree.maskOf(condition), a.limbs, a.limbsOf(b));
  }

  /** Returns {@code a + b}, reduced. The operands are any values of an unsigned type. */
  public static <T extends FixedInt<T>> T addMod(T a, T b, Modulus<T> modulus) {
    return a.type().create(modulus.branchFree().add(limbs(a, modulus), limbs(b, modulus)));
  }

  /** Returns {@code a - b}, reduced. The operands are any values of an unsigned type. */
  public static <T extends FixedInt<T>> T subtractMod(T a, T b, Modulus<T> modulus) {
    return a.type().create(modulus.branchFree().subtract(limbs(a, modulus), limbs(b, modulus)));
  }

  /** Returns {@code a * b}, reduced. The operands are any values of an unsigned type. */
  public static <T extends FixedInt<T>> T multiplyMod(T a, T b, Modulus<T> modulus) {
    return a.type().create(modulus.branchFree().multiply(limbs(a, modulus), limbs(b, modulus)));
  }

  /**
   * Returns the power, reduced. The operands are any values of an unsigned type, and every bit of
   * the exponent's width is worked through.
   */
  public static <T extends FixedInt<T>> T modPow(T base, T exponent, Modulus<T> modulus) {
    long[] power = modulus.branchFree().pow(limbs(base, modulus), limbs(exponent, modulus));
    return base.type().create(power);
  }

  private static <T extends FixedInt<T>> long[] limbs(T operand, Modulus<T> modulus) {
    IntType<T> type = modulus.value().type();
    if (type.isSigned()) {
      throw new IllegalArgumentException(
          "branch-free modular arithmetic needs an unsigned type, not "
              + type
              + "; convert with asUnsigned() or to(type)");
    }
    return type.require(operand).toLimbs();
  }
}
