/** What the plans of twins call, where Java asks for more than a number type's own operators. */
@NullMarked
package io.numlit.runtime.twin;

import org.jspecify.annotations.NullMarked;
