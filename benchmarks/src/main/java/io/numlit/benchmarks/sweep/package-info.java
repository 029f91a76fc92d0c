/**
 * Times every public operation of a wide integer beside the same work on BigInteger. The operations
 * are found by reflection, and one that has no baseline stops the sweep. There are too many for a
 * JMH fork each, so one JVM times all those of a type.
 */
@NullMarked
package io.numlit.benchmarks.sweep;

import org.jspecify.annotations.NullMarked;
