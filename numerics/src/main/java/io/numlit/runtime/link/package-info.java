/**
 * Links call sites: finds the type of each call, caches plans, and compiles the busy ones. It may
 * use {@code planner}, {@code codegen} and the packages below them.
 */
@NullMarked
package io.numlit.runtime.link;

import org.jspecify.annotations.NullMarked;
