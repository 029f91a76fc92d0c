package io.numlit.core.copies;

import java.util.List;
import org.objectweb.asm.tree.MethodNode;

/** One method for one wrapper. */
record Copy(CopySignature signature, MethodNode code, Unboxing unboxing) {
  /** The originals of the copies that this one calls. */
  List<MethodNode> callees() {
    return unboxing.steps.values().stream()
        .filter(Step.Call.class::isInstance)
        .map(step -> ((Step.Call) step).callee().original())
        .toList();
  }
}
