/**
 * Finds the values in scope at a call site that can stand for its type at run time, and how the
 * site's code reaches them. It uses {@code classes}, {@code scan} and {@code source}.
 */
@NullMarked
package io.numlit.core.witness;

import org.jspecify.annotations.NullMarked;
