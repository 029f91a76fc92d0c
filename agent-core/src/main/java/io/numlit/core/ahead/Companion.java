package io.numlit.core.ahead;

import static io.numlit.core.ahead.StepWriter.OBJECT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;

import io.numlit.core.ahead.StepWriter.SiteCalls;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.ahead.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The class that holds the code and the constants of another class's sites. It has no initializer:
 * each constant is made at its first use, so a type may have sites in its own initializer, and a
 * type that is not used is not initialized.
 */
final class Companion {
  private static final Type GETTER = Type.getMethodType(OBJECT);
  private static final Type APPLY = Type.getMethodType(OBJECT, OBJECT, OBJECT);

  final Access access;
  private final ClassNode node;
  private final Type operations;
  private final Map<Step.Once, Member> getters = new HashMap<>();
  private final Map<Step.Lambda, Integer> lambdas = new HashMap<>();
  private final List<Member> lambdaBodies = new ArrayList<>();

  Companion(ClassNode served, ModuleClasses module) {
    this.access = new Access(served, module);
    this.node = newClass(LinkedNames.companionOf(served.name));
    this.operations = Type.getObjectType(node.name + "$Operation");
  }

  private static ClassNode newClass(String name, String... interfaces) {
    ClassNode type = new ClassNode();
    int flags = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    type.visit(Opcodes.V17, flags, name, null, OBJECT.getInternalName(), interfaces);
    return type;
  }

  Member addMethod(String purpose, Type type, Step body, SiteCalls siteCalls) throws SiteProblem {
    Member method = declare(purpose, type);
    new StepWriter(this, codeOf(method), type, siteCalls).writeBody(body);
    return method;
  }

  private Member declare(String purpose, Type type) {
    String name = RuntimeNames.ADDED_FIELD_PREFIX + purpose + "$" + node.methods.size();
    return new Member(new Handle(H_INVOKESTATIC, node.name, name, type.getDescriptor(), false));
  }

  private GeneratorAdapter codeOf(Member method) {
    return add(node, ACC_STATIC, method.handle().getName(), method.handle().getDesc());
  }

  private static GeneratorAdapter add(ClassNode type, int flags, String name, String descriptor) {
    MethodNode method = new MethodNode(flags, name, descriptor, null, null);
    type.methods.add(method);
    return new GeneratorAdapter(method, flags, name, descriptor);
  }

  /** Threads that race may each make the constant, which is harmless. */
  Member getterOf(Step.Once once) throws SiteProblem {
    Member getter = getters.get(once);
    if (getter == null) {
      Member maker = addMaker(once.recipe());
      Type type = maker.type().getReturnType();
      getter = declare("constant", maker.type());
      String field = getter.handle().getName();
      int flags = ACC_PRIVATE | ACC_STATIC | ACC_VOLATILE;
      node.fields.add(new FieldNode(flags, field, type.getDescriptor(), null, null));
      Type owner = Type.getObjectType(node.name);
      GeneratorAdapter code = codeOf(getter);
      Label made = new Label();
      code.getStatic(owner, field, type);
      code.dup();
      code.ifNonNull(made);
      code.pop();
      maker.finish(code);
      code.dup();
      code.putStatic(owner, field, type);
      code.mark(made);
      code.returnValue();
      getters.put(once, getter);
    }
    return getter;
  }

  /** A cast to a supertype would mislead ProGuard's optimizer, so a constant keeps its own type. */
  private Member addMaker(Step recipe) throws SiteProblem {
    int position = node.methods.size();
    GeneratorAdapter code = codeOf(declare("make", GETTER));
    Type type = new StepWriter(this, code, GETTER, SiteCalls.NONE).writeRecipe(recipe);
    MethodNode method = node.methods.get(position);
    method.desc = Type.getMethodDescriptor(type);
    return new Member(new Handle(H_INVOKESTATIC, node.name, method.name, method.desc, false));
  }

  /** What {@link #operationConstructor} takes to run this lambda. */
  int numberOf(Step.Lambda lambda) throws SiteProblem {
    Integer number = lambdas.get(lambda);
    if (number == null) {
      Member body = addMethod("operation", APPLY, lambda.body(), SiteCalls.NONE);
      number = lambdaBodies.size();
      lambdaBodies.add(body);
      lambdas.put(lambda, number);
    }
    return number;
  }

  Member operationConstructor() {
    return new Member(
        new Handle(H_NEWINVOKESPECIAL, operations.getInternalName(), "<init>", "(I)V", false));
  }

  /** Returns the companion, and the class of its lambdas if it has any. */
  List<ClassNode> classes() {
    return lambdaBodies.isEmpty() ? List.of(node) : List.of(node, operationClass());
  }

  private ClassNode operationClass() {
    ClassNode type = newClass(operations.getInternalName(), LinkedNames.OPERATION);
    type.fields.add(new FieldNode(ACC_PRIVATE | ACC_FINAL, "number", "I", null, null));
    GeneratorAdapter constructor = add(type, 0, "<init>", "(I)V");
    constructor.loadThis();
    constructor.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    constructor.loadThis();
    constructor.loadArgs();
    constructor.putField(operations, "number", Type.INT_TYPE);
    constructor.returnValue();

    GeneratorAdapter apply = add(type, ACC_PUBLIC, "apply", APPLY.getDescriptor());
    Label[] cases = new Label[lambdaBodies.size()];
    Arrays.setAll(cases, number -> new Label());
    apply.loadThis();
    apply.getField(operations, "number", Type.INT_TYPE);
    apply.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    for (int i = 0; i < cases.length; i++) {
      apply.mark(cases[i]);
      apply.loadArgs();
      lambdaBodies.get(i).finish(apply);
      apply.returnValue();
    }
    return type;
  }
}
