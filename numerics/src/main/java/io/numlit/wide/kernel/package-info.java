/**
 * Width-independent arithmetic on arrays of 64-bit limbs, least significant first. Not API, and not
 * exported. Kernels state their preconditions and do not check them.
 */
@NullMarked
package io.numlit.wide.kernel;

import org.jspecify.annotations.NullMarked;
