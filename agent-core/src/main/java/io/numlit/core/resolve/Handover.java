package io.numlit.core.resolve;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.Mark;
import io.numlit.core.scan.RuntimeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The witnesses that a local class is handed by the methods around it. The compiler captures only
 * what the source mentions, so the class gets a field for each, which its creator fills.
 *
 * <p>The answer depends on nothing that a rewrite changes, so the class and its creators agree in
 * whatever order they are rewritten.
 */
public final class Handover {
  /**
   * A field of {@code holder} for a parameter of a method around it.
   *
   * @param depth how deep the class of that method is nested
   * @param slot the parameter's local variable
   */
  public record Field(
      String holder, int depth, int slot, String description, GenericType type, boolean isValue) {
    public static final String DESCRIPTOR = "Ljava/lang/Object;";

    public String name() {
      return RuntimeNames.ADDED_FIELD_PREFIX + depth + "$" + slot;
    }
  }

  private final ClassFiles files;
  private final Hierarchy hierarchy;
  private final Map<String, List<Field>> declared = new HashMap<>();

  public Handover(ClassFiles files, Hierarchy hierarchy) {
    this.files = files;
    this.hierarchy = hierarchy;
  }

  /** The fields that the class itself gets. */
  public List<Field> declaredBy(String className) {
    return declared.computeIfAbsent(
        className,
        name -> {
          List<Field> offered = Enclosure.mayBeLocal(name) ? offeredTo(name) : List.of();
          return !offered.isEmpty() && leadsToSites(name, new HashSet<>()) ? offered : List.of();
        });
  }

  /** The fields to fill in a new instance: its class's and those of local superclasses. */
  public List<Field> ofInstance(String className) {
    List<Field> fields = new ArrayList<>();
    for (String name = className; Enclosure.mayBeLocal(name); ) {
      fields.addAll(declaredBy(name));
      name = files.header(name).map(type -> type.superName).orElse("");
    }
    return fields;
  }

  public int depthOf(ClassNode type) {
    return Enclosure.of(type, files).map(around -> depthOf(around.outer()) + 1).orElse(0);
  }

  private List<Field> offeredTo(String holder) {
    List<Field> fields = new ArrayList<>();
    Optional<Enclosure> next = files.header(holder).flatMap(type -> Enclosure.of(type, files));
    while (next.isPresent() && !next.get().isStatic()) {
      ClassNode outer = next.get().outer();
      MethodNode method = next.get().method();
      if (method != null && Mark.of(outer, method, files).filter(Mark::nested).isPresent()) {
        addWitnessParameters(holder, outer, method, fields);
      }
      boolean staticMethod = method != null && (method.access & Opcodes.ACC_STATIC) != 0;
      next = staticMethod ? Optional.empty() : Enclosure.of(outer, files);
    }
    return fields;
  }

  private void addWitnessParameters(
      String holder, ClassNode outer, MethodNode method, List<Field> fields) {
    TypeScope scope = TypeScope.of(outer, method, files);
    List<WitnessCandidate> parameters =
        DeclaredParameters.ofMethod(outer, Body.alone(method), scope);
    WitnessFinder finder = new WitnessFinder(parameters, scope, hierarchy);
    for (WitnessCandidate parameter : parameters) {
      boolean isValue = finder.isOnlyWitnessOfAVariable(parameter);
      if (isValue || finder.isNumericType(parameter)) {
        int slot = ((AccessPath.Parameter) parameter.access()).slot();
        String description = parameter.name() + " of " + method.name;
        fields.add(new Field(holder, depthOf(outer), slot, description, parameter.type(), isValue));
      }
    }
  }

  /** Whether the class has sites, or makes a local class to which it must pass its fields on. */
  private boolean leadsToSites(String className, Set<String> seen) {
    Optional<byte[]> classFile =
        Enclosure.mayBeLocal(className) && seen.add(className)
            ? files.bytes(className)
            : Optional.empty();
    if (classFile.isEmpty()) {
      return false;
    }
    ClassNode type = ClassFiles.parse(classFile.get(), ClassReader.SKIP_DEBUG);
    return leadsToSites(type.superName, seen)
        || type.methods.stream()
            .flatMap(method -> Arrays.stream(method.instructions.toArray()))
            .anyMatch(instruction -> leadsToSites(instruction, seen));
  }

  private boolean leadsToSites(AbstractInsnNode instruction, Set<String> seen) {
    return Instructions.isMarker(instruction)
        || Instructions.isExpressionSite(instruction)
        || (instruction.getOpcode() == Opcodes.NEW
            && leadsToSites(((TypeInsnNode) instruction).desc, seen));
  }
}
