/** Rewrites a folder of class files in place, all of it or none. */
@NullMarked
package io.numlit.core.files;

import org.jspecify.annotations.NullMarked;
