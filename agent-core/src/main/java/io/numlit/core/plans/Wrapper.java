package io.numlit.core.plans;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.commons.Method;

/** The types that plain opcodes compute in, the commonest first. */
@SuppressWarnings("ImmutableEnumChecker") // ASM's Type and Method are immutable.
public enum Wrapper {
  DOUBLE(Double.class, Type.DOUBLE_TYPE),
  FLOAT(Float.class, Type.FLOAT_TYPE),
  LONG(Long.class, Type.LONG_TYPE),
  INTEGER(Integer.class, Type.INT_TYPE);

  final Class<?> valueClass;

  private final Type boxed;
  private final Type primitive;
  private final Method valueOf;
  private final Method unboxer;

  Wrapper(Class<?> valueClass, Type primitive) {
    this.valueClass = valueClass;
    this.boxed = Type.getType(valueClass);
    this.primitive = primitive;
    this.valueOf = new Method("valueOf", boxed, new Type[] {primitive});
    this.unboxer = new Method(primitive.getClassName() + "Value", primitive, new Type[0]);
  }

  public Type boxed() {
    return boxed;
  }

  public Type primitive() {
    return primitive;
  }

  /** Boxes the primitive on the stack. */
  public void box(InstructionAdapter code) {
    code.invokestatic(boxed.getInternalName(), valueOf.getName(), valueOf.getDescriptor(), false);
  }

  /** Unboxes the object on the stack, which is known to be of this class. */
  public void unbox(InstructionAdapter code) {
    code.checkcast(boxed);
    code.invokevirtual(boxed.getInternalName(), unboxer.getName(), unboxer.getDescriptor(), false);
  }
}
