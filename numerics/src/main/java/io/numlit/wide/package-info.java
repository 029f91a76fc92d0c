/**
 * Immutable two's-complement integers of a fixed width: {@code U8} to {@code U1024}, {@code I8} to
 * {@code I1024}, and {@link io.numlit.wide.UInt} and {@link io.numlit.wide.SInt} for a width chosen
 * at run time. {@link io.numlit.wide.FixedInt} has the operations and {@link
 * io.numlit.wide.IntType} the factories.
 */
@NullMarked
package io.numlit.wide;

import org.jspecify.annotations.NullMarked;
