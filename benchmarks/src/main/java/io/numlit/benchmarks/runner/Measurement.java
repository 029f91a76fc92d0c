package io.numlit.benchmarks.runner;

/**
 * The cost of one operation.
 *
 * @param nanos its time
 * @param bytes what it allocates, or the peak memory of a whole process; NaN if unknown
 */
record Measurement(double nanos, double bytes) {}
