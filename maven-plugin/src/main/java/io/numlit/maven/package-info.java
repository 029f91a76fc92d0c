/** The Maven goals. */
@NullMarked
package io.numlit.maven;

import org.jspecify.annotations.NullMarked;
