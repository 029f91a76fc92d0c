/**
 * Reads single expressions from the trees that javac has resolved: their literals as written, their
 * types, and the constants that Java folds them to.
 */
@NullMarked
package io.numlit.core.syntax;

import org.jspecify.annotations.NullMarked;
