package io.numlit.core.emit;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.resolve.Handover;
import io.numlit.core.resolve.Witness;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.ScannedClass;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces the sites of a class, and brings their witnesses to them. */
public final class ClassEmitter {
  private ClassEmitter() {}

  /** Changes {@code scanned}, which was read from {@code original}; empty if nothing changes. */
  public static Optional<byte[]> emit(
      byte[] original,
      ScannedClass scanned,
      Collection<Replacement> sites,
      Hierarchy hierarchy,
      Handover handover) {
    AddedFields fields = new AddedFields(scanned, handover);
    if (sites.isEmpty() && fields.isEmpty()) {
      return Optional.empty();
    }
    ClassNode node = scanned.node();
    Set<Body> changed = new HashSet<>();
    LambdaCaptures captures = new LambdaCaptures(node.name);
    for (Replacement site : sites) {
      changed.add(site.code().body());
      if (site.witness() != null) {
        captures.require(site.code().body(), site.witness().access());
        fields.keepOuterInstanceFor(site.witness().access(), changed);
      }
    }
    fields.requireValues(captures);
    captures.apply(changed);
    fields.fill(captures, changed);
    for (Replacement site : sites) {
      Witness witness = site.witness();
      SiteEmitter.emit(
          site,
          witness == null ? new InsnList() : captures.load(site.code().body(), witness.access()));
    }
    // Old instructions go last: until then, other sites use them to mark where a conditional's arm
    // ends.
    for (Replacement site : sites) {
      InsnList code = site.code().body().method().instructions;
      site.lifted().absorbed().forEach(code::remove);
      code.remove(site.code().instruction());
    }
    changed.forEach(body -> keepEveryLine(body.method().instructions));
    Set<MethodNode> methods = changed.stream().map(Body::method).collect(Collectors.toSet());
    return Optional.of(ClassBytes.write(original, node, methods, fields.declared(), hierarchy));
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
