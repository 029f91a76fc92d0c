/** JMH benchmarks. Each {@link io.numlit.benchmarks.Row} is a line of the table of results. */
@NullMarked
package io.numlit.benchmarks;

import org.jspecify.annotations.NullMarked;
