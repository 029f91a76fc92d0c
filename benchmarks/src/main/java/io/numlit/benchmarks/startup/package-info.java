/** Whole programs whose start-up is timed. */
@NullMarked
package io.numlit.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
