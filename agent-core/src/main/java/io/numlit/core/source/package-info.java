/** Describes the classes of a source file: their sites as written, and the code around those. */
@NullMarked
package io.numlit.core.source;

import org.jspecify.annotations.NullMarked;
