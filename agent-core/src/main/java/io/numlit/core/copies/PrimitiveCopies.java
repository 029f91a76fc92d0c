package io.numlit.core.copies;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.emit.ChangedClass;
import io.numlit.core.emit.ClassBytes;
import io.numlit.core.plans.CopyNames;
import io.numlit.core.plans.Wrapper;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each generic method that computes in a loop a copy for each wrapper that it can work in.
 * The methods of the same class that a copy calls get copies too. Copies only add speed, so a
 * method that cannot have them stays as it is.
 */
public final class PrimitiveCopies {
  private final ClassCode type;
  private final List<WrapperCopies> wrappers;
  private final Set<MethodNode> added = new LinkedHashSet<>();
  private final Set<MethodNode> changed = new LinkedHashSet<>();

  private PrimitiveCopies(ClassNode node, Hierarchy hierarchy) {
    type = new ClassCode(node);
    wrappers = Stream.of(Wrapper.values()).map(w -> new WrapperCopies(type, w, hierarchy)).toList();
  }

  /** Returns a class that was rewritten and written, with its copies. */
  public static byte[] addTo(byte[] classFile, Hierarchy hierarchy) {
    ClassNode node = ClassFiles.parse(classFile, ClassReader.SKIP_FRAMES);
    return new PrimitiveCopies(node, hierarchy)
        .write(
            changed ->
                changed.isEmpty()
                    ? classFile
                    : ClassBytes.extend(classFile, node, changed, List.of(), hierarchy));
  }

  /** Returns the class file of a class that has just been rewritten. */
  public static byte[] writeWithCopies(ChangedClass type, Hierarchy hierarchy) {
    return new PrimitiveCopies(type.node(), hierarchy).write(more -> type.write(more, hierarchy));
  }

  /** The writer is told which of the class's own methods have changed for their copies. */
  private byte[] write(Function<Set<MethodNode>, byte[]> writer) {
    List<Entrance> entrances = makeCopies();
    if (!entrances.isEmpty()) {
      // Copies are made from the code as it was, so no method changes before all of them exist.
      entrances.forEach(entrance -> added.addAll(entrance.install()));
      type.node.methods.addAll(added);
      try {
        return writer.apply(changed);
      } catch (ClassTooLargeException | TypeNotPresentException cannotHaveCopies) {
        type.node.methods.removeAll(added);
        entrances.forEach(Entrance::uninstall);
      }
    }
    return writer.apply(Set.of());
  }

  private List<Entrance> makeCopies() {
    List<Entrance> entrances = new ArrayList<>();
    for (MethodNode method : type.node.methods) {
      if (method.name.startsWith(CopyNames.ENTRANCE_PREFIX)) {
        return entrances;
      }
    }
    for (MethodNode method : type.node.methods) {
      if (type.mayLoopOverT(method) && ClassCode.isCompiled(method, Entrance.growthOf(method))) {
        List<Copy> copies = copiesOf(method);
        if (!copies.isEmpty()) {
          entrances.add(new Entrance(type.node, method, copies, entrances.size()));
          changed.add(method);
        }
      }
    }
    return entrances;
  }

  private List<Copy> copiesOf(MethodNode method) {
    List<Copy> copies = new ArrayList<>();
    for (WrapperCopies wrapper : wrappers) {
      wrapper
          .copyOf(method)
          .filter(copy -> ClassCode.loopsOver(method, copy.unboxing().steps::containsKey))
          .filter(Entrance::canChoose)
          .ifPresent(
              copy -> {
                copies.add(copy);
                addWithCallees(copy, wrapper);
              });
    }
    return copies;
  }

  private void addWithCallees(Copy copy, WrapperCopies wrapper) {
    if (added.add(copy.code())) {
      copy.callees().forEach(next -> addWithCallees(wrapper.copyOf(next).orElseThrow(), wrapper));
    }
  }
}
