/**
 * One class for the ways of each library that departs from the customs. It may use {@code custom}
 * and the packages below that.
 */
@NullMarked
package io.numlit.runtime.library;

import org.jspecify.annotations.NullMarked;
