package io.numlit.runtime.custom;

import io.numlit.runtime.plan.Node;
import org.jspecify.annotations.Nullable;

/**
 * The ways of one library, or of one kind of number, where they differ from the customs that any
 * type can follow. Each method recognizes its types by their members, so that shaded copies count
 * too, and returns null or false for all others.
 */
public interface Library {
  /** Plans reading the size or precision that all operands of a site must share. */
  default @Nullable Node format(Members members, Node value) {
    return null;
  }

  /** Plans reading, as a MathContext, a precision that each value has of its own. */
  default @Nullable Node precision(Members members, Node value) {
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

  /** Whether the type has NaN, although it has no method to ask for it. */
  default boolean isFloating(Members members) {
    return false;
  }

  /** Plans getting a value from which constants can be made, if any value will do. */
  default @Nullable Node anyInstance(Members members) {
    return null;
  }

  /** Plans getting a value with the precision of a {@code factory}, where its one has another. */
  default @Nullable Node sampleOf(Members members, Node factory) {
    return null;
  }

  /** Returns the class that makes constants for a class that has none, such as one for NaN. */
  default @Nullable Class<?> standIn(Members members) {
    return null;
  }

  /** Plans making a value from a number of the type {@code parameter}, without an instance. */
  default @Nullable Node staticFactory(Members members, Class<?> parameter, Node number) {
    return null;
  }

  /** The same for a type whose values must be made like a {@code sample}. */
  default @Nullable Node instanceFactory(
      Members members, Node sample, Class<?> parameter, Node number) {
    return null;
  }

  /** Plans a {@link Conversion} that takes the place of the type's factories. */
  default @Nullable Node conversion(CustomArithmetic arithmetic) {
    return null;
  }

  /** Whether the type's parser needs a large number written with an exponent. */
  default boolean wantsExponent(Members members) {
    return false;
  }

  /** Whether it is known that no single field holds the number, so that none need be tried. */
  default boolean spreadsItsNumber(Members members) {
    return false;
  }

  /** Whether a value carries derivatives. */
  default boolean hasDerivatives(Members members) {
    return false;
  }

  /**
   * Plans an operator or function that is no method of the type. A scalar may be among the types.
   */
  default @Nullable Node function(
      Members members, String name, Class<?>[] types, Node... operands) {
    return null;
  }

  /** Plans asking whether a value is free of the flags with which its type records an overflow. */
  default @Nullable Node isUnflagged(Members members, Node value) {
    return null;
  }

  /** Whether the values have no order, whatever methods they have. */
  default boolean isUnordered(Members members) {
    return false;
  }

  /** Plans reading the currency of an amount. */
  default @Nullable Node currency(Members members, Node value) {
    return null;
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
