package io.numlit.core.emit;

import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.witness.Witness;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * A site that is ready to be written.
 *
 * @param scalars the operands that are plain numbers, though the source passes them as objects
 * @param call takes the operands and then the witness
 * @param varargsElement the element type of the array to put the result in, if it needs one
 */
public record Replacement(
    CodeSite code,
    Lifted lifted,
    List<Lifted.Value> scalars,
    @Nullable Witness witness,
    AbstractInsnNode call,
    @Nullable Type varargsElement) {}
