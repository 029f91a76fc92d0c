package io.numlit.core.scan;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.twin.DeclaredMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the possible call sites in the methods of one class. */
final class SiteFinder {
  private final String owner;
  private final Hierarchy hierarchy;
  private final Map<Body, List<CodeSite>> found = new HashMap<>();

  SiteFinder(String owner, Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    this.owner = owner;
  }

  /** The sites in code order, with those of each lambda at the place where it is created. */
  List<CodeSite> sitesOf(Body body) {
    List<CodeSite> sites = found.get(body);
    if (sites == null) {
      sites = find(body);
      found.put(body, sites);
    }
    return sites;
  }

  private List<CodeSite> find(Body body) {
    MethodNode method = body.method();
    boolean hasSites =
        !body.markers.isEmpty()
            || Stream.of(method.instructions.toArray())
                .anyMatch(at -> isScalarCall(at) || isTwinCall(at));
    Set<AbstractInsnNode> intComparisons =
        hasSites ? IntComparisons.separate(owner, method, hierarchy) : Set.of();
    Producers producers = hasSites ? new Producers(owner, method) : null;

    List<CodeSite> sites = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      Body lambda = body.lambdaCreatedBy(instruction);
      if (lambda != null) {
        sites.addAll(sitesOf(lambda));
      } else if (producers != null && producers.isReachable(instruction)) {
        addSite(body, instruction, new FlowReader(producers, hierarchy, intComparisons), sites);
      }
    }
    return sites;
  }

  private void addSite(
      Body body, AbstractInsnNode instruction, FlowReader reader, List<CodeSite> sites) {
    SiteKind kind;
    Flow flow = reader.twinCall(instruction);
    if (flow != null) {
      kind = SiteKind.TWIN_CALL;
    } else if (Instructions.isLit(instruction) || isScalarCall(instruction)) {
      kind = Instructions.isLit(instruction) ? SiteKind.LIT : SiteKind.SCALAR_CALL;
      flow = reader.arguments((MethodInsnNode) instruction).get(0);
    } else {
      Flow comparison = reader.comparison(instruction);
      kind = comparison == null ? SiteKind.DISCARDED_OPERAND : SiteKind.COMPARISON;
      flow = comparison == null ? reader.discarded(instruction) : comparison;
      if (flow == null || flow.operandMarkers().isEmpty()) {
        return;
      }
    }
    sites.add(new CodeSite(kind, body, instruction, flow, Instructions.line(instruction)));
  }

  private boolean isTwinCall(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        && DeclaredMethod.kindOf(call, hierarchy).isPresent();
  }

  /** Before Java 11 a private method is called in the same way as one of {@code super}. */
  private boolean isScalarCall(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        && (call.getOpcode() != Opcodes.INVOKESPECIAL || call.owner.equals(owner))
        && ScalarMethods.isSite(call.name, call.desc, call.getOpcode() == Opcodes.INVOKESTATIC);
  }
}
