/**
 * The entrances to the run-time, whose names are stored in class files, serialized values and
 * released plugins. Programs do not call them. They may use every package below: {@code ahead},
 * {@code link}, {@code planner}, {@code types}, {@code library}, {@code custom}, {@code builtin},
 * {@code codegen}, {@code plan}, {@code twin}, {@code convert}, {@code decimal}, {@code ops} and
 * {@code site}, each of which uses only those after it.
 */
@NullMarked
package io.numlit.runtime;

import org.jspecify.annotations.NullMarked;
