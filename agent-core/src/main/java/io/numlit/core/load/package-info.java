/**
 * Finds the source files of a module and has javac resolve them, for {@code source} to describe.
 */
@NullMarked
package io.numlit.core.load;

import org.jspecify.annotations.NullMarked;
