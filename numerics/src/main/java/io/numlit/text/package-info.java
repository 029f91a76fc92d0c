/**
 * The wording that numlit's parsers share. Not API, and not exported. It uses nothing but the JDK.
 */
@NullMarked
package io.numlit.text;

import org.jspecify.annotations.NullMarked;
