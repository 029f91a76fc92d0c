package io.numlit.core.plans;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** The types that plain opcodes compute in, the commonest first. */
public enum Wrapper {
  DOUBLE(Double.class),
  FLOAT(Float.class),
  LONG(Long.class),
  INTEGER(Integer.class);

  final Class<?> valueClass;

  Wrapper(Class<?> valueClass) {
    this.valueClass = valueClass;
  }

  public Type boxed() {
    return Type.getType(valueClass);
  }

  public Type primitive() {
    return switch (this) {
      case DOUBLE -> Type.DOUBLE_TYPE;
      case FLOAT -> Type.FLOAT_TYPE;
      case LONG -> Type.LONG_TYPE;
      case INTEGER -> Type.INT_TYPE;
    };
  }

  /** Boxes the primitive on the stack. */
  public void box(InstructionAdapter code) {
    String descriptor = Type.getMethodDescriptor(boxed(), primitive());
    code.invokestatic(boxed().getInternalName(), "valueOf", descriptor, false);
  }

  /** Unboxes the object on the stack, which is known to be of this class. */
  public void unbox(InstructionAdapter code) {
    code.checkcast(boxed());
    code.invokevirtual(
        boxed().getInternalName(),
        primitive().getClassName() + "Value",
        Type.getMethodDescriptor(primitive()),
        false);
  }
}
