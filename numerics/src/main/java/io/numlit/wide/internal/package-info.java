/**
 * What generated integer classes and numlit's Jackson modules link against. Programs do not call
 * this package. Generated classes live in users' jars, so the members that they use stay binary
 * compatible.
 *
 * <p>It forms one layer with {@code io.numlit.wide}, above {@code io.numlit.wide.kernel}. The two
 * refer to each other, because the serialized form names the base classes here, and those implement
 * the public interface. Algorithms are cited as in the kernel's package.
 */
@NullMarked
package io.numlit.wide.internal;

import org.jspecify.annotations.NullMarked;
