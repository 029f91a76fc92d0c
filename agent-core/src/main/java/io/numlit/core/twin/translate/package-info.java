/**
 * Turns the bytecode of a plain method into its twin. The formula thus comes from the very code
 * that the plain method runs, and the source only says how its constants were written.
 */
@NullMarked
package io.numlit.core.twin.translate;

import org.jspecify.annotations.NullMarked;
