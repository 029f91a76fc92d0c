package io.numlit.core.ahead;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.emit.SerialVersion;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.ahead.Step;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What the companion of one class may name. A dynamic site reaches a member that is not accessible
 * by reflection; here the member's class gets a synthetic method for it, if it is the module's own.
 */
final class Access {
  private static final String BRIDGE_PREFIX = "linked$";

  private final ClassNode site;
  private final ModuleClasses module;

  Access(ClassNode site, ModuleClasses module) {
    this.site = site;
    this.module = module;
  }

  boolean isSubtype(Type type, Type supertype) {
    return type.getSort() == Type.OBJECT
        && supertype.getSort() == Type.OBJECT
        && module.hierarchy.isSubtype(type.getInternalName(), supertype.getInternalName());
  }

  void requireNameable(Type type) throws SiteProblem {
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    if (element.getSort() == Type.OBJECT && !LinkedNames.isHelper(element.getInternalName())) {
      ClassNode named = module.header(element.getInternalName());
      if (!isOpen(named, named.access)) {
        throw new SiteProblem(
            "it uses %s, which is not public and in another package; make that class public"
                .formatted(GenericType.of(element)));
      }
    }
  }

  private boolean isOpen(ClassNode owner, int access) {
    return (access & ACC_PUBLIC) != 0 || ((access & ACC_PRIVATE) == 0 && isInPackage(owner));
  }

  private boolean isInPackage(ClassNode other) {
    return Hierarchy.packageOf(other).equals(Hierarchy.packageOf(site));
  }

  /** Returns the member that a plan calls, or a way to it. */
  Member reach(Step.Call call) throws SiteProblem {
    Type owner = Type.getType(call.owner());
    requireNameable(owner);
    ClassNode declaring = module.header(owner.getInternalName());
    Member member = Member.of(call, (declaring.access & ACC_INTERFACE) != 0);
    if (LinkedNames.isHelper(declaring.name)
        || isOpen(declaring, member.accessIn(declaring).orElse(ACC_PUBLIC))) {
      return member;
    }
    Optional<Member> bridge = bridge(declaring, member, member.type());
    Optional<Member> way = bridge.or(() -> getterOf(member, declaring));
    if (way.isPresent()) {
      return way.get();
    }
    String shown = TwinNames.show(declaring.name, call.name());
    throw new SiteProblem(
        member.isField()
            ? "a value that is converted at run time would be checked by reading %s, which is not accessible; convert it in plain Java, or give the type a @FromLiteral method, also through using"
                .formatted(shown)
            : "it calls %s, which is not accessible and in another module; make that public"
                .formatted(shown));
  }

  /** A public method whose code does nothing but return the field. */
  private Optional<Member> getterOf(Member field, ClassNode declaring) {
    return ClassFiles.parse(
            module.files.bytes(declaring.name).orElseThrow(), ClassReader.SKIP_DEBUG)
        .methods
        .stream()
        .filter(method -> (method.access & (ACC_PUBLIC | ACC_STATIC)) == ACC_PUBLIC)
        .filter(method -> method.desc.equals("()" + field.handle().getDesc()))
        .filter(
            method ->
                method.instructions.size() == 3
                    && method.instructions.getFirst().getOpcode() == ALOAD
                    && method.instructions.get(1) instanceof FieldInsnNode read
                    && read.owner.equals(declaring.name)
                    && read.name.equals(field.handle().getName()))
        .findFirst()
        .map(method -> new Handle(H_INVOKEVIRTUAL, declaring.name, method.name, method.desc, false))
        .map(Member::new);
  }

  /** Returns a method that the site's class itself called, or a way to it. */
  Member reach(Handle handle) throws SiteProblem {
    Member member = new Member(handle);
    ClassNode declaring = declaring(handle);
    int access = member.accessIn(declaring).orElse(ACC_PUBLIC);
    if (isOpen(declaring, access) && handle.getTag() != H_INVOKESPECIAL) {
      return member;
    }
    // A method of the superclass, or a protected one, can be called only on the class's own values.
    boolean onItself = handle.getTag() != H_INVOKESTATIC && (access & ACC_PRIVATE) == 0;
    Type type =
        onItself
            ? Type.getMethodType("(L" + site.name + ";" + handle.getDesc().substring(1))
            : member.type();
    return bridge(site, member, type).orElseThrow();
  }

  /** The class from which the handle's owner has the method. */
  ClassNode declaring(Handle handle) throws SiteProblem {
    Member member = new Member(handle);
    for (Hierarchy.Supertype level :
        module.hierarchy.supertypes(new GenericType.Named(handle.getOwner()))) {
      if (member.accessIn(level.node()).isPresent()) {
        return level.node();
      }
    }
    return module.header(handle.getOwner());
  }

  private Optional<Member> bridge(ClassNode header, Member target, Type type) {
    Handle named = target.handle();
    String name =
        BRIDGE_PREFIX
            + named.getName().replace("<init>", "new")
            + "$"
            + Integer.toHexString((named.getOwner() + named.getTag()).hashCode());
    boolean inInterface = (header.access & ACC_INTERFACE) != 0;
    Member bridge =
        new Member(
            new Handle(H_INVOKESTATIC, header.name, name, type.getDescriptor(), inInterface));
    if (bridge.accessIn(header).isPresent()) {
      return Optional.of(bridge);
    }
    Optional<ClassNode> host = module.changing(header.name);
    if (host.isPresent() && bridge.accessIn(host.get()).isEmpty()) {
      pinSerialVersion(host.get());
      int access = ACC_PUBLIC | ACC_STATIC | ACC_SYNTHETIC;
      MethodNode method = new MethodNode(access, name, type.getDescriptor(), null, null);
      GeneratorAdapter code = new GeneratorAdapter(method, access, name, method.desc);
      target.begin(code);
      code.loadArgs();
      target.finish(code);
      code.returnValue();
      host.get().methods.add(method);
    }
    return host.map(present -> bridge);
  }

  private void pinSerialVersion(ClassNode host) {
    if (module.hierarchy.isSubtype(host.name, "java/io/Serializable")
        && (host.access & ACC_INTERFACE) == 0
        && host.fields.stream().noneMatch(field -> field.name.equals("serialVersionUID"))) {
      SerialVersion.pinning(module.files.bytes(host.name).orElseThrow(), List.of())
          .ifPresent(host.fields::add);
    }
  }
}
