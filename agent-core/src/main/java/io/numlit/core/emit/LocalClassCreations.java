package io.numlit.core.emit;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.witness.AccessPath;
import io.numlit.core.witness.ConstructionOrder;
import io.numlit.core.witness.OuterParameter;
import io.numlit.core.witness.ReleasedFields;
import io.numlit.core.witness.WitnessNeeds;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The places in one class that construct a local class, and must pass it witnesses. */
public final class LocalClassCreations {
  /** Told of a creation that cannot pass what it must. */
  public interface Problems {
    void report(AbstractInsnNode place, String message);
  }

  /** A value for the field of {@code holder}. */
  private record Fill(String holder, OuterParameter parameter, AccessPath value) {}

  /**
   * A call of a constructor.
   *
   * @param isNew false for {@code super(...)}
   * @param arguments what the added constructor takes
   * @param afterwards the fields to fill once the call has returned
   */
  private record Call(
      Body body,
      MethodInsnNode instruction,
      boolean isNew,
      List<AccessPath> arguments,
      List<Fill> afterwards) {}

  private record Reservation(Body body, AccessPath value) {}

  private final ClassNode node;
  private final ClassFiles files;
  private final int depth;
  private final WitnessNeeds needs;
  private final ReleasedFields released;
  private final Problems problems;
  private final List<Call> calls = new ArrayList<>();
  private final List<Reservation> reservations = new ArrayList<>();

  /** Finds them, and turns each {@code Local::new} that must pass witnesses into a lambda. */
  public LocalClassCreations(
      ScannedClass owner,
      ClassFiles files,
      WitnessNeeds needs,
      ReleasedFields released,
      Problems problems) {
    this.node = owner.node();
    this.files = files;
    this.depth = Enclosure.allAround(node, files).size();
    this.needs = needs;
    this.released = released;
    this.problems = problems;
    owner.bodies().forEach(this::search);
  }

  private void search(Body body) {
    Deque<AbstractInsnNode> unconstructed = new ArrayDeque<>();
    for (AbstractInsnNode instruction : body.method().instructions) {
      if (instruction.getOpcode() == Opcodes.NEW) {
        unconstructed.push(instruction);
      } else if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
        if (!unconstructed.isEmpty()) {
          addNew(body, call, Instructions.next(unconstructed.pop()).getOpcode() == Opcodes.DUP);
        } else if (!call.owner.equals(node.name)) {
          addSuper(body, call);
        }
      } else if (instruction.getOpcode() == Opcodes.INVOKEDYNAMIC
          && !body.method().name.equals("$deserializeLambda$")) {
        ScannedClass.constructorReferencedBy(instruction)
            .filter(constructor -> !needs.of(constructor.getOwner()).isEmpty())
            .ifPresent(
                constructor ->
                    addReference(body, (InvokeDynamicInsnNode) instruction, constructor));
      }
    }
  }

  private void addNew(Body body, MethodInsnNode call, boolean resultUsed) {
    if (resultUsed && body.isSerializable()) {
      reserveReleasedCaptures(body, call);
    }
    if (!needs.takesThemInConstructor(call.owner)) {
      List<Fill> fills = new ArrayList<>();
      for (String holder : resultUsed ? withLocalSuperclasses(call.owner) : List.<String>of()) {
        for (OuterParameter parameter : needs.of(holder)) {
          valueOf(parameter, body, call)
              .ifPresent(value -> fills.add(new Fill(holder, parameter, value)));
        }
      }
      add(new Call(body, call, true, List.of(), fills));
      return;
    }
    List<AccessPath> arguments = new ArrayList<>();
    for (OuterParameter parameter : needs.of(call.owner)) {
      Optional<AccessPath> value = valueOf(parameter, body, call);
      if (value.isEmpty()) {
        problems.report(
            call,
            "the sites of the local class need a witness from the code around it, which is out of reach in static code and before super(...); create the object elsewhere, or give its constructor a NumericType parameter");
        return;
      }
      arguments.add(value.get());
    }
    add(new Call(body, call, true, arguments, List.of()));
  }

  /** A subclass cannot read its own fields before {@code super(...)}, so it copies them after. */
  private void addSuper(Body body, MethodInsnNode call) {
    List<Fill> fills = new ArrayList<>();
    for (String holder : withLocalSuperclasses(call.owner)) {
      if (!needs.ofConstructors(holder).isEmpty()) {
        problems.report(
            call,
            "the constructor of the local superclass needs a witness from the code around it, which a subclass cannot pass on; give that constructor a NumericType parameter");
      }
      for (OuterParameter parameter : needs.of(holder)) {
        fills.add(new Fill(holder, parameter, parameter.inField(node.name)));
      }
    }
    add(new Call(body, call, false, List.of(), fills));
  }

  private void addReference(Body body, InvokeDynamicInsnNode reference, Handle constructor) {
    if (reference.bsmArgs.length > 3
        && ((Integer) reference.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
      String name = files.header(constructor.getOwner()).map(Enclosure::simpleName).orElseThrow();
      problems.report(
          reference,
          "a serializable constructor reference cannot hand a witness to the local class; write () -> new %s(...)"
              .formatted(name));
      return;
    }
    Type created = Type.getObjectType(constructor.getOwner());
    MethodNode lambda =
        AddedMembers.synthetic(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC,
            "lambda$numlit$" + node.methods.size(),
            Type.getMethodDescriptor(created, Type.getArgumentTypes(constructor.getDesc())));
    GeneratorAdapter code = new GeneratorAdapter(lambda, lambda.access, lambda.name, lambda.desc);
    code.visitLineNumber(Instructions.line(reference), code.mark());
    code.newInstance(created);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(created, new Method("<init>", constructor.getDesc()));
    code.returnValue();
    node.methods.add(lambda);
    boolean inInterface = (node.access & Opcodes.ACC_INTERFACE) != 0;
    reference.bsmArgs = reference.bsmArgs.clone();
    reference.bsmArgs[1] =
        new Handle(Opcodes.H_INVOKESTATIC, node.name, lambda.name, lambda.desc, inInterface);
    search(body.addLambda(lambda, reference));
  }

  private void add(Call call) {
    if (!call.arguments().isEmpty() || !call.afterwards().isEmpty()) {
      calls.add(call);
    }
  }

  private Optional<AccessPath> valueOf(OuterParameter parameter, Body body, AbstractInsnNode at) {
    if (parameter.classDepth() == depth) {
      return parameter.seenFrom(node, body);
    }
    return ConstructionOrder.hasThis(body, at) && (node.access & Opcodes.ACC_INTERFACE) == 0
        ? Optional.of(parameter.inField(node.name))
        : Optional.empty();
  }

  /** A stored lambda is matched by its signature, which must keep the captures that it had. */
  private void reserveReleasedCaptures(Body body, MethodInsnNode call) {
    for (String holder : withLocalSuperclasses(call.owner)) {
      for (ReleasedFields.Field field : released.declaredBy(holder)) {
        OuterParameter parameter = field.parameter();
        if (parameter.classDepth() == depth || released.includes(node.name, parameter)) {
          valueOf(parameter, body, call)
              .ifPresent(value -> reservations.add(new Reservation(body, value)));
        }
      }
    }
  }

  private List<String> withLocalSuperclasses(String className) {
    List<String> names = new ArrayList<>();
    for (String name = className; Enclosure.mayBeLocal(name); ) {
      names.add(name);
      name = files.header(name).map(type -> type.superName).orElse("");
    }
    return names;
  }

  boolean isEmpty() {
    return calls.isEmpty() && reservations.isEmpty();
  }

  void requireValues(LambdaCaptures captures) {
    reservations.forEach(reserved -> captures.reserve(reserved.body(), reserved.value()));
    for (Call call : calls) {
      call.arguments().forEach(value -> captures.require(call.body(), value));
      call.afterwards().forEach(fill -> captures.require(call.body(), fill.value()));
    }
  }

  void passValues(LambdaCaptures captures, Set<Body> changed) {
    for (Call call : calls) {
      InsnList code = call.body().method().instructions;
      MethodInsnNode instruction = call.instruction();
      if (!call.arguments().isEmpty()) {
        call.arguments()
            .forEach(value -> code.insertBefore(instruction, captures.load(call.body(), value)));
        code.insertBefore(instruction, new InsnNode(Opcodes.ACONST_NULL));
        instruction.desc = AddedMembers.withWitnesses(instruction.desc, call.arguments().size());
      }
      InsnList after = new InsnList();
      for (Fill fill : call.afterwards()) {
        after.add(call.isNew() ? new InsnNode(Opcodes.DUP) : new VarInsnNode(Opcodes.ALOAD, 0));
        after.add(captures.load(call.body(), fill.value()));
        after.add(
            new FieldInsnNode(
                Opcodes.PUTFIELD,
                fill.holder(),
                fill.parameter().fieldName(),
                OuterParameter.DESCRIPTOR));
      }
      code.insert(instruction, after);
      changed.add(call.body());
    }
  }
}
