/** Finds what each constant of a plain method was written as, before the compiler folded it. */
@NullMarked
package io.numlit.core.twin.constants;

import org.jspecify.annotations.NullMarked;
