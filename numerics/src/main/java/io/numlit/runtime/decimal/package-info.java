/**
 * The operators and functions of BigDecimal that plans call, and the service through which
 * numlit-decimal-math adds the rest. Not API.
 */
@NullMarked
package io.numlit.runtime.decimal;

import org.jspecify.annotations.NullMarked;
