/**
 * Sets javac up to read sources as the project's compiler did: its release, its modules and what
 * Lombok changed. It uses no other package of the rewriter.
 */
@NullMarked
package io.numlit.core.javac;

import org.jspecify.annotations.NullMarked;
