/** Replaces the instructions of each call site and writes the class. */
@NullMarked
package io.numlit.core.emit;

import org.jspecify.annotations.NullMarked;
