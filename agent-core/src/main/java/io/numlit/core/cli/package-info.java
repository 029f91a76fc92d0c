/** The command line, for build tools other than Maven. */
@NullMarked
package io.numlit.core.cli;

import org.jspecify.annotations.NullMarked;
