package io.numlit.runtime.codegen;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a plan into the one static method of a hidden class. Flat bytecode links far sooner than a
 * tree of method handles, and takes one stack frame however deep the expression is. The objects in
 * the plan become static final fields, which the JIT treats as constants.
 */
public final class PlanCompiler {
  private static final int JAVA_17 = 61;
  private static final int FINAL_SUPER = 0x0030;
  private static final int STATIC = 0x0008;
  private static final int STATIC_FINAL = 0x0018;
  private static final String NAME = PlanCompiler.class.getPackageName().concat(".Plan");

  /** Keeps every branch within its 16 bits. */
  private static final int MAX_CODE = Short.MAX_VALUE;

  /** HotSpot's FreqInlineSize, in bytes of bytecode. */
  private static final int LARGEST_INLINED = 325;

  final ConstantPool pool = new ConstantPool();
  private final Bytes fields = new Bytes();
  private final List<Object> values = new ArrayList<>();
  private final Map<Class<?>, IdentityHashMap<Object, Integer>> fieldsByType = new HashMap<>();
  private final IdentityHashMap<Node, @Nullable Object> remade = new IdentityHashMap<>();
  private final CodeWriter initializer = new CodeWriter(this, MethodType.methodType(void.class));

  private PlanCompiler() {}

  /** Returns a handle of the given type that computes {@code plan}. */
  public static MethodHandle compile(Node plan, MethodType type) {
    return compile(plan, type, 0);
  }

  /** The same, but too long for the JIT to inline into its callers. */
  public static MethodHandle compileOutOfLine(Node plan, MethodType type) {
    return compile(plan, type, LARGEST_INLINED);
  }

  private static MethodHandle compile(Node plan, MethodType type, int padding) {
    MethodType erased = type.erase();
    PlanCompiler compiler = new PlanCompiler();
    compiler.initializer.loadClassData();
    CodeWriter body = new CodeWriter(compiler, erased);
    body.pad(padding);
    body.returnValueOf(plan);
    if (Math.max(body.size(), compiler.initializer.size()) > MAX_CODE) {
      // No JIT compiles a method of this size, so the plan stays with the interpreter.
      Callee evaluate = Callee.method(Node.class, "evaluate", Object[].class);
      return compile(evaluate.call(Node.constant(plan), Node.array(Node.arguments(erased))), type);
    }
    compiler.initializer.returnNothing();
    try {
      Lookup hidden =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(
                  compiler.classFile(body, erased), compiler.values.toArray(), true);
      return hidden.findStatic(hidden.lookupClass(), "compute", erased).asType(type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot define a call site's class", e);
    }
  }

  /**
   * Returns the value of a constant node for compiled code. An object that was built around
   * interpreted operations is built again, around compiled ones.
   */
  @Nullable Object compiledValue(Node node) {
    if (!holdsOperations(node)) {
      return node.evaluate();
    }
    if (!remade.containsKey(node)) {
      remade.put(node, remake(node));
    }
    return remade.get(node);
  }

  private static boolean holdsOperations(Node node) {
    if (node instanceof Node.Constant constant) {
      return constant.recipe instanceof Node.Call call
          && call.callee.kind == MethodHandleInfo.REF_newInvokeSpecial
          && holdOperations(call.operands);
    }
    return node.type == Operation.class
        || (node instanceof Node.Pack pack && holdOperations(pack.elements));
  }

  private static boolean holdOperations(Node[] nodes) {
    for (Node node : nodes) {
      if (holdsOperations(node)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object remake(Node node) {
    if (node instanceof Node.Lambda lambda) {
      return CompiledOperation.of(lambda.body);
    } else if (node instanceof Node.Pack pack) {
      return compiledValues(pack.elements);
    }
    Node.Call creation = (Node.Call) requireNonNull(((Node.Constant) node).recipe);
    return creation.callee.invoke(compiledValues(creation.operands));
  }

  private @Nullable Object[] compiledValues(Node[] nodes) {
    @Nullable Object[] compiled = new Object[nodes.length];
    for (int i = 0; i < compiled.length; i++) {
      compiled[i] = compiledValue(nodes[i]);
    }
    return compiled;
  }

  /** Returns the pool index of a static field that holds {@code value}. */
  int field(Object value, Class<?> type) {
    IdentityHashMap<Object, Integer> known = fieldsByType.get(type);
    if (known == null) {
      known = new IdentityHashMap<>();
      fieldsByType.put(type, known);
    }
    Integer reference = known.get(value);
    if (reference == null) {
      String name = Integer.toString(values.size());
      String descriptor = type.descriptorString();
      reference = pool.member(ConstantPool.FIELD, pool.type(NAME), name, descriptor);
      fields.u2(STATIC_FINAL).u2(pool.text(name)).u2(pool.text(descriptor)).u2(0);
      initializer.storeElement(values.size(), type, reference);
      values.add(value);
      known.put(value, reference);
    }
    return reference;
  }

  private byte[] classFile(CodeWriter body, MethodType type) {
    Bytes rest = new Bytes().u2(FINAL_SUPER).u2(pool.type(NAME)).u2(pool.type(Object.class)).u2(0);
    rest.u2(values.size()).append(fields).u2(2);
    initializer.writeTo(rest.u2(STATIC).u2(pool.text("<clinit>")).u2(pool.text("()V")));
    body.writeTo(rest.u2(STATIC).u2(pool.text("compute")).u2(pool.text(type.descriptorString())));
    Bytes file = new Bytes().u4(0xCAFEBABE).u2(0).u2(JAVA_17);
    pool.writeTo(file);
    return file.append(rest.u2(0)).toArray();
  }
}
