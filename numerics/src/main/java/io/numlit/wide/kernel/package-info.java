/**
 * Width-independent arithmetic on arrays of 64-bit limbs, least significant first. Not API, and not
 * exported. It uses nothing but the JDK.
 *
 * <p>Callers check users' input. A kernel only asserts its preconditions, so they are checked in
 * tests and cost nothing otherwise. An assertion still adds about 20 bytes to a method, and HotSpot
 * inlines at most 35 bytes, or 325 at a frequent call. So arithmetic that an assertion would push
 * over either limit has none.
 *
 * <p>{@code a:b} stands for the number with the high word a and the low word b. Algorithms are
 * named by their numbers in these works:
 *
 * <ul>
 *   <li>Knuth: The Art of Computer Programming, volume 2, section 4.3.1.
 *   <li>Möller and Granlund: Improved division by invariant integers, 2011.
 *   <li>The Handbook: Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography.
 * </ul>
 */
@NullMarked
package io.numlit.wide.kernel;

import org.jspecify.annotations.NullMarked;
