package io.numlit.core.emit;

import io.numlit.core.lift.Lifted;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.witness.AccessPath;
import io.numlit.core.witness.Witness;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Replaces the sites of a class, and brings their witnesses to them. */
public final class ClassEmitter {
  private static final String OPTIONAL = "java/util/Optional";

  private ClassEmitter() {}

  /** Changes {@code scanned}, which was read from {@code original}; empty if nothing changes. */
  public static Optional<ChangedClass> emit(
      byte[] original,
      ScannedClass scanned,
      Collection<Replacement> sites,
      AddedMembers members,
      LocalClassCreations creations) {
    if (sites.isEmpty() && members.isEmpty() && creations.isEmpty()) {
      return Optional.empty();
    }
    ClassNode node = scanned.node();
    Set<Body> changed = new HashSet<>();
    LambdaCaptures captures = new LambdaCaptures(node.name);
    for (Replacement site : sites) {
      changed.add(site.code().body());
      paths(site).forEach(path -> captures.require(site.code().body(), path));
    }
    creations.requireValues(captures);
    captures.apply(changed);
    creations.passValues(captures, changed);
    SiteEmitter emitter = new SiteEmitter();
    for (Replacement site : sites) {
      castScalars(site);
      emitter.emit(site, loadWitness(site, captures));
    }
    // Old instructions go last: until then, other sites use them to mark where a conditional's arm
    // ends.
    for (Replacement site : sites) {
      InsnList code = site.code().body().method().instructions;
      site.lifted().absorbed().forEach(code::remove);
      code.remove(site.code().instruction());
    }
    changed.forEach(body -> keepEveryLine(body.method().instructions));
    Set<MethodNode> methods = new HashSet<>(members.addCode());
    changed.forEach(body -> methods.add(body.method()));
    return Optional.of(new ChangedClass(original, node, methods, members.fields(original)));
  }

  private static List<AccessPath> paths(Replacement site) {
    Witness witness = site.witness();
    return witness == null ? List.of() : witness.paths();
  }

  /** Loads the first that is not null, and without a branch, which coverage tools would count. */
  private static InsnList loadWitness(Replacement site, LambdaCaptures captures) {
    InsnList code = new InsnList();
    for (AccessPath path : paths(site)) {
      boolean fallback = code.size() > 0;
      if (fallback) {
        code.add(
            new MethodInsnNode(
                Opcodes.INVOKESTATIC,
                OPTIONAL,
                "ofNullable",
                "(Ljava/lang/Object;)Ljava/util/Optional;"));
      }
      code.add(captures.load(site.code().body(), path));
      if (fallback) {
        code.add(
            new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL,
                OPTIONAL,
                "orElse",
                "(Ljava/lang/Object;)Ljava/lang/Object;"));
      }
    }
    return code;
  }

  /** The compiler omits the cast of an erased value that it only passes to {@code val}. */
  private static void castScalars(Replacement site) {
    for (Lifted.Value scalar : site.scalars()) {
      String type = site.lifted().operands().get(scalar.operand()).getInternalName();
      site.code()
          .body()
          .method()
          .instructions
          .insertBefore(scalar.call(), new TypeInsnNode(Opcodes.CHECKCAST, type));
    }
  }

  /** A line without an instruction would lose its breakpoint and claim the next line's frames. */
  private static void keepEveryLine(InsnList code) {
    LineNumberNode stillEmpty = null;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof LineNumberNode line) {
        if (stillEmpty != null && !stillEmpty.start.equals(line.start)) {
          code.insert(stillEmpty, new InsnNode(Opcodes.NOP));
        }
        stillEmpty = line;
      } else if (instruction.getOpcode() >= 0) {
        stillEmpty = null;
      }
    }
  }
}
