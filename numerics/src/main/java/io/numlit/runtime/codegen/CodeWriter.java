package io.numlit.runtime.codegen;

import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Writes the bytecode of one method of a {@link PlanCompiler}'s class. */
final class CodeWriter {
  private static final int NOP = 0;
  private static final int ACONST_NULL = 1;
  private static final int SIPUSH = 17;
  private static final int LDC_W = 19;
  private static final int LDC2_W = 20;
  private static final int ILOAD = 21;
  private static final int AALOAD = 50;
  private static final int ISTORE = 54;
  private static final int AASTORE = 83;
  private static final int DUP = 89;
  private static final int I2L = 133;
  private static final int F2D = 141;
  private static final int IFNE = 154;
  private static final int IF_ICMPNE = 160;
  private static final int GOTO = 167;
  private static final int IRETURN = 172;
  private static final int RETURN = 177;
  private static final int GETSTATIC = 178;
  private static final int PUTSTATIC = 179;
  private static final int GETFIELD = 180;
  private static final int INVOKEVIRTUAL = 182;

  private static final int INVOKESTATIC = 184;
  private static final int INVOKEINTERFACE = 185;

  private static final int ANEWARRAY = 189;
  private static final int CHECKCAST = 192;
  private static final int WIDE = 196;

  private final PlanCompiler owner;
  private final ConstantPool pool;
  private final MethodType type;
  private final Bytes code = new Bytes();
  private final StackMapWriter frames;

  /** The types and slots of what {@link Node.Argument} refers to at this point. */
  private Class<?>[] argumentTypes;

  private int[] argumentSlots;

  CodeWriter(PlanCompiler owner, MethodType type) {
    this.owner = owner;
    this.pool = owner.pool;
    this.type = type;
    this.frames = new StackMapWriter(pool);
    this.argumentTypes = type.parameterArray();
    this.argumentSlots = addLocals(argumentTypes);
  }

  private int[] addLocals(Class<?>[] types) {
    int[] slots = new int[types.length];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = frames.addLocal(types[i]);
    }
    return slots;
  }

  int size() {
    return code.size();
  }

  void pad(int bytes) {
    for (int i = 0; i < bytes; i++) {
      code.u1(NOP);
    }
  }

  void returnValueOf(Node plan) {
    write(plan, type.returnType());
    code.u1(
        type.returnType() == void.class
            ? RETURN
            : IRETURN + StackMapWriter.kind(type.returnType()));
  }

  void returnNothing() {
    code.u1(RETURN);
  }

  /** Leaves the class's array of constants on the stack, for {@link #storeElement}. */
  void loadClassData() {
    invoke(INVOKESTATIC, MethodHandles.class, "lookup", MethodType.methodType(Lookup.class));
    invoke(
        INVOKESTATIC,
        CodeWriter.class,
        "classData",
        MethodType.methodType(Object[].class, Lookup.class));
    frames.push(Object[].class);
  }

  /** Called by generated classes as they initialize. */
  static Object[] classData(Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, "_", Object[].class);
  }

  void storeElement(int index, Class<?> fieldType, int field) {
    code.u1(DUP).u1(SIPUSH).u2(index).u1(AALOAD);
    convert(Object.class, fieldType);
    code.u1(PUTSTATIC).u2(field);
  }

  /** Leaves the node's value on the stack, as {@code wanted}. */
  private void write(Node node, Class<?> wanted) {
    Class<?> written = node.type;
    if (node instanceof Node.Constant) {
      written = constant(owner.compiledValue(node), wanted.isPrimitive() ? node.type : wanted);
    } else if (node instanceof Node.Argument argument) {
      written = argumentTypes[argument.index];
      local(ILOAD, written, argumentSlots[argument.index]);
    } else if (node instanceof Node.Call call) {
      call(call.callee, call.operands);
    } else if (node instanceof Node.Pack pack) {
      pack(pack);
    } else if (node instanceof Node.Choice choice) {
      choice(choice);
    } else if (node instanceof Node.Temporaries temporaries) {
      temporaries(temporaries);
    } else if (node instanceof Node.Failure failure) {
      call(
          Callee.method(Operands.class, "refuse", String.class, String.class, Throwable.class),
          Node.constant(failure.place),
          Node.constant(failure.problem),
          Node.constant(failure.cause));
    } else {
      constant(owner.compiledValue(node), node.type);
    }
    convert(written, wanted);
    frames.push(wanted);
  }

  private void local(int intOpcode, Class<?> variable, int slot) {
    int opcode = intOpcode + StackMapWriter.kind(variable);
    if (slot > 0xFF) {
      code.u1(WIDE).u1(opcode).u2(slot);
    } else {
      code.u1(opcode).u1(slot);
    }
  }

  private Class<?> constant(@Nullable Object value, Class<?> as) {
    if (value == null) {
      code.u1(ACONST_NULL);
    } else if (as.isPrimitive()) {
      Number number =
          value instanceof Number plain
              ? plain
              : Integer.valueOf(
                  value instanceof Character letter ? letter : (Boolean) value ? 1 : 0);
      code.u1(StackMapWriter.slots(as) == 2 ? LDC2_W : LDC_W).u2(pool.number(number));
    } else {
      code.u1(GETSTATIC).u2(owner.field(value, as));
    }
    return as;
  }

  private void call(Callee callee, Node... operands) {
    int depth = frames.depth();
    boolean creates = callee.kind == MethodHandleInfo.REF_newInvokeSpecial;
    // A stack map for the operands of a constructor would have to describe the unfinished object.
    boolean byHandle = !callee.nameable || creates;
    if (byHandle) {
      write(Node.constant(callee.handle()), MethodHandle.class);
    }
    for (int i = 0; i < operands.length; i++) {
      write(operands[i], callee.type.parameterType(i));
    }
    if (byHandle) {
      invoke(INVOKEVIRTUAL, MethodHandle.class, "invokeExact", callee.type);
    } else if (callee.kind <= MethodHandleInfo.REF_getStatic) {
      String descriptor = callee.declared.returnType().descriptorString();
      code.u1(callee.hasReceiver() ? GETFIELD : GETSTATIC)
          .u2(pool.member(ConstantPool.FIELD, pool.type(callee.owner), callee.name, descriptor));
    } else {
      int onInstance = callee.owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      invoke(
          callee.hasReceiver() ? onInstance : INVOKESTATIC,
          callee.owner,
          callee.name,
          callee.declared);
    }
    frames.popTo(depth);
  }

  private void temporaries(Node.Temporaries node) {
    int depth = frames.depth();
    Class<?>[] types = new Class<?>[node.values.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = node.values[i].type;
      write(node.values[i], types[i]);
    }
    Class<?>[] outerTypes = argumentTypes;
    int[] outerSlots = argumentSlots;
    argumentTypes = types;
    argumentSlots = addLocals(types);
    for (int i = types.length - 1; i >= 0; i--) {
      local(ISTORE, types[i], argumentSlots[i]);
    }
    frames.popTo(depth);
    write(node.body, node.type);
    frames.popTo(depth);
    frames.dropLocals(types.length);
    argumentTypes = outerTypes;
    argumentSlots = outerSlots;
  }

  private void choice(Node.Choice choice) {
    int depth = frames.depth();
    int last = choice.arms.length - 1;
    int[] exits = new int[last];
    for (int i = 0; i < last; i++) {
      write(choice.selector, choice.selector.type);
      if (i > 0) {
        code.u1(SIPUSH).u2(i);
      }
      frames.popTo(depth);
      int skip = jump(i > 0 ? IF_ICMPNE : IFNE);
      write(choice.arms[i], choice.type);
      exits[i] = jump(GOTO);
      frames.popTo(depth);
      land(skip);
    }
    write(choice.arms[last], choice.type);
    for (int exit : exits) {
      land(exit);
    }
    frames.popTo(depth);
  }

  private void pack(Node.Pack pack) {
    int depth = frames.depth();
    code.u1(SIPUSH).u2(pack.elements.length).u1(ANEWARRAY).u2(pool.type(Object.class));
    frames.push(Object[].class);
    for (int i = 0; i < pack.elements.length; i++) {
      code.u1(DUP).u1(SIPUSH).u2(i);
      frames.push(Object[].class);
      frames.push(int.class);
      write(pack.elements[i], Object.class);
      code.u1(AASTORE);
      frames.popTo(depth + 1);
    }
    frames.popTo(depth);
  }

  /** Boxes, unboxes, casts, or widens to long or from float, as reflection would. */
  private void convert(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from) || to == void.class) {
      return;
    }
    if (from == void.class) {
      code.u1(ACONST_NULL);
    } else if (from.isPrimitive() && to.isPrimitive()) {
      if (StackMapWriter.slots(to) == 2) {
        code.u1(to == long.class ? I2L : F2D);
      }
    } else if (from.isPrimitive()) {
      Class<?> wrapper = Types.wrap(from);
      invoke(INVOKESTATIC, wrapper, "valueOf", MethodType.methodType(wrapper, from));
    } else {
      code.u1(CHECKCAST).u2(pool.type(Types.wrap(to)));
      if (to.isPrimitive()) {
        invoke(
            INVOKEVIRTUAL, Types.wrap(to), to.getName().concat("Value"), MethodType.methodType(to));
      }
    }
  }

  private void invoke(int opcode, Class<?> declaring, String name, MethodType signature) {
    int kind = declaring.isInterface() ? ConstantPool.INTERFACE_METHOD : ConstantPool.METHOD;
    code.u1(opcode).u2(pool.member(kind, pool.type(declaring), name, signature.descriptorString()));
    if (opcode == INVOKEINTERFACE) {
      code.u1(1 + StackMapWriter.slots(signature.parameterList())).u1(0);
    }
  }

  private int jump(int opcode) {
    code.u1(opcode).u2(0);
    return code.size() - 3;
  }

  private void land(int jump) {
    code.setU2(jump + 1, code.size() - jump);
    frames.mark(code.size());
  }

  /** Writes the method's attributes. */
  void writeTo(Bytes out) {
    Bytes body = new Bytes().u2(frames.maxStack()).u2(frames.maxLocals());
    frames.writeTo(body.u4(code.size()).append(code).u2(0));
    out.u2(1).u2(pool.text("Code")).u4(body.size()).append(body);
  }
}
