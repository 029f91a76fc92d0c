package io.numlit.core.copies;

import io.numlit.core.plans.CopyNames;
import io.numlit.core.plans.Wrapper;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** The code that tests an object for a {@link Role}. */
final class RoleTests {
  static final String OBJECT_TO_CLASS = "(Ljava/lang/Object;)Ljava/lang/Class;";

  private RoleTests() {}

  /** Takes the object off the stack. */
  static void jumpUnlessFits(InstructionAdapter code, Role role, Wrapper wrapper, Label misfit) {
    switch (role) {
      case NUMBER, ARRAY -> {
        String dimensions = role == Role.ARRAY ? "[" : "";
        code.instanceOf(Type.getType(dimensions + wrapper.boxed().getDescriptor()));
        code.ifeq(misfit);
      }
      case TYPE, CLASS -> {
        if (role == Role.TYPE) {
          code.invokestatic(CopyNames.COPIES, "classOfType", OBJECT_TO_CLASS, false);
        }
        code.tconst(wrapper.boxed());
        code.ifacmpne(misfit);
      }
      case OTHER -> code.pop();
    }
  }
}
