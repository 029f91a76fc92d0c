/**
 * Turns plans into steps that name everything and hold no live object, for a build that links ahead
 * of time. No program runs this package. It may use every layer but the entrances.
 */
@NullMarked
package io.numlit.runtime.ahead;

import org.jspecify.annotations.NullMarked;
