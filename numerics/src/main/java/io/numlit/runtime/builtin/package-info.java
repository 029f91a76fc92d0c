/**
 * Plans the operators of the types of the JDK, which {@link io.numlit.runtime.builtin.BuiltInTypes}
 * lists. It may use {@code plan} and the packages below that.
 */
@NullMarked
package io.numlit.runtime.builtin;

import org.jspecify.annotations.NullMarked;
