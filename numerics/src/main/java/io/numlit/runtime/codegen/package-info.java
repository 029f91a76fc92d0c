/**
 * Compiles a plan to a hidden class. It may use {@code plan} and the packages below that. It has a
 * class writer of its own, since numlit-numerics has no dependency and loading one would slow every
 * start.
 */
@NullMarked
package io.numlit.runtime.codegen;

import org.jspecify.annotations.NullMarked;
