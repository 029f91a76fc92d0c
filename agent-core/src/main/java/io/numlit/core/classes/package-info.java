/** What class files say about types, read without loading them. */
@NullMarked
package io.numlit.core.classes;

import org.jspecify.annotations.NullMarked;
