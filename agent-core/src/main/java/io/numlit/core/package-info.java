/** The rewriter: class bytes in, class bytes and diagnostics out. Sub-packages are not API. */
@NullMarked
package io.numlit.core;

import org.jspecify.annotations.NullMarked;
