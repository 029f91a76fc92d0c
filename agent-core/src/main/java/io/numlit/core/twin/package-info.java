/** Which methods have a twin, and what it is called. The packages below make the twins. */
@NullMarked
package io.numlit.core.twin;

import org.jspecify.annotations.NullMarked;
