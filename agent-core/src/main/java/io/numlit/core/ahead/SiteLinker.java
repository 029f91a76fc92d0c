package io.numlit.core.ahead;

import static io.numlit.core.ahead.StepWriter.OBJECT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import io.numlit.core.ahead.StepWriter.SiteCalls;
import io.numlit.core.check.ProjectLinks;
import io.numlit.core.check.ProjectLinks.Listed;
import io.numlit.core.check.ProjectLinks.World;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.Mark;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.ahead.Step;
import io.numlit.runtime.site.WitnessKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns one open site into the call of a method of its class's companion. */
final class SiteLinker {
  private final OpenSite site;
  private final Companion companion;
  private final ModuleLinker module;

  SiteLinker(OpenSite site, Companion companion, ModuleLinker module) {
    this.site = site;
    this.companion = companion;
    this.module = module;
  }

  void link() throws SiteProblem {
    Handle method =
        (switch (site.kind()) {
              case "expression" -> add(expression(3, new ArrayList<>()), SiteCalls.NONE);
              case "call" -> twinCall();
              case "bareLiteral" -> bareLiteral();
              case "checkReceiver" -> receiverCheck();
              case "missing", "ofType", "rethrowRefusal" -> add(passingOn(), SiteCalls.NONE);
              default ->
                  throw new SiteProblem(
                      "this class was built for dynamic linking before; build from clean");
            })
            .handle();
    site.method()
        .instructions
        .set(
            site.instruction(),
            new MethodInsnNode(
                Opcodes.INVOKESTATIC, method.getOwner(), method.getName(), method.getDesc()));
  }

  private Member add(Step body, SiteCalls calls) throws SiteProblem {
    // A call in T declares as Cloneable whatever it only passes on.
    Type[] parameters =
        Arrays.stream(site.type().getArgumentTypes())
            .map(type -> type.equals(Type.getType(Cloneable.class)) ? OBJECT : type)
            .toArray(Type[]::new);
    return companion.addMethod(
        "site", Type.getMethodType(site.type().getReturnType(), parameters), body, calls);
  }

  private Step expression(int firstUsing, List<Object> passed) throws SiteProblem {
    return module.links.ask(
        world(listedHere(), passed),
        "expression",
        site.type(),
        site.argument(1),
        site.argument(2),
        handleTypes(),
        site.argumentsFrom(firstUsing),
        module.twinCallers.of(site.method()),
        site.witness() == WitnessKind.FACTORY
            ? FactoryClasses.near(site.owner(), module.classes)
            : List.of());
  }

  private Member twinCall() throws SiteProblem {
    Handle plain = site.handles().get(0);
    Handle twin = site.handles().get(1);
    List<Object> passed = new ArrayList<>();
    Step steps = expression(5, passed);
    module.twinCallers.add(twin, passed);
    ClassNode declaring = companion.access.declaring(twin);
    if (!passed.isEmpty() && module.staysDynamic(declaring.name)) {
      throw new SiteProblem(
          "it calls %s, which is linked dynamically; build that with linking=ahead-of-time too"
              .formatted(TwinNames.show(declaring.name, plain.getName())));
    }
    int flags = new Member(twin).accessIn(declaring).orElse(0) | (declaring.access & ACC_FINAL);
    boolean overridable = (flags & (ACC_STATIC | ACC_PRIVATE | ACC_FINAL)) == 0;
    return add(
        steps,
        (writer, operands) -> {
          if (operands.size() == OpenSite.typeOf(twin).getArgumentCount()) {
            return writer.call(companion.access.reach(twin), operands);
          } else if (overridable) {
            // The plain method stands in for the twin, and must refuse the same receivers.
            Step check = checkOf(declaring.name, twin.getName() + plain.getDesc());
            Type type = Type.getMethodType(Type.VOID_TYPE, OBJECT);
            writer.check(
                companion.addMethod("check", type, check, SiteCalls.NONE), operands.get(0));
          }
          return writer.call(companion.access.reach(plain), operands);
        });
  }

  private Member bareLiteral() throws SiteProblem {
    Object javaValue = site.argument(4);
    Step steps =
        module.links.ask(
            world(listedHere(), List.of()),
            "bareLiteral",
            site.type(),
            site.argument(1),
            handleTypes(),
            javaValue,
            site.argumentsFrom(5));
    return add(
        steps,
        (writer, operands) ->
            operands.size() == 2
                ? writer.call(companion.access.reach(site.handles().get(1)), operands)
                : writer.call(
                    companion.access.reach(site.handles().get(0)),
                    List.of(operands.get(0), new Step.Value((Serializable) javaValue))));
  }

  /** The class and the method are the two constants before the call. */
  private Member receiverCheck() throws SiteProblem {
    LdcInsnNode method = (LdcInsnNode) site.instruction().getPrevious();
    Type owner = (Type) ((LdcInsnNode) method.getPrevious()).cst;
    site.method().instructions.remove(method.getPrevious());
    site.method().instructions.remove(method);
    return companion.addMethod(
        "check",
        Type.getMethodType(Type.VOID_TYPE, OBJECT),
        checkOf(owner.getInternalName(), (String) method.cst),
        SiteCalls.NONE);
  }

  private Step checkOf(String owner, String method) throws SiteProblem {
    List<Listed> receivers = new ArrayList<>(module.listed);
    for (String subtype : module.classes.subtypesOf(owner)) {
      receivers.add(new Listed(Type.getObjectType(subtype), null));
    }
    String place = TwinNames.show(owner, method.substring(0, method.indexOf('$', 1)));
    return module.links.ask(
        world(receivers, List.of()), "receiverCheck", Type.getObjectType(owner), method, place);
  }

  /** The call as it is. Its method is then copied like any other helper. */
  private Step passingOn() {
    MethodInsnNode call = (MethodInsnNode) site.instruction();
    List<Step> operands =
        IntStream.range(0, site.type().getArgumentCount())
            .<Step>mapToObj(Step.Argument::new)
            .toList();
    return new Step.Call(
        Opcodes.H_INVOKESTATIC, "L" + call.owner + ";", call.name, call.desc, operands);
  }

  private List<Type> handleTypes() {
    return site.handles().stream().map(OpenSite::typeOf).toList();
  }

  private World world(List<Listed> listed, List<Object> passed) {
    return new ProjectLinks.World(Type.getObjectType(site.owner().name), listed, passed);
  }

  /** An initializer is compiled into the constructors, so the class's own types count as well. */
  private List<Listed> listedHere() {
    if (site.isOfTwin()) {
      return module.listed;
    }
    ClassFiles files = module.classes.files;
    Stream<Listed> checked =
        Stream.of(
                Mark.of(site.owner(), declaredAround(site.method()), files),
                Mark.of(site.owner(), site.method(), files, level -> level == 0)
                    .filter(mark -> site.method().name.equals("<init>")))
            .flatMap(Optional::stream)
            .flatMap(mark -> mark.check().stream())
            .filter(type -> type.getSort() == Type.OBJECT)
            .map(type -> new Listed(type, null));
    return Stream.concat(checked, module.listed.stream()).distinct().toList();
  }

  /** For a lambda, the method that it is written in. */
  private MethodNode declaredAround(MethodNode method) {
    if ((method.access & Opcodes.ACC_SYNTHETIC) != 0) {
      for (MethodNode other : site.owner().methods) {
        if (method.name.startsWith("lambda$")
            && !other.name.equals("$deserializeLambda$")
            && Stream.of(other.instructions.toArray()).anyMatch(at -> creates(at, method))) {
          return declaredAround(other);
        }
      }
    }
    return method;
  }

  private boolean creates(AbstractInsnNode instruction, MethodNode lambda) {
    return instruction instanceof InvokeDynamicInsnNode creation
        && Arrays.stream(creation.bsmArgs)
            .anyMatch(
                argument ->
                    argument instanceof Handle body
                        && body.getOwner().equals(site.owner().name)
                        && body.getName().equals(lambda.name));
  }
}
