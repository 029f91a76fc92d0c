/**
 * Turns the expression of a site into a plan for one type. It may use {@code types} and the
 * packages below that.
 */
@NullMarked
package io.numlit.runtime.planner;

import org.jspecify.annotations.NullMarked;
