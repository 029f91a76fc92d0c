/** JSON for the wide integers: register {@link io.numlit.jackson.NumlitModule} with a mapper. */
@NullMarked
package io.numlit.jackson;

import org.jspecify.annotations.NullMarked;
