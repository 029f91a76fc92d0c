package io.numlit.core.witness;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Body;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The parameters that an initializer can use, whichever constructor runs it. */
final class ConstructorParameters {
  /**
   * Parameters of one type, at most one from each constructor.
   *
   * @param inAll whether each constructor that runs the initializers has one
   */
  record Shared(String name, GenericType type, List<Integer> slots, boolean inAll) {}

  /** A constructor's first, second or later parameter of a type. */
  private record Occurrence(GenericType type, int number) {}

  static final AccessPath NOT_IN_ALL =
      new AccessPath.OutOfReach(
          "only some of the constructors that run this initializer have it; give each one, or keep"
              + " it in a field");

  private ConstructorParameters() {}

  /** {@code type} must have its code. */
  static List<Shared> of(ClassNode type, ClassFiles files, Hierarchy hierarchy) {
    List<MethodNode> constructors = runningInitializers(type);
    Map<Occurrence, List<WitnessCandidate>> alike = new LinkedHashMap<>();
    for (MethodNode constructor : constructors) {
      Map<GenericType, Integer> counts = new HashMap<>();
      TypeScope scope = TypeScope.of(type, constructor, files);
      for (WitnessCandidate next :
          DeclaredParameters.ofMethod(type, Body.alone(constructor), scope)) {
        // One constructor may take an IntType<T> where another takes a NumericType<T>.
        GenericType role =
            scope
                .asNumericType(next.type(), hierarchy)
                .map(GenericType.class::cast)
                .orElse(next.type());
        Occurrence key = new Occurrence(role, counts.merge(role, 1, Integer::sum));
        alike.computeIfAbsent(key, first -> new ArrayList<>()).add(next);
      }
    }
    List<Shared> shared = new ArrayList<>();
    alike.forEach(
        (key, all) ->
            shared.add(
                new Shared(
                    all.get(0).name(),
                    key.type(),
                    all.stream().map(DeclaredParameters::slotOf).toList(),
                    all.size() == constructors.size())));
    return shared;
  }

  static Optional<AccessPath> access(ClassNode type, List<Integer> slots) {
    List<MethodNode> constructors = runningInitializers(type);
    if (constructors.size() != slots.size()) {
      return Optional.empty();
    }
    Map<String, Integer> byDescriptor = new HashMap<>();
    for (int i = 0; i < slots.size(); i++) {
      byDescriptor.put(constructors.get(i).desc, slots.get(i));
    }
    return Optional.of(new AccessPath.ConstructorParameter(byDescriptor));
  }

  private static List<MethodNode> runningInitializers(ClassNode type) {
    return type.methods.stream()
        .filter(method -> method.name.equals("<init>"))
        .filter(
            constructor -> {
              MethodInsnNode call = ConstructionOrder.constructorCallBefore(constructor, null);
              return call != null && !call.owner.equals(type.name);
            })
        .toList();
  }
}
