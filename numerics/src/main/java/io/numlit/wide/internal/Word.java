package io.numlit.wide.internal;

/**
 * The name by which generated classes reach the word operations, since the kernel's package is not
 * exported. It inherits the static methods, so a call through it costs the JIT no level of
 * inlining.
 */
@SuppressWarnings("SameNameButDifferent") // Compiled classes fix this name.
public final class Word extends io.numlit.wide.kernel.Word {
  private Word() {}
}
