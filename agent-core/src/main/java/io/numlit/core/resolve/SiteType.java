package io.numlit.core.resolve;

import io.numlit.core.classes.GenericType;
import io.numlit.core.witness.Witness;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The type that a call site computes in.
 *
 * @param type the class, or with {@code generic} only a bound of it
 * @param name the class or type variable, for people
 * @param declared the same as a type, for the calls inside the site; unknown if only values tell
 * @param witness null where the class, an operand or a suffix is enough
 */
public record SiteType(
    Type type, boolean generic, String name, GenericType declared, @Nullable Witness witness) {}
