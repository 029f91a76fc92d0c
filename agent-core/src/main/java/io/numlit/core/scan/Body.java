package io.numlit.core.scan;

import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A method or a lambda, linked to the lambdas it creates and the places that create it. */
public final class Body {
  /** An instruction that makes an object of a lambda. */
  public record Creation(Body parent, InvokeDynamicInsnNode instruction) {}

  private static final String METAFACTORY = Type.getInternalName(LambdaMetafactory.class);

  /** As the code was read. They spare most questions a walk through all of it. */
  final List<AbstractInsnNode> markers = new ArrayList<>();

  final List<InvokeDynamicInsnNode> dynamicCalls = new ArrayList<>();

  private final MethodNode method;
  private final List<Creation> creations = new ArrayList<>();
  private final List<Creation> deserializations = new ArrayList<>();
  private final Map<AbstractInsnNode, Body> lambdas = new HashMap<>();

  private Body(MethodNode method) {
    this.method = method;
  }

  /** A method apart from its class, for questions about its parameters. */
  public static Body alone(MethodNode method) {
    return new Body(method);
  }

  public static List<Body> allOf(ClassNode type) {
    List<Body> bodies = type.methods.stream().map(Body::new).toList();
    Map<String, Body> lambdasBySignature = new HashMap<>();
    for (Body body : bodies) {
      if (isLambda(body.method)) {
        lambdasBySignature.put(type.name + "." + body.method.name + body.method.desc, body);
      }
    }
    for (Body body : bodies) {
      for (AbstractInsnNode instruction : body.method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode indy) {
          body.dynamicCalls.add(indy);
        } else if (Instructions.isMarker(instruction)) {
          body.markers.add(instruction);
        }
      }
      for (InvokeDynamicInsnNode indy : body.dynamicCalls) {
        if (indy.bsm.getOwner().equals(METAFACTORY) && indy.bsmArgs[1] instanceof Handle code) {
          Body lambda =
              lambdasBySignature.get(code.getOwner() + "." + code.getName() + code.getDesc());
          if (lambda != null) {
            body.creates(lambda, indy);
          }
        }
      }
    }
    return bodies;
  }

  private void creates(Body lambda, InvokeDynamicInsnNode instruction) {
    if (method.name.equals("$deserializeLambda$")) {
      lambda.deserializations.add(new Creation(this, instruction));
    } else {
      lambda.creations.add(new Creation(this, instruction));
      lambdas.put(instruction, lambda);
    }
  }

  static boolean isLambda(MethodNode method) {
    return (method.access & Opcodes.ACC_SYNTHETIC) != 0 && method.name.startsWith("lambda$");
  }

  public boolean isLambda() {
    return !creations.isEmpty();
  }

  public boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  public MethodNode method() {
    return method;
  }

  /** Several where the compiler copied the code: a finally block, or a field's initializer. */
  public List<Creation> creations() {
    return creations;
  }

  /** Where a serializable lambda is made again from its stored form. */
  public List<Creation> deserializations() {
    return deserializations;
  }

  public @Nullable Body lambdaCreatedBy(AbstractInsnNode instruction) {
    return lambdas.get(instruction);
  }

  /** The declared methods this code is written in; several only for a field's initializer. */
  public List<Body> roots() {
    return isLambda()
        ? creations.stream().flatMap(made -> made.parent().roots().stream()).distinct().toList()
        : List.of(this);
  }

  /** The method and the lambdas that this code is written in, from the outermost to itself. */
  public List<Body> nesting() {
    List<Body> nesting = isLambda() ? creations.get(0).parent().nesting() : new ArrayList<>();
    nesting.add(this);
    return nesting;
  }

  /** Whether this is a serializable lambda, or a lambda inside one. */
  public boolean isSerializable() {
    return !deserializations.isEmpty()
        || creations.stream().anyMatch(made -> made.parent().isSerializable());
  }

  /** Notes that an instruction of this code now creates a lambda that the rewrite has added. */
  public Body addLambda(MethodNode code, InvokeDynamicInsnNode instruction) {
    Body lambda = new Body(code);
    creates(lambda, instruction);
    return lambda;
  }

  /** The local variable that holds the parameter at this position of the descriptor. */
  public int slotOf(int parameter) {
    Type[] types = Type.getArgumentTypes(method.desc);
    int slot = isStatic() ? 0 : 1;
    for (int i = 0; i < parameter; i++) {
      slot += types[i].getSize();
    }
    return slot;
  }
}
