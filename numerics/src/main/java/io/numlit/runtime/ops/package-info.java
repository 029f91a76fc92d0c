/**
 * The static helpers that plans call to compute. They use no reflection, and of the run-time only
 * {@code site}.
 */
@NullMarked
package io.numlit.runtime.ops;

import org.jspecify.annotations.NullMarked;
