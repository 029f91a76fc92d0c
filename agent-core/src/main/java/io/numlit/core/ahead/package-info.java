/**
 * Links rewritten classes ahead of time. Each site becomes a static method of a companion class,
 * and the helpers that it calls are copied into its package, so that they are no stored format.
 */
@NullMarked
package io.numlit.core.ahead;

import org.jspecify.annotations.NullMarked;
