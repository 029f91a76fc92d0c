/**
 * What generated integer classes link against. Programs do not call this package. Generated classes
 * live in users' jars, so the members that they use stay binary compatible.
 */
@NullMarked
package io.numlit.wide.internal;

import org.jspecify.annotations.NullMarked;
