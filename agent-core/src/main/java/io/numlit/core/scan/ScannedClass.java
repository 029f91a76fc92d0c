package io.numlit.core.scan;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A class file with its marked code and the call sites in it. */
public final class ScannedClass {
  private final ClassNode node;
  private final List<Body> bodies;
  private final boolean processed;
  // Initializers are compiled into constructors, so only the source shows which annotation counts.
  private final Set<Body> possiblyMarked = new HashSet<>();
  private final Map<AbstractInsnNode, String> exactOverloads = new HashMap<>();
  private final Map<Body, List<CodeSite>> sitesByMethod = new LinkedHashMap<>();

  public ScannedClass(byte[] classFile, ClassFiles files, Hierarchy hierarchy) {
    node = ClassFiles.parse(classFile, 0);
    DeadCode.blank(node);
    bodies = Body.allOf(node);
    processed = isRewritten(node);
    if (processed) {
      return;
    }
    bodies.stream().filter(body -> mayBeMarked(body, files)).forEach(possiblyMarked::add);
    SiteFinder finder = new SiteFinder(node.name, hierarchy);
    ExactOverload overloads = new ExactOverload(node, files, hierarchy);
    for (Body body : bodies) {
      if (!body.isLambda() && possiblyMarked.contains(body)) {
        add(body, finder.sitesOf(body), overloads);
      }
    }
  }

  private boolean mayBeMarked(Body body, ClassFiles files) {
    MethodNode method = body.nesting().get(0).method();
    Optional<Mark> mark = Mark.of(node, method, files);
    if (mark.filter(found -> !body.isLambda() || found.nested()).isPresent()) {
      return true;
    }
    boolean inConstructor =
        method.name.equals("<init>")
            || Enclosure.allAround(node, files).stream()
                .map(Enclosure::method)
                .anyMatch(outer -> outer != null && outer.name.equals("<init>"));
    return inConstructor && (mark.isPresent() || Mark.isAround(node, files, level -> false));
  }

  private void add(Body method, List<CodeSite> sites, ExactOverload overloads) {
    for (CodeSite site : sites) {
      if (site.kind() == SiteKind.SCALAR_CALL
          && (site.flow() instanceof Flow.Constant
              || (site.isFactoryCall() && site.flow().arms(promotion -> {}).size() > 1))) {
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
    return processed;
  }

  /** Whether a class, parsed with its code, came out of a rewrite. */
  public static boolean isRewritten(ClassNode type) {
    boolean added = type.fields.stream().anyMatch(field -> isAddedMember(field.name));
    for (MethodNode method : type.methods) {
      added |= isAddedMember(method.name);
      for (AbstractInsnNode instruction : method.instructions) {
        if (Instructions.isMarker(instruction)) {
          return false;
        }
        added |= isAddedCode(instruction);
      }
    }
    return added;
  }

  private static boolean isAddedCode(AbstractInsnNode instruction) {
    return Instructions.isRewrittenSite(instruction)
        || (instruction instanceof FieldInsnNode field && isAddedMember(field.name))
        || (instruction instanceof MethodInsnNode call
            && (isAddedMember(call.name) || RuntimeNames.isAddedConstructor(call.name, call.desc)));
  }

  private static boolean isAddedMember(String name) {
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

  /** The sites that an earlier rewrite has left. */
  public List<InvokeDynamicInsnNode> rewrittenSites() {
    return dynamicCalls(Instructions::isRewrittenSite);
  }

  /**
   * Whether the site may have to change. A call of an {@code @AnyNumber} method stays as it is in a
   * method without markers.
   */
  public boolean needsRewrite(CodeSite site) {
    if (site.kind() == SiteKind.TWIN_CALL && site.body().markers.isEmpty()) {
      return false;
    }
    return possiblyMarked.contains(site.body())
        && (site.kind() != SiteKind.SCALAR_CALL || exactOverloads.containsKey(site.instruction()));
  }

  /** The descriptor of the overload for {@code T}, at a scalar call that needs a rewrite. */
  public String exactOverloadOf(CodeSite site) {
    return Optional.ofNullable(exactOverloads.get(site.instruction())).orElseThrow();
  }

  public List<AbstractInsnNode> markersInUnmarkedCode() {
    return markers(body -> !possiblyMarked.contains(body));
  }

  public List<AbstractInsnNode> operandMarkersInMarkedCode() {
    return markers(possiblyMarked::contains).stream()
        .filter(Instructions::isOperandMarker)
        .toList();
  }

  /** The places that say {@code Literals::lit} or the like. */
  public List<InvokeDynamicInsnNode> markerReferences() {
    return dynamicCalls(ScannedClass::refersToMarker);
  }

  /** The constructor in {@code Local::new}, where the compiler made no lambda of that. */
  public static Optional<Handle> constructorReferencedBy(AbstractInsnNode instruction) {
    return instruction instanceof InvokeDynamicInsnNode indy
            && indy.bsmArgs.length > 1
            && indy.bsmArgs[1] instanceof Handle handle
            && handle.getTag() == Opcodes.H_NEWINVOKESPECIAL
        ? Optional.of(handle)
        : Optional.empty();
  }

  private static boolean refersToMarker(InvokeDynamicInsnNode call) {
    for (Object constant : call.bsmArgs) {
      if (constant instanceof Handle handle && handle.getOwner().equals(RuntimeNames.LITERALS)) {
        return true;
      }
    }
    return false;
  }

  private List<AbstractInsnNode> markers(Predicate<Body> within) {
    List<AbstractInsnNode> found = new ArrayList<>();
    for (Body body : bodies) {
      if (!body.markers.isEmpty() && within.test(body)) {
        found.addAll(body.markers);
      }
    }
    return found;
  }

  private List<InvokeDynamicInsnNode> dynamicCalls(Predicate<InvokeDynamicInsnNode> wanted) {
    List<InvokeDynamicInsnNode> found = new ArrayList<>();
    bodies.forEach(body -> found.addAll(body.dynamicCalls));
    found.removeIf(wanted.negate());
    return found;
  }
}
