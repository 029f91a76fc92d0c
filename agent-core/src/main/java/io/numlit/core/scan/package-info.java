/** Finds the marked methods of a class and the call sites in their bytecode. */
@NullMarked
package io.numlit.core.scan;

import org.jspecify.annotations.NullMarked;
