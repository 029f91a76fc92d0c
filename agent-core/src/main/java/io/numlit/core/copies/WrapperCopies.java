package io.numlit.core.copies;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.copies.CopySignature.Returns;
import io.numlit.core.copies.ValueFlow.Use;
import io.numlit.core.plans.StoredSite;
import io.numlit.core.plans.Wrapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Makes the copies of a class's methods for one wrapper, each when it is first asked for. */
final class WrapperCopies {
  private static final int MOST_PARAMETER_SLOTS = 255;

  private final ClassCode type;
  private final Wrapper wrapper;
  private final String wrapperName;
  private final Hierarchy hierarchy;

  /** A method is empty here while its copy is being made. */
  private final Map<MethodNode, Optional<Copy>> made = new HashMap<>();

  /** The methods with a literal or an operator that the wrapper lacks, and their callers. */
  private final Set<MethodNode> notForWrapper = new HashSet<>();

  WrapperCopies(ClassCode type, Wrapper wrapper, Hierarchy hierarchy) {
    this.type = type;
    this.wrapper = wrapper;
    this.wrapperName = wrapper.boxed().getInternalName();
    this.hierarchy = hierarchy;
  }

  Optional<Copy> copyOf(MethodNode method) {
    Optional<Copy> copy = made.putIfAbsent(method, Optional.empty());
    if (copy == null) {
      copy = ClassCode.isCompiled(method, 0) ? make(type.flowOf(method)) : Optional.empty();
      made.put(method, copy);
    }
    return copy;
  }

  private boolean admits(Type declared) {
    return declared.getSort() == Type.OBJECT
        && hierarchy.isSubtype(wrapperName, declared.getInternalName());
  }

  private Optional<Copy> make(ValueFlow flow) {
    MethodNode method = flow.method;
    Map<AbstractInsnNode, Step> steps = new LinkedHashMap<>();
    List<AbstractInsnNode> recursions = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      boolean isCall =
          instruction instanceof MethodInsnNode || instruction instanceof InvokeDynamicInsnNode;
      if (isCall
          && flow.isReachable(instruction)
          && !addStep(flow, instruction, steps, recursions)) {
        notForWrapper.add(method);
        return Optional.empty();
      }
    }
    Map<AbstractInsnNode, Role> known = parameterRoles(flow, steps);
    steps.replaceAll((site, step) -> WitnessChains.settle(flow, site, step, known));
    List<Role> roles = inOrder(flow, known);
    List<Type> inputs = CopySignature.inputsOf(type.node, method);
    for (int i = 0; i < roles.size(); i++) {
      if (roles.get(i) == Role.NUMBER && !admits(inputs.get(i))) {
        return Optional.empty();
      }
    }
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    Returns returns = admits(Type.getReturnType(method.desc)) ? Returns.ANY_OBJECT : Returns.OTHER;
    Unboxing unboxing = new Unboxing(flow, steps, known, this::admits);
    CopySignature signature =
        signature(
            method,
            roles,
            returns == Returns.OTHER || !recursions.isEmpty() ? returns : returnsOf(unboxing));
    if (!recursions.isEmpty()) {
      recursions.forEach(call -> steps.put(call, new Step.Call(signature)));
      unboxing = new Unboxing(flow, steps, known, this::admits);
    } else if (signature.returns() == Returns.PRIMITIVE) {
      unboxing.returnPrimitives();
    }
    if (unboxing.usesIdentity() || signature.parameterSlots() > MOST_PARAMETER_SLOTS) {
      return Optional.empty();
    }
    return Optional.of(new Copy(signature, CopyWriter.write(signature, unboxing), unboxing))
        .filter(copy -> ClassCode.isCompiled(copy.code(), 0));
  }

  /** False if the instruction cannot work in the wrapper. */
  private boolean addStep(
      ValueFlow flow,
      AbstractInsnNode instruction,
      Map<AbstractInsnNode, Step> steps,
      List<AbstractInsnNode> recursions) {
    Optional<StoredSite> site = type.genericSite(instruction).filter(s -> admits(s.target()));
    if (site.isPresent()) {
      Optional<Step> step = SiteSteps.of(site.get(), wrapper);
      step.ifPresent(found -> steps.put(instruction, found));
      return step.isPresent();
    }
    // A NullPointerException would name the copy in its message, so a call stays as it is if its
    // receiver may be null or its result is dereferenced.
    MethodNode callee =
        type.callee(instruction)
            .filter(
                method -> CopySignature.isStatic(method) || flow.isThis(new Use(instruction, 0)))
            .filter(method -> !isDereferenced(flow, instruction))
            .orElse(null);
    if (flow.method.equals(callee)) {
      recursions.add(instruction);
    } else if (callee != null) {
      copyOf(callee).ifPresent(copy -> steps.put(instruction, new Step.Call(copy.signature())));
    }
    return !notForWrapper.contains(callee);
  }

  private static boolean isDereferenced(ValueFlow flow, AbstractInsnNode producer) {
    for (Use use : flow.usesOf(producer)) {
      int opcode = use.user().getOpcode();
      boolean needsObject =
          (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
              || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
              || (opcode >= Opcodes.GETFIELD && opcode <= Opcodes.INVOKESPECIAL)
              || opcode == Opcodes.INVOKEINTERFACE
              || opcode == Opcodes.ARRAYLENGTH
              || opcode == Opcodes.ATHROW;
      if ((needsObject && use.index() == 0)
          || (opcode == Opcodes.CHECKCAST && isDereferenced(flow, use.user()))) {
        return true;
      }
    }
    return false;
  }

  /** The parameters that steps take as they are. Whoever calls the copy tests those. */
  private static Map<AbstractInsnNode, Role> parameterRoles(
      ValueFlow flow, Map<AbstractInsnNode, Step> steps) {
    Map<AbstractInsnNode, Role> known = new HashMap<>();
    steps.forEach(
        (instruction, step) -> {
          for (int i = 0; i < step.roles().size(); i++) {
            Role role = step.roles().get(i);
            if (role == Role.NUMBER || role == Role.TYPE) {
              flow.origins(new Use(instruction, i)).stream()
                  .filter(flow::isParameter)
                  .forEach(parameter -> known.putIfAbsent(parameter, role));
            }
          }
        });
    return known;
  }

  private List<Role> inOrder(ValueFlow flow, Map<AbstractInsnNode, Role> known) {
    Map<Integer, Role> bySlot = new HashMap<>();
    known.forEach((parameter, role) -> bySlot.put(((VarInsnNode) parameter).var, role));
    List<Type> inputs = CopySignature.inputsOf(type.node, flow.method);
    List<Role> roles = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      roles.add(bySlot.getOrDefault(CopySignature.slotOf(inputs, i), Role.OTHER));
    }
    return roles;
  }

  /** A value that came from outside is returned in the box that it came in. */
  private static Returns returnsOf(Unboxing unboxing) {
    ValueFlow flow = unboxing.flow;
    List<Use> results =
        Stream.of(flow.method.instructions.toArray())
            .filter(at -> at.getOpcode() == Opcodes.ARETURN && flow.isReachable(at))
            .map(at -> new Use(at, 0))
            .toList();
    boolean computed =
        results.stream()
            .flatMap(result -> flow.origins(result).stream())
            .map(unboxing.steps::get)
            .allMatch(step -> step != null && step.givesNewBox());
    if (!computed) {
      return Returns.ANY_OBJECT;
    }
    return results.stream().allMatch(unboxing::isCertain) ? Returns.PRIMITIVE : Returns.NEW_BOX;
  }

  private CopySignature signature(MethodNode method, List<Role> roles, Returns returns) {
    for (int tags = 1; ; tags++) {
      CopySignature next = CopySignature.of(type.node, method, wrapper, roles, returns, tags);
      // Reflection and decompilers dislike methods that differ only in their result.
      String descriptor = next.descriptor();
      if (type.claim(method.name, descriptor.substring(0, descriptor.indexOf(')')))) {
        return next;
      }
    }
  }
}
