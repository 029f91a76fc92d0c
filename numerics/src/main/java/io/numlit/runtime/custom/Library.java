package io.numlit.runtime.custom;

import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/**
 * The ways of one library, or of one kind of number, where they differ from the customs that any
 * type can follow. Each method recognizes its types by their members, and returns null or false for
 * all others.
 */
public interface Library {
  /** Plans reading the size or precision that all operands of a site must share. */
  default @Nullable Node format(Members members, Node value) {
    return null;
  }

  /** Plans reading what constants may be cached by, where that is not just the format. */
  default @Nullable Node cacheKey(Members members, Node value) {
    return null;
  }

  /** Whether values never change, although their fields do not show it. */
  default boolean isImmutable(Members members) {
    return false;
  }

  /** Plans getting a value from which constants can be made, if any value will do. */
  default @Nullable Node anyInstance(Members members) {
    return null;
  }

  /** Plans making a value from a number of the type {@code parameter}, like {@code sample}. */
  default @Nullable Node factory(
      Members members, Class<?> parameter, @Nullable Node sample, Node number) {
    return null;
  }

  /** Whether the type's parser needs a large number written with an exponent. */
  default boolean wantsExponent(Members members) {
    return false;
  }

  /** Whether a value carries derivatives. */
  default boolean hasDerivatives(Members members) {
    return false;
  }

  /** Whether the values have no order, whatever methods they have. */
  default boolean isUnordered(Members members) {
    return false;
  }

  /** Plans a comparison of arguments 0 and 1, with {@code unordered} for NaN. */
  default @Nullable Node compare(CustomArithmetic arithmetic, int unordered) {
    return null;
  }

  /** Plans an int that is zero exactly if arguments 0 and 1 are equal. */
  default @Nullable Node differ(CustomArithmetic arithmetic) {
    return null;
  }
}
