package io.numlit.runtime;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/** Follows a generated method's operand stack, and describes it at each jump (JVMS 4.7.4). */
final class Frames {
  private static final int FULL_FRAME = 255;
  private static final int OBJECT = 4;

  /** The verification type's tag for each {@link #kind}. */
  private static final int[] TAGS = {1, 4, 2, 3, 7};

  private final ConstantPool pool;
  private final MethodType method;
  private final List<Class<?>> stack = new ArrayList<>();
  private final Bytes table = new Bytes();
  private Bytes pending = new Bytes();
  private int pendingOffset = -1;
  private int previousOffset = -1;
  private int count;
  private int maxDepth;

  Frames(ConstantPool pool, MethodType method) {
    this.pool = pool;
    this.method = method;
  }

  /** The distance of a type's load and return opcodes from int's. */
  static int kind(Class<?> type) {
    if (!type.isPrimitive()) {
      return OBJECT;
    }
    return type == long.class ? 1 : type == float.class ? 2 : type == double.class ? 3 : 0;
  }

  static int slots(Class<?> type) {
    return type == long.class || type == double.class ? 2 : 1;
  }

  static int slots(MethodType method, int parameters) {
    int total = 0;
    for (int i = 0; i < parameters; i++) {
      total += slots(method.parameterType(i));
    }
    return total;
  }

  int slotOf(int parameter) {
    return slots(method, parameter);
  }

  int depth() {
    return stack.size();
  }

  /** Two slots for every value, and room for the values that are never pushed here. */
  int maxStack() {
    return 2 * maxDepth + 4;
  }

  void push(Class<?> type) {
    stack.add(type);
    maxDepth = Math.max(maxDepth, stack.size());
  }

  void popTo(int depth) {
    while (stack.size() > depth) {
      stack.remove(stack.size() - 1);
    }
  }

  /** Records the stack at a jump's target. The last record for an offset is the one kept. */
  void mark(int offset) {
    if (offset != pendingOffset) {
      flush();
    }
    pendingOffset = offset;
    pending = new Bytes();
    describe(method.parameterList());
    describe(stack);
  }

  private void describe(List<Class<?>> types) {
    pending.u2(types.size());
    for (Class<?> type : types) {
      pending.u1(TAGS[kind(type)]);
      if (!type.isPrimitive()) {
        pending.u2(pool.type(type));
      }
    }
  }

  private void flush() {
    if (pendingOffset > previousOffset) {
      table.u1(FULL_FRAME).u2(pendingOffset - previousOffset - 1).append(pending);
      previousOffset = pendingOffset;
      count++;
    }
  }

  /** Writes the attributes of the method's code. */
  void writeTo(Bytes out) {
    flush();
    out.u2(1).u2(pool.text("StackMapTable")).u4(2 + table.size()).u2(count).append(table);
  }
}
