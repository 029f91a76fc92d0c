/**
 * The objects that plans call to turn numbers and text into values of a type. They reach the type
 * only through the operations that they are given, so they need no reflection. They may use {@code
 * site} and {@code ops}.
 */
@NullMarked
package io.numlit.runtime.convert;

import org.jspecify.annotations.NullMarked;
