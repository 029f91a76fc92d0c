package io.numlit.core.ahead;

import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.ahead.Step;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Translates steps to the bytecode of one method of a {@link Companion}. */
final class StepWriter {
  static final Type OBJECT = Type.getType(Object.class);

  /** Writes a call of one of the two methods that a site names. */
  interface SiteCalls {
    SiteCalls NONE =
        (writer, operands) -> {
          throw new IllegalStateException("the site names no method");
        };

    /** Returns the type of the result. */
    Type write(StepWriter writer, List<Step> operands) throws SiteProblem;
  }

  private record Variable(Type type, int slot) {}

  private final Companion companion;
  private final GeneratorAdapter code;

  /** The method itself, since the adapter would renumber the variables. */
  private final MethodVisitor variables;

  private final SiteCalls siteCalls;
  private final Type methodType;
  private List<Variable> arguments = new ArrayList<>();
  private int nextSlot;

  StepWriter(Companion companion, GeneratorAdapter code, Type methodType, SiteCalls siteCalls) {
    this.companion = companion;
    this.code = code;
    this.variables = code.getDelegate();
    this.methodType = methodType;
    this.siteCalls = siteCalls;
    for (Type parameter : methodType.getArgumentTypes()) {
      arguments.add(reserve(parameter));
    }
  }

  /** Writes the whole method. */
  void writeBody(Step body) throws SiteProblem {
    if (body instanceof Step.Dispatch dispatch) {
      dispatch(dispatch);
    } else {
      write(body, methodType.getReturnType());
      code.returnValue();
    }
  }

  /** Writes a whole method that returns an object, and gives the class that is known of that. */
  Type writeRecipe(Step recipe) throws SiteProblem {
    Type type = write(recipe);
    convert(type, isReference(type) ? type : OBJECT);
    code.returnValue();
    return isReference(type) ? type : OBJECT;
  }

  /** Each plan is a method, so that the JIT inlines only those that are in use. */
  private void dispatch(Step.Dispatch dispatch) throws SiteProblem {
    write(dispatch.subject(), OBJECT);
    arguments.add(store(OBJECT));
    Map<Step, Member> methods = new HashMap<>();
    for (int i = 0; i < dispatch.guards().size(); i++) {
      Step plan = dispatch.plans().get(i);
      Member method = methods.get(plan);
      if (method == null) {
        method = companion.addMethod("plan", methodType, plan, siteCalls);
        methods.put(plan, method);
      }
      Label next = new Label();
      write(dispatch.guards().get(i), Type.BOOLEAN_TYPE);
      code.ifZCmp(GeneratorAdapter.EQ, next);
      code.loadArgs();
      method.finish(code);
      code.returnValue();
      code.mark(next);
    }
    writeBody(dispatch.otherwise());
  }

  private void write(Step step, Type wanted) throws SiteProblem {
    if (step instanceof Step.Value constant && constant.value() == null && isReference(wanted)) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else {
      convert(write(step), wanted);
    }
  }

  /** Leaves the step's value on the stack, and returns its type. */
  private Type write(Step step) throws SiteProblem {
    if (step instanceof Step.Value constant) {
      return constant(constant.value());
    } else if (step instanceof Step.ClassLiteral constant) {
      companion.access.requireNameable(Type.getType(constant.type()));
      code.push(Type.getType(constant.type()));
      return Type.getType(Class.class);
    } else if (step instanceof Step.Once once) {
      return call(companion.getterOf(once), List.of());
    } else if (step instanceof Step.Argument argument) {
      Variable variable = arguments.get(argument.index());
      variables.visitVarInsn(variable.type().getOpcode(Opcodes.ILOAD), variable.slot());
      return variable.type();
    } else if (step instanceof Step.Call call) {
      return call(companion.access.reach(call), call.operands());
    } else if (step instanceof Step.SiteCall call) {
      return siteCalls.write(this, call.operands());
    } else if (step instanceof Step.Choice choice) {
      return choice(choice);
    } else if (step instanceof Step.With with) {
      return with(with);
    } else if (step instanceof Step.Lambda lambda) {
      call(companion.operationConstructor(), List.of(new Step.Value(companion.numberOf(lambda))));
      return Type.getObjectType(LinkedNames.OPERATION);
    }
    return array((Step.NewArray) step);
  }

  Type call(Member member, List<Step> operands) throws SiteProblem {
    Type[] parameters = member.type().getArgumentTypes();
    member.begin(code);
    for (int i = 0; i < parameters.length; i++) {
      write(operands.get(i), parameters[i]);
    }
    member.finish(code);
    return member.type().getReturnType();
  }

  /** Writes a call that takes a step's value, and gives nothing. */
  void check(Member check, Step operand) throws SiteProblem {
    convert(call(check, List.of(operand)), Type.VOID_TYPE);
  }

  private Type constant(@Nullable Object value) {
    if (value == null || value instanceof String) {
      code.push((String) value);
      return value == null ? OBJECT : Type.getType(String.class);
    } else if (value instanceof Double || value instanceof Float || value instanceof Long) {
      code.visitLdcInsn(value);
    } else if (value instanceof Boolean truth) {
      code.push(truth);
    } else {
      code.push(value instanceof Character letter ? letter : ((Number) value).intValue());
    }
    return Type.getType(MethodType.methodType(value.getClass()).unwrap().returnType());
  }

  private Type choice(Step.Choice choice) throws SiteProblem {
    Type type = isReference(Type.getType(choice.type())) ? OBJECT : Type.getType(choice.type());
    Type selector = write(choice.selector());
    if (isReference(selector)) {
      // Only a test can come from a method whose types were erased.
      convert(selector, Type.BOOLEAN_TYPE);
    }
    Label end = new Label();
    Label[] arms = new Label[choice.arms().size()];
    Arrays.setAll(arms, arm -> new Label());
    if (arms.length == 2) {
      code.ifZCmp(GeneratorAdapter.NE, arms[1]);
    } else {
      code.visitTableSwitchInsn(0, arms.length - 1, arms[arms.length - 1], arms);
    }
    for (int i = 0; i < arms.length; i++) {
      code.mark(arms[i]);
      write(choice.arms().get(i), type);
      if (i < arms.length - 1) {
        code.goTo(end);
      }
    }
    code.mark(end);
    return type;
  }

  private Type with(Step.With with) throws SiteProblem {
    int firstSlot = nextSlot;
    List<Variable> values = new ArrayList<>();
    for (Step value : with.values()) {
      values.add(
          value instanceof Step.Argument argument
              ? arguments.get(argument.index())
              : store(write(value)));
    }
    List<Variable> outer = arguments;
    arguments = values;
    Type type = write(with.body());
    arguments = outer;
    nextSlot = firstSlot;
    return type;
  }

  private Type array(Step.NewArray array) throws SiteProblem {
    Type element = Type.getType(array.elementType());
    companion.access.requireNameable(element);
    code.push(array.elements().size());
    code.newArray(element);
    for (int i = 0; i < array.elements().size(); i++) {
      code.dup();
      code.push(i);
      write(array.elements().get(i), element);
      code.arrayStore(element);
    }
    return Type.getType("[" + array.elementType());
  }

  private Variable reserve(Type type) {
    Variable variable = new Variable(type, nextSlot);
    nextSlot += type.getSize();
    return variable;
  }

  private Variable store(Type type) {
    Variable variable = reserve(type);
    variables.visitVarInsn(type.getOpcode(Opcodes.ISTORE), variable.slot());
    return variable;
  }

  private void convert(Type from, Type to) throws SiteProblem {
    if (from.equals(to)) {
      return;
    } else if (to.getSort() == Type.VOID) {
      code.visitInsn(from.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    } else if (!isReference(from) && isReference(to)) {
      code.valueOf(from);
    } else if (!isReference(from)) {
      code.cast(from, to);
    } else if (!isReference(to)) {
      code.unbox(to);
    } else if (!to.equals(OBJECT) && !companion.access.isSubtype(from, to)) {
      companion.access.requireNameable(to);
      code.checkCast(to);
    }
  }

  private static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }
}
