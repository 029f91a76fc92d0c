package io.numlit.core.resolve;

import io.numlit.core.witness.Witness;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The type that a call site computes in.
 *
 * @param type the class, or with {@code generic} only a bound of it
 * @param name the class or type variable, for people
 * @param witness null where the class, an operand or a suffix is enough
 */
public record SiteType(Type type, boolean generic, String name, @Nullable Witness witness) {}
