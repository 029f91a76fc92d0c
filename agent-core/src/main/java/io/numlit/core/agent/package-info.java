/** The java agent, which rewrites classes as they load. */
@NullMarked
package io.numlit.core.agent;

import org.jspecify.annotations.NullMarked;
