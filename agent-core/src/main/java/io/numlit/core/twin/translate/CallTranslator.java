package io.numlit.core.twin.translate;

import static io.numlit.core.twin.translate.Contents.ARRAY;
import static io.numlit.core.twin.translate.Contents.BOXED;
import static io.numlit.core.twin.translate.Contents.MIXED;
import static io.numlit.core.twin.translate.Contents.isArrayOrNull;

import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.twin.DeclaredMethod;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinFindings;
import io.numlit.runtime.site.TwinFunction;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Translates the calls that are no arithmetic. Their arguments are real values by then. */
final class CallTranslator {
  private static final Type OBJECTS = Type.getType(Object[].class);

  /** They take an Object only to compare it, and a T never equals a Double. */
  private static final List<String> CONTAINERS = List.of("java/util/Collection", "java/util/Map");

  private final NumberKind kind;
  private final InsnList code;
  private final Sites sites;
  private final Refusals refusals;
  private final Hierarchy hierarchy;
  private final TwinFindings findings;

  CallTranslator(
      NumberKind kind, InsnList code, Sites sites, Hierarchy hierarchy, TwinFindings findings) {
    this.kind = kind;
    this.code = code;
    this.sites = sites;
    this.refusals = new Refusals(kind, findings);
    this.hierarchy = hierarchy;
    this.findings = findings;
  }

  /** False for a call that stays as it is, so that any number that it gives is from outside. */
  boolean translate(CodeStep step, MethodInsnNode call, CallRole role) {
    if (role == CallRole.TWIN) {
      twin(step, call);
    } else if (role == CallRole.COPY_OF_ROW && !step.value(0).equals(MIXED)) {
      copy(step, call);
    } else if (step.taken().stream().noneMatch(refusals::isT)) {
      return false;
    } else if (step.taken().contains(MIXED)) {
      refusals.passedTo(step, call);
    } else {
      return takingT(step, call, role);
    }
    return true;
  }

  private boolean takingT(CodeStep step, MethodInsnNode call, CallRole role) {
    switch (role) {
      case BOX, UNBOX -> sites.absorb(call);
      case TEXT -> text(call);
      case COPY_OF_ROWS ->
          call.owner = call.owner.startsWith("[") ? OBJECTS.getInternalName() : call.owner;
      case FILL -> fill(step, call);
      case ARRAYCOPY -> arraycopy(step, call);
      default -> {
        return !checkOtherArguments(step, call, type -> false);
      }
    }
    return true;
  }

  private void twin(CodeStep step, MethodInsnNode call) {
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int first = step.taken().size() - parameters.length;
    for (int i = 0; i < parameters.length; i++) {
      if (kind.isArray(parameters[i]) && !isArrayOrNull(step.value(first + i))) {
        refusals.outsideArray(step);
      }
    }
    checkOtherArguments(step, call, kind::isIn);
    code.insertBefore(call, sites.loadWitness());
    call.name = kind.twinName(call.name, call.desc);
    call.desc = kind.twinDescriptor(call.desc);
  }

  /** Refuses a T anywhere but in a parameter that expects it or is declared {@code Object}. */
  private boolean checkOtherArguments(
      CodeStep step, MethodInsnNode call, Predicate<Type> expectsT) {
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int first = step.taken().size() - parameters.length;
    for (int i = -first; i < parameters.length; i++) {
      BasicValue value = step.value(first + i);
      boolean fits =
          i >= 0
              && (expectsT.test(parameters[i]) || (value.equals(BOXED) && takesAnyObject(call, i)));
      if (refusals.isT(value) && !fits) {
        refusals.passedTo(step, call);
        return false;
      }
    }
    return true;
  }

  /** A parameter of a type variable is an Object only in the class file, as in {@code List.add}. */
  private boolean takesAnyObject(MethodInsnNode call, int index) {
    Type[] erased = Type.getArgumentTypes(call.desc);
    if (!erased[index].equals(Term.OBJECT)
        || call.name.equals("equals")
        || CONTAINERS.stream().anyMatch(container -> hierarchy.isSubtype(call.owner, container))) {
      return false;
    }
    return DeclaredMethod.calledBy(call, hierarchy)
        .map(callee -> Declaration.of(callee.method()).parameters())
        .filter(declared -> declared.size() == erased.length)
        .filter(declared -> declared.get(index).equals(GenericType.Named.OBJECT))
        .isPresent();
  }

  private void text(MethodInsnNode call) {
    if (call.owner.equals(kind.wrapper())) {
      call.owner = "java/lang/String";
      call.name = "valueOf";
    }
    call.desc = withT(call.desc);
  }

  /** Translates the joining of text; false for any other invokedynamic. */
  boolean concatenation(CodeStep step, InvokeDynamicInsnNode call) {
    if (!call.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")) {
      return false;
    }
    Type[] parameters = Type.getArgumentTypes(call.desc);
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = refusals.isT(step.value(i)) ? Term.OBJECT : parameters[i];
    }
    call.desc = Type.getMethodDescriptor(Type.getReturnType(call.desc), parameters);
    return true;
  }

  private String withT(String descriptor) {
    return Type.getMethodDescriptor(
        Type.getReturnType(descriptor),
        Stream.of(Type.getArgumentTypes(descriptor)).map(kind::inTwin).toArray(Type[]::new));
  }

  /** The copy of an array from outside is one of T, like every array that the method makes. */
  private void copy(CodeStep step, MethodInsnNode call) {
    Type row = Type.getType("[" + kind.type().getDescriptor());
    if (!isArrayOrNull(step.value(0))) {
      findings.enters(step.line(), "the copy of an array");
      TypeInsnNode cast = new TypeInsnNode(Opcodes.CHECKCAST, row.getInternalName());
      code.insert(call, cast);
      sites.emit(Term.of(TwinFunction.CONVERT, List.of(Term.operand(row))), OBJECTS, cast);
    } else if (call.name.equals("clone")) {
      call.owner = OBJECTS.getInternalName();
    } else {
      List<Term> operands =
          Stream.of(Type.getArgumentTypes(withT(call.desc))).map(Term::operand).toList();
      sites.emit(Term.of(TwinFunction.COPY_OF, operands), OBJECTS, sites.absorb(call));
    }
  }

  private void fill(CodeStep step, MethodInsnNode call) {
    BasicValue value = step.value(step.taken().size() - 1);
    if (!isArrayOrNull(step.value(0))) {
      refusals.storedOutside(step);
    } else if (value.isReference() && !isArrayOrNull(value)) {
      refusals.outsideArray(step);
    }
    call.desc = withT(call.desc);
  }

  private void arraycopy(CodeStep step, MethodInsnNode call) {
    if (!step.value(2).equals(ARRAY)) {
      refusals.storedOutside(step);
    } else if (!isArrayOrNull(step.value(0))) {
      findings.enters(step.line(), "the copy of an array");
      // Any array is a Cloneable. An operand declared as Object would be taken for a T.
      Type array = Type.getType(Cloneable.class);
      List<Term> operands =
          Stream.of(array, Type.INT_TYPE, array, Type.INT_TYPE, Type.INT_TYPE)
              .map(Term::operand)
              .toList();
      sites.emit(Term.of(TwinFunction.CONVERT_INTO, operands), Type.VOID_TYPE, sites.absorb(call));
    }
  }
}
