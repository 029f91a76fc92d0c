/**
 * The wide integers for Jackson 3: register {@link io.numlit.jackson3.NumlitModule} with a mapper.
 */
@NullMarked
package io.numlit.jackson3;

import org.jspecify.annotations.NullMarked;
