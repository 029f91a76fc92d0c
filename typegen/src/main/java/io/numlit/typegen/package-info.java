/**
 * Writes the source of fixed-width integer classes. Start at {@link
 * io.numlit.typegen.TypeGenerator}. {@code ClassSource} fills the templates, and each emitter
 * writes the statements that depend on the number of limbs.
 */
@NullMarked
package io.numlit.typegen;

import org.jspecify.annotations.NullMarked;
