/**
 * Writes the source of fixed-width integer classes. Start at {@link
 * io.numlit.typegen.TypeGenerator}.
 */
@NullMarked
package io.numlit.typegen;

import org.jspecify.annotations.NullMarked;
