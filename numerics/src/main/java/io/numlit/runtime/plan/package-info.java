/**
 * Plans as data, and their interpreter. They may use {@code site}, {@code ops} and {@code convert}.
 */
@NullMarked
package io.numlit.runtime.plan;

import org.jspecify.annotations.NullMarked;
