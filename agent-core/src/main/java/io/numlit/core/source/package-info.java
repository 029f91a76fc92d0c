/** Reads what each call site was in the source, before the compiler folded it. */
@NullMarked
package io.numlit.core.source;

import org.jspecify.annotations.NullMarked;
