/** Copies of generic loops that compute on primitives. This pass reads finished class files. */
@NullMarked
package io.numlit.core.copies;

import org.jspecify.annotations.NullMarked;
