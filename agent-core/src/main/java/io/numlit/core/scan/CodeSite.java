package io.numlit.core.scan;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A possible call site as the bytecode has it.
 *
 * @param instruction the call or comparison that ends it
 * @param flow the argument of the call, or the comparison itself
 */
public record CodeSite(
    SiteKind kind, Body body, AbstractInsnNode instruction, Flow flow, int line) {
  /** Whether it is a call such as {@code U256.of(1e24)}. */
  public boolean isFactoryCall() {
    return kind == SiteKind.SCALAR_CALL
        && ScalarMethods.isFactory(((MethodInsnNode) instruction).name);
  }
}
