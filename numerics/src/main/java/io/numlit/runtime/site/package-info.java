/**
 * What a call site says, its stored form, and the wording of its problems. The rewriter shares
 * these classes. They use no other package of the run-time.
 */
@NullMarked
package io.numlit.runtime.site;

import org.jspecify.annotations.NullMarked;
