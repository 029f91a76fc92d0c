/** Plans at build time: what a site computes in a known type, as plain bytecode. */
@NullMarked
package io.numlit.core.plans;

import org.jspecify.annotations.NullMarked;
