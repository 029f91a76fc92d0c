package io.numlit.core.plans;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.ops.Boxing;
import io.numlit.runtime.ops.Orders;
import io.numlit.runtime.plan.Node;
import java.lang.invoke.MethodHandleInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Translates a plan on primitives to bytecode. A plan carries an Integer in a long; here a value
 * keeps its narrowest type until a step needs a wider one.
 */
public final class PlanWriter {
  /** A local variable that holds an argument. For a wrapper, it holds the primitive. */
  public record Variable(Type type, int slot) {}

  private static final MethodVisitor NOWHERE = new MethodVisitor(Opcodes.ASM9) {};

  final InstructionAdapter code;
  private final IntFunction<Variable> arguments;
  private final ToIntFunction<Type> newSlot;

  /** {@code newSlot} reserves a local variable of a type. */
  public PlanWriter(
      InstructionAdapter code, IntFunction<Variable> arguments, ToIntFunction<Type> newSlot) {
    this.code = code;
    this.arguments = arguments;
    this.newSlot = newSlot;
  }

  /** Whether every step of the plan of this site has a translation. */
  public static boolean canWrite(Node plan, StoredSite site, Wrapper wrapper) {
    IntFunction<Variable> arguments =
        index -> new Variable(unboxed(site.inputs().get(index), wrapper), index);
    try {
      new PlanWriter(new InstructionAdapter(NOWHERE), arguments, type -> 0)
          .write(plan, unboxed(site.result(), wrapper));
      return true;
    } catch (NoPlainCode e) {
      return false;
    }
  }

  private static Type unboxed(Type type, Wrapper wrapper) {
    return type.equals(InstructionAdapter.OBJECT_TYPE) ? wrapper.primitive() : type;
  }

  /** Leaves the plan's value on the stack, as {@code wanted}. */
  public void write(Node plan, Type wanted) {
    if (plan instanceof Node.Constant constant) {
      constant(constant, wanted);
    } else if (plan instanceof Node.Choice choice) {
      choice(choice, wanted);
    } else if (plan instanceof Node.Temporaries temporaries) {
      temporaries(temporaries, wanted);
    } else {
      convert(writeNarrow(plan), wanted);
    }
  }

  /** Leaves an int that is zero exactly if the plan's is, which the JIT fuses with a branch. */
  public void writeTest(Node plan) {
    write(isCall(plan, Orders.class, "zeroOrOne") ? operandOf(plan) : plan, Type.INT_TYPE);
  }

  /** Leaves the value in its own type or a narrower one, and returns that. */
  Type writeNarrow(Node plan) {
    if (plan instanceof Node.Argument argument && argument.type.isPrimitive()) {
      return load(argument);
    } else if (plan instanceof Node.Call call) {
      return call(call);
    } else if (!plan.type.isPrimitive()) {
      throw new NoPlainCode("an object");
    }
    write(plan, Type.getType(plan.type));
    return Type.getType(plan.type);
  }

  private Type load(Node.Argument argument) {
    Variable variable = arguments.apply(argument.index);
    code.load(variable.slot(), variable.type());
    return onStack(variable.type());
  }

  private Type call(Node.Call call) {
    if (call.callee.owner == Boxing.class
        && call.callee.name.startsWith("unbox")
        && call.operands[0] instanceof Node.Argument argument) {
      return load(argument);
    }
    Type result = new OperatorCode(this).write(call);
    if (result != null) {
      return result;
    } else if (!call.callee.nameable
        || call.callee.kind != MethodHandleInfo.REF_invokeStatic
        || !call.callee.owner.getPackageName().equals("java.lang")) {
      throw new NoPlainCode(call.callee.name);
    }
    for (int i = 0; i < call.operands.length; i++) {
      write(call.operands[i], Type.getType(call.callee.declared.parameterType(i)));
    }
    String owner = Type.getInternalName(call.callee.owner);
    code.invokestatic(owner, call.callee.name, call.callee.declared.descriptorString(), false);
    return onStack(Type.getType(call.type));
  }

  private void constant(Node.Constant constant, Type wanted) {
    if (!constant.type.isPrimitive()) {
      throw new NoPlainCode("a constant object");
    }
    Object value = requireNonNull(constant.value);
    Number number;
    if (value instanceof Boolean truth) {
      number = truth ? 1 : 0;
    } else {
      number = value instanceof Character letter ? (Number) (int) letter : (Number) value;
    }
    switch (onStack(wanted).getSort()) {
      case Type.DOUBLE -> code.dconst(number.doubleValue());
      case Type.FLOAT -> code.fconst(number.floatValue());
      case Type.LONG -> code.lconst(number.longValue());
      default -> code.iconst(number.intValue());
    }
  }

  private void choice(Node.Choice choice, Type wanted) {
    Variable selector = variableWith(choice.selector);
    Label end = new Label();
    int last = choice.arms.length - 1;
    for (int arm = 0; arm < last; arm++) {
      Label next = new Label();
      jumpUnlessChosen(code, selector.slot(), arm, next);
      write(choice.arms[arm], wanted);
      code.goTo(end);
      code.mark(next);
    }
    write(choice.arms[last], wanted);
    code.mark(end);
  }

  /** Jumps to {@code other} unless the int in the slot is {@code arm}. */
  public static void jumpUnlessChosen(InstructionAdapter code, int slot, int arm, Label other) {
    code.load(slot, Type.INT_TYPE);
    if (arm > 0) {
      code.iconst(arm);
    }
    code.visitJumpInsn(arm > 0 ? Opcodes.IF_ICMPNE : Opcodes.IFNE, other);
  }

  private void temporaries(Node.Temporaries node, Type wanted) {
    List<Variable> values = new ArrayList<>();
    for (Node value : node.values) {
      values.add(variableWith(value));
    }
    new PlanWriter(code, values::get, newSlot).write(node.body, wanted);
  }

  private Variable variableWith(Node value) {
    if (value instanceof Node.Argument argument && argument.type.isPrimitive()) {
      return arguments.apply(argument.index);
    }
    Type type = writeNarrow(value);
    Variable variable = new Variable(type, newSlot.applyAsInt(type));
    code.store(variable.slot(), type);
    return variable;
  }

  void convert(Type from, Type to) {
    code.cast(onStack(from), onStack(to));
  }

  private static Type onStack(Type type) {
    if (type.getSort() == Type.VOID || type.getSort() > Type.DOUBLE) {
      throw new NoPlainCode("a value of " + type.getClassName());
    }
    return type.getSort() < Type.INT ? Type.INT_TYPE : type;
  }

  static boolean isCall(Node node, Class<?> owner, String name) {
    return node instanceof Node.Call call
        && call.callee.owner == owner
        && call.callee.name.equals(name);
  }

  static Node operandOf(Node call) {
    return ((Node.Call) call).operands[0];
  }
}
