package io.numlit.core.emit;

import io.numlit.core.lift.Lifted;
import io.numlit.core.resolve.Witness;
import io.numlit.core.scan.CodeSite;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * A site that is ready to be written.
 *
 * @param call takes the operands and then the witness
 * @param varargsElement the element type of the array to put the result in, if it needs one
 */
public record Replacement(
    CodeSite code,
    Lifted lifted,
    @Nullable Witness witness,
    InvokeDynamicInsnNode call,
    @Nullable Type varargsElement) {}
