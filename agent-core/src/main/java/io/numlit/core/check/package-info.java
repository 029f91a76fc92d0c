/** Asks the project's own copy of the runtime whether each call site will link. */
@NullMarked
package io.numlit.core.check;

import org.jspecify.annotations.NullMarked;
