package io.numlit.runtime.codegen;

import java.util.ArrayList;
import java.util.List;

/** Follows a generated method's operand stack, and describes it at each jump (JVMS 4.7.4). */
final class StackMapWriter {
  private static final int FULL_FRAME = 255;
  private static final int OBJECT = 4;

  /** The verification type's tag for each {@link #kind}. */
  private static final int[] TAGS = {1, 4, 2, 3, 7};

  private final ConstantPool pool;
  private final List<Class<?>> locals = new ArrayList<>();
  private final List<Class<?>> stack = new ArrayList<>();
  private final Bytes table = new Bytes();
  private Bytes pending = new Bytes();
  private int pendingOffset = -1;
  private int previousOffset = -1;
  private int count;
  private int maxDepth;
  private int maxLocals;

  StackMapWriter(ConstantPool pool) {
    this.pool = pool;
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

  static int slots(List<Class<?>> types) {
    int total = 0;
    for (Class<?> type : types) {
      total += slots(type);
    }
    return total;
  }

  /** Adds a local variable, and returns its slot. */
  int addLocal(Class<?> type) {
    int slot = slots(locals);
    locals.add(type);
    maxLocals = Math.max(maxLocals, slot + slots(type));
    return slot;
  }

  /** Ends the scope of the newest local variables. */
  void dropLocals(int dropped) {
    locals.subList(locals.size() - dropped, locals.size()).clear();
  }

  int maxLocals() {
    return maxLocals;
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

  /**
   * Records the stack at a jump's target. Where nested choices end at one offset, the outermost
   * comes last and has the most general types, so the last record is the one kept.
   */
  void mark(int offset) {
    if (offset != pendingOffset) {
      flush();
    }
    pendingOffset = offset;
    pending = new Bytes();
    describe(locals);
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
