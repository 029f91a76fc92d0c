package io.numlit.core.emit;

import io.numlit.core.classes.Hierarchy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** A class whose sites are replaced, and that is yet to be written. */
public final class ChangedClass {
  private final byte[] original;
  private final ClassNode node;
  private final Set<MethodNode> changed;
  private final List<FieldNode> addedFields;

  ChangedClass(
      byte[] original, ClassNode node, Set<MethodNode> changed, List<FieldNode> addedFields) {
    this.original = original;
    this.node = node;
    this.changed = changed;
    this.addedFields = addedFields;
  }

  /** It has any new methods after the old ones. */
  public ClassNode node() {
    return node;
  }

  /** The methods that are written from the node. Among them are all that got a site. */
  public Set<MethodNode> changed() {
    return changed;
  }

  /** The class file, with what has since been done to the methods in {@code changedLater}. */
  public byte[] write(Set<MethodNode> changedLater, Hierarchy hierarchy) {
    Set<MethodNode> all = new HashSet<>(changed);
    all.addAll(changedLater);
    return ClassBytes.write(original, node, all, addedFields, hierarchy);
  }
}
