package io.numlit.core.scan;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** A class file with its marked code and the call sites in it. */
public final class ScannedClass {
  private final ClassNode node;
  private final List<Body> bodies;
  private final Map<Body, Mark> marks = new HashMap<>();
  private final Map<Body, List<CodeSite>> sitesByMethod = new LinkedHashMap<>();
  private final Map<AbstractInsnNode, String> exactOverloads = new HashMap<>();

  public ScannedClass(byte[] classFile, ClassFiles files, Hierarchy hierarchy) {
    node = ClassFiles.parse(classFile, 0);
    bodies = Body.allOf(node);
    if (isProcessed()) {
      return;
    }
    for (Body body : bodies) {
      Mark.of(node, body.roots().get(0).method(), files)
          .filter(mark -> !body.isLambda() || mark.nested())
          .ifPresent(mark -> marks.put(body, mark));
    }
    SiteFinder finder = new SiteFinder(node.name);
    ExactOverload overloads = new ExactOverload(node, files, hierarchy);
    for (Body body : bodies) {
      if (!body.isLambda() && marks.containsKey(body)) {
        add(body, finder.sitesOf(body), overloads);
      }
    }
  }

  private void add(Body method, List<CodeSite> sites, ExactOverload overloads) {
    for (CodeSite site : sites) {
      if (site.kind() == SiteKind.SCALAR_CALL && site.flow() instanceof Flow.Constant) {
        overloads
            .of((MethodInsnNode) site.instruction())
            .ifPresent(descriptor -> exactOverloads.put(site.instruction(), descriptor));
      }
    }
    if (sites.stream().anyMatch(this::needsRewrite)) {
      sitesByMethod.put(method, sites);
    }
  }

  /** Whether the class came out of a rewrite. */
  public boolean isProcessed() {
    return instructions(Instructions::isMarker).isEmpty()
        && (!instructions(ScannedClass::isAddedCode).isEmpty()
            || node.fields.stream().anyMatch(field -> isAddedField(field.name)));
  }

  private static boolean isAddedCode(AbstractInsnNode instruction) {
    return Instructions.isRewrittenSite(instruction)
        || (instruction instanceof FieldInsnNode field && isAddedField(field.name));
  }

  private static boolean isAddedField(String name) {
    return name.startsWith(RuntimeNames.ADDED_FIELD_PREFIX);
  }

  public List<Body> bodies() {
    return bodies;
  }

  public ClassNode node() {
    return node;
  }

  /** Each declared method with something to rewrite, and all its sites in code order. */
  public Map<Body, List<CodeSite>> sitesByMethod() {
    return sitesByMethod;
  }

  public boolean needsRewrite(CodeSite site) {
    return marks.containsKey(site.body())
        && (site.kind() != SiteKind.SCALAR_CALL || exactOverloads.containsKey(site.instruction()));
  }

  /** The annotation in force at a site that {@linkplain #needsRewrite needs a rewrite}. */
  public Mark markOf(CodeSite site) {
    return Optional.ofNullable(marks.get(site.body())).orElseThrow();
  }

  /** The descriptor of the overload for {@code T}, at a scalar call that needs a rewrite. */
  public String exactOverloadOf(CodeSite site) {
    return Optional.ofNullable(exactOverloads.get(site.instruction())).orElseThrow();
  }

  public List<AbstractInsnNode> markersInUnmarkedCode() {
    return instructions(body -> !marks.containsKey(body), Instructions::isMarker);
  }

  public List<AbstractInsnNode> operandMarkersInMarkedCode() {
    return instructions(marks::containsKey, Instructions::isOperandMarker);
  }

  /** The places that say {@code Literals::lit} or the like. */
  public List<AbstractInsnNode> markerReferences() {
    return instructions(
        instruction ->
            instruction instanceof InvokeDynamicInsnNode indy
                && Arrays.stream(indy.bsmArgs).anyMatch(ScannedClass::isMarkerHandle));
  }

  /** The places that say {@code Local::new}, where the compiler made no lambda of that. */
  public Map<AbstractInsnNode, String> constructorReferences() {
    Map<AbstractInsnNode, String> classNames = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : instructions(InvokeDynamicInsnNode.class::isInstance)) {
      for (Object argument : ((InvokeDynamicInsnNode) instruction).bsmArgs) {
        if (argument instanceof Handle handle && handle.getName().equals("<init>")) {
          classNames.put(instruction, handle.getOwner());
        }
      }
    }
    return classNames;
  }

  private static boolean isMarkerHandle(Object constant) {
    return constant instanceof Handle handle && handle.getOwner().equals(RuntimeNames.LITERALS);
  }

  private List<AbstractInsnNode> instructions(Predicate<AbstractInsnNode> wanted) {
    return instructions(body -> true, wanted);
  }

  private List<AbstractInsnNode> instructions(
      Predicate<Body> within, Predicate<AbstractInsnNode> wanted) {
    List<AbstractInsnNode> found = new ArrayList<>();
    for (Body body : bodies) {
      if (within.test(body)) {
        Arrays.stream(body.method().instructions.toArray()).filter(wanted).forEach(found::add);
      }
    }
    return found;
  }
}
