/** The bootstraps that rewritten classes link against. Programs do not call this package. */
@NullMarked
package io.numlit.runtime;

import org.jspecify.annotations.NullMarked;
