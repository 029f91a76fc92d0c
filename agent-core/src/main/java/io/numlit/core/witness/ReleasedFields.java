package io.numlit.core.witness;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.Mark;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.runtime.site.WitnessKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The fields that the first release gave a local class: one for each {@code NumericType} and each
 * best witness among the parameters of the marked methods around it, needed or not.
 *
 * <p>This rule must not change. Classes that the release rewrote fill these fields, and its
 * serialized objects and lambdas have a form that follows from them.
 */
public final class ReleasedFields {
  /** One such field. It was transient unless it held a {@code NumericType}. */
  public record Field(OuterParameter parameter, boolean isTransient) {}

  private final NestedClasses classes;
  private final ClassFiles files;
  private final Map<String, List<Field>> declared = new HashMap<>();

  public ReleasedFields(NestedClasses classes) {
    this.classes = classes;
    this.files = classes.files();
  }

  /** The fields of the class itself. */
  public List<Field> declaredBy(String className) {
    return declared.computeIfAbsent(
        className,
        name -> {
          List<Field> offered = Enclosure.mayBeLocal(name) ? offeredTo(name) : List.of();
          return !offered.isEmpty() && leadsToSites(name, new HashSet<>()) ? offered : List.of();
        });
  }

  public boolean includes(String className, OuterParameter parameter) {
    return declaredBy(className).stream().anyMatch(field -> field.parameter().equals(parameter));
  }

  private List<Field> offeredTo(String holder) {
    List<Field> fields = new ArrayList<>();
    Optional<Enclosure> next = files.header(holder).flatMap(type -> Enclosure.of(type, files));
    while (next.isPresent() && !next.get().isStatic()) {
      ClassNode outer = next.get().outer();
      MethodNode method = next.get().method();
      if (method != null && Mark.of(outer, method, files).filter(Mark::nested).isPresent()) {
        addWitnessParameters(outer, method, fields);
      }
      boolean staticMethod = method != null && (method.access & Opcodes.ACC_STATIC) != 0;
      next = staticMethod ? Optional.empty() : Enclosure.of(outer, files);
    }
    return fields;
  }

  private void addWitnessParameters(ClassNode outer, MethodNode method, List<Field> fields) {
    TypeScope scope = TypeScope.of(outer, method, files);
    List<WitnessCandidate> parameters =
        DeclaredParameters.ofMethod(outer, Body.alone(method), scope);
    WitnessTypes types = new WitnessTypes(scope, classes.hierarchy());
    List<WitnessCandidate> numericTypes =
        parameters.stream()
            .filter(
                p ->
                    p.type() instanceof Named named
                        && classes.hierarchy().isSubtype(named.name(), RuntimeNames.NUMERIC_TYPE))
            .toList();
    List<AccessPath> bestValues =
        scope.variables().stream()
            .filter(
                v -> numericTypes.stream().noneMatch(p -> types.is(WitnessKind.NUMERIC_TYPE, p, v)))
            .flatMap(v -> WitnessFinder.firstOrdinary(parameters, types, v).stream())
            .map(Witness::access)
            .toList();
    for (WitnessCandidate parameter : parameters) {
      boolean isValue = bestValues.contains(parameter.access());
      if (isValue || numericTypes.contains(parameter)) {
        List<Integer> slot = List.of(DeclaredParameters.slotOf(parameter));
        fields.add(new Field(new OuterParameter(classes.depthOf(outer.name), 0, slot), isValue));
      }
    }
  }

  /** Whether the class has sites, or extends or creates a local class that does. */
  private boolean leadsToSites(String className, Set<String> seen) {
    Optional<ClassNode> type =
        Enclosure.mayBeLocal(className) && seen.add(className)
            ? classes.code(className)
            : Optional.empty();
    return type.isPresent()
        && (leadsToSites(type.get().superName, seen)
            || classes.instructions(className).anyMatch(next -> leadsToSites(next, seen)));
  }

  private boolean leadsToSites(AbstractInsnNode instruction, Set<String> seen) {
    return Instructions.isMarker(instruction)
        || Instructions.isExpressionSite(instruction)
        || (instruction.getOpcode() == Opcodes.NEW
            && leadsToSites(((TypeInsnNode) instruction).desc, seen));
  }
}
