/** Jazzer targets, run by the profile {@code fuzz}. What they find becomes a plain test. */
@NullMarked
package io.numlit.fuzz;

import org.jspecify.annotations.NullMarked;
