package io.numlit.core.witness;

import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.scan.Body;
import io.numlit.core.source.SourceScope;
import io.numlit.core.witness.WitnessCandidate.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The variables of the code around a local class, as the sites in that class can reach them. */
final class OuterVariables {
  private static final String CAPTURED_PREFIX = "val$";
  private static final AccessPath BEFORE_SUPER =
      new AccessPath.OutOfReach(
          "a local class cannot read it before super(...) has returned; make it a parameter of the"
              + " constructor");
  private static final AccessPath UNMARKED =
      new AccessPath.OutOfReach(
          "nothing in the class that declares it is marked; put @NumericLiterals on its method");

  private final List<ScopeLevel> levels;
  private final ScopeLevel own;
  private final NestedClasses classes;
  private final ReleasedFields released;

  OuterVariables(List<ScopeLevel> levels, NestedClasses classes, ReleasedFields released) {
    this.levels = levels;
    this.own = levels.get(0);
    this.classes = classes;
    this.released = released;
  }

  /** The parameters, and the local variables that the compiler captured; the nearest first. */
  List<WitnessCandidate> at(int index) {
    ScopeLevel level = levels.get(index);
    List<WitnessCandidate> found = new ArrayList<>();
    for (SourceScope.Variable variable : level.variables()) {
      if (variable instanceof SourceScope.Local) {
        capturedLocal(variable, index).ifPresent(found::add);
      } else if (variable instanceof SourceScope.Parameter parameter
          && variable.lambdaDepth() > 0) {
        List<Integer> fromEnd = List.of(parameter.count() - 1 - parameter.position());
        found.add(
            parameter(
                index,
                variable.name(),
                variable.type(),
                new OuterParameter(level.depth(), variable.lambdaDepth(), fromEnd)));
      }
    }
    if (level.method() != null) {
      found.addAll(methodParameters(index, level.method()));
    }
    return found;
  }

  private List<WitnessCandidate> methodParameters(int index, MethodNode method) {
    ScopeLevel level = levels.get(index);
    TypeScope scope = TypeScope.of(level.type(), method, classes.files());
    List<WitnessCandidate> declared =
        DeclaredParameters.ofMethod(level.type(), Body.alone(method), scope);
    List<String> names = new ArrayList<>(declared.stream().map(WitnessCandidate::name).toList());
    for (SourceScope.Variable variable : level.variables()) {
      if (variable instanceof SourceScope.Parameter written
          && written.lambdaDepth() == 0
          && written.count() == names.size()) {
        names.set(written.position(), written.name());
      }
    }
    List<WitnessCandidate> found = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      List<Integer> slot = List.of(DeclaredParameters.slotOf(declared.get(i)));
      OuterParameter parameter = new OuterParameter(level.depth(), 0, slot);
      found.add(parameter(index, names.get(i), declared.get(i).type(), parameter));
    }
    return found;
  }

  /** The parameters of the constructors that run the initializer around a local class. */
  List<WitnessCandidate> ofConstructors(int index) {
    ScopeLevel level = levels.get(index);
    ClassNode type = classes.code(level.type().name).orElseThrow();
    List<WitnessCandidate> found = new ArrayList<>();
    for (ConstructorParameters.Shared shared :
        ConstructorParameters.of(type, classes.files(), classes.hierarchy())) {
      AccessPath access =
          shared.inAll()
              ? passedIn(level, new OuterParameter(level.depth(), 0, shared.slots()))
              : ConstructorParameters.NOT_IN_ALL;
      found.add(
          new WitnessCandidate(Origin.DISTANT, shared.name(), shared.type(), access, level.type()));
    }
    return found;
  }

  private WitnessCandidate parameter(
      int index, String name, GenericType type, OuterParameter parameter) {
    ScopeLevel level = levels.get(index);
    Object group = List.of(level.depth(), parameter.lambdaDepth());
    // Where two variables have the name, the compiler's field may be for the other one.
    Optional<AccessPath> captured = countNamed(name) == 1 ? captured(own, name) : Optional.empty();
    if (captured.isPresent()) {
      return new WitnessCandidate(Origin.CAPTURED, name, type, captured.get(), group);
    }
    Origin origin =
        released.includes(own.type().name, parameter) ? Origin.OUTER_PARAMETER : Origin.DISTANT;
    return new WitnessCandidate(origin, name, type, passedIn(level, parameter), group);
  }

  private AccessPath passedIn(ScopeLevel from, OuterParameter parameter) {
    if (!classes.getsRewritten(from.type().name)) {
      return UNMARKED;
    }
    return own.instance() == null ? BEFORE_SUPER : parameter.inField(own.type().name);
  }

  /** A local variable counts if the class, or a local class around it, mentions it. */
  private Optional<WitnessCandidate> capturedLocal(SourceScope.Variable local, int index) {
    Object group = List.of(levels.get(index).depth(), local.lambdaDepth(), Origin.LOCAL);
    for (int holder = 0; holder < index; holder++) {
      Optional<AccessPath> access = captured(levels.get(holder), local.name());
      if (access.isPresent() && isVisibleFrom(holder, local)) {
        Origin origin = holder == 0 ? Origin.CAPTURED : Origin.DISTANT;
        return Optional.of(
            new WitnessCandidate(origin, local.name(), local.type(), access.get(), group));
      }
    }
    return Optional.empty();
  }

  /** Whether the name means this variable where the class at {@code index} is declared. */
  private boolean isVisibleFrom(int index, SourceScope.Variable variable) {
    return levels.stream()
        .skip(index + 1L)
        .flatMap(level -> level.variables().stream())
        .filter(other -> other.name().equals(variable.name()))
        .findFirst()
        .equals(Optional.of(variable));
  }

  private long countNamed(String name) {
    return levels.stream()
        .skip(1)
        .flatMap(level -> level.variables().stream())
        .filter(variable -> variable.name().equals(name))
        .count();
  }

  private Optional<AccessPath> captured(ScopeLevel holder, String name) {
    return capturedFields(holder.type())
        .filter(field -> field.name.equals(CAPTURED_PREFIX + name))
        .findFirst()
        .map(field -> access(holder, field));
  }

  private AccessPath access(ScopeLevel holder, FieldNode field) {
    AccessPath instance = holder.instance();
    String owner = holder.type().name;
    if (instance == null || !instance.isReadable()) {
      return instance == null ? BEFORE_SUPER : instance;
    } else if (Hierarchy.canAccess(own.type(), holder.type(), field.access)) {
      return new AccessPath.Field(instance, owner, field.name, field.desc);
    }
    return ReadableFields.throughGetter(instance, holder.type(), field, classes);
  }

  /** Without a source, the captured variables are known only by their erased types. */
  List<WitnessCandidate> capturedWithoutSource() {
    List<WitnessCandidate> found = new ArrayList<>();
    for (FieldNode field : capturedFields(own.type()).toList()) {
      String name = field.name.substring(CAPTURED_PREFIX.length());
      if (countNamed(name) == 0) {
        found.add(
            new WitnessCandidate(
                Origin.CAPTURED,
                name,
                Declaration.typeOf(field),
                access(own, field),
                Origin.CAPTURED));
      }
    }
    return found;
  }

  private static Stream<FieldNode> capturedFields(ClassNode type) {
    return type.fields.stream()
        .filter(field -> (field.access & Opcodes.ACC_SYNTHETIC) != 0)
        .filter(field -> field.name.startsWith(CAPTURED_PREFIX));
  }
}
