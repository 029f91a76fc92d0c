/** Runs the benchmarks and reports each against its baseline and target. */
@NullMarked
package io.numlit.benchmarks.runner;

import org.jspecify.annotations.NullMarked;
