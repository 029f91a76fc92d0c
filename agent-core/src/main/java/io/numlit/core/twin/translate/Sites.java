package io.numlit.core.twin.translate;

import io.numlit.core.classes.MathClasses;
import io.numlit.core.emit.BootstrapCalls;
import io.numlit.core.lift.Limits;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.twin.TwinFindings;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.TwinFunction;
import io.numlit.runtime.site.WitnessKind;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Gathers a twin's arithmetic into call sites. An operator is not emitted where it stands: its
 * operands stay on the stack, and its term waits to become part of a larger one. Once something
 * needs the value, the site goes in at the place where the term was complete.
 */
final class Sites {
  private static final int MOST_OPERANDS = 100;
  private static final int LARGEST_TERM = 400;

  /** What a converter throws for a number that it refuses, and {@code arraycopy} never does. */
  private static final List<String> REFUSED =
      List.of("java/lang/ArithmeticException", "java/lang/IllegalArgumentException");

  private record Waiting(Term term, AbstractInsnNode end) {}

  private final InsnList code;
  private final String file;
  private final int witnessSlot;
  private final int spareSlot;
  private final TwinFindings findings;

  /** By their position on the plain method's stack. */
  private final SortedMap<Integer, Waiting> waiting = new TreeMap<>();

  /** The classes like {@code FastMath} that the method calls. */
  private final List<Type> libraries = new ArrayList<>();

  private final List<Handlers.Failing> failing = new ArrayList<>();

  Sites(InsnList code, String file, int witnessSlot, int spareSlot, TwinFindings findings) {
    this.code = code;
    this.file = file;
    this.witnessSlot = witnessSlot;
    this.spareSlot = spareSlot;
    this.findings = findings;
  }

  /** Removes an instruction, and returns what marks its place. */
  AbstractInsnNode absorb(AbstractInsnNode instruction) {
    LabelNode place = new LabelNode();
    code.set(instruction, place);
    return place;
  }

  /** Notes that the value at this position is the term, which is complete after {@code end}. */
  void await(int position, Term term, AbstractInsnNode end) {
    waiting.put(position, new Waiting(term, end));
  }

  /** The terms for the values from this position up, which have these types in the twin. */
  List<Term> take(int position, List<Type> types) {
    List<Term> terms = new ArrayList<>();
    for (Type type : types) {
      Waiting found = waiting.remove(position + terms.size());
      boolean large =
          found != null
              && (found.term.operands().size() > MOST_OPERANDS / types.size()
                  || found.term.size() > LARGEST_TERM);
      if (found != null && large) {
        emit(found);
      }
      terms.add(found == null || large ? Term.operand(type) : found.term);
    }
    return terms;
  }

  /** Forgets a number from outside that is thrown away unconverted; false for any other value. */
  boolean discard(int position, Type type) {
    Waiting found = waiting.get(position);
    return found != null
        && found.term.equals(Term.operand(type))
        && waiting.remove(position, found);
  }

  /** Makes real values of all from this position up. */
  void settleFrom(int position) {
    Map<Integer, Waiting> due = waiting.tailMap(position);
    due.values().forEach(this::emit);
    due.clear();
  }

  /** Whether the value at this position is a whole constant other than zero. */
  boolean isNonZeroConstant(int position) {
    Waiting found = waiting.get(position);
    return found != null
        && found.term.expression() instanceof Expression.JavaValue constant
        && !constant.equals(new Expression.JavaValue(0L))
        && !constant.equals(new Expression.JavaValue(0));
  }

  private void emit(Waiting value) {
    emit(value.term, Term.OBJECT, value.end);
  }

  /** Puts a site for the term after {@code end}. */
  void emit(Term term, Type result, AbstractInsnNode end) {
    InsnList call = site(term, result, end);
    TwinFunction function = TwinFunction.calledBy(term.expression());
    boolean array = result.getSort() == Type.ARRAY;
    // Two kinds of site need no handler. A new array fails only where the plain method's does,
    // and a lone constant fails with a LiteralException, which no catch takes anyway.
    if (function == TwinFunction.CONVERT_INTO) {
      failing.add(new Handlers.Failing(call.getLast(), REFUSED, new InsnList()));
    } else if (array
        ? function == TwinFunction.CONVERT
        : term.size() > 1 || !term.operands().isEmpty()) {
      failing.add(new Handlers.Failing(call.getLast(), new InsnList()));
    }
    if (array) {
      call.add(new TypeInsnNode(Opcodes.CHECKCAST, result.getInternalName()));
    }
    code.insert(end, call);
  }

  /** Puts a site whose overflow is for the method to catch, as that of {@code Math.addExact}. */
  void emitExact(Term term, AbstractInsnNode end) {
    code.insert(end, site(term, Term.OBJECT, end));
  }

  /** Puts a site whose failure the method may catch if its last operand, a T or an int, is zero. */
  void emitDivision(Term term, Type result, AbstractInsnNode end) {
    Type divisor = term.operands().get(term.operands().size() - 1);
    InsnList test = new InsnList();
    test.add(new VarInsnNode(divisor.getOpcode(Opcodes.ILOAD), spareSlot));
    if (divisor.equals(Term.OBJECT)) {
      List<Term> both = List.of(Term.operand(divisor), Term.constant(new Expression.JavaValue(0L)));
      test.add(site(Term.of(Operator.COMPARE_EQUAL, both), Type.INT_TYPE, end));
    }
    InsnList call = new InsnList();
    call.add(new InsnNode(Opcodes.DUP));
    call.add(new VarInsnNode(divisor.getOpcode(Opcodes.ISTORE), spareSlot));
    call.add(site(term, result, end));
    failing.add(new Handlers.Failing(call.getLast(), test));
    code.insert(end, call);
  }

  private InsnList site(Term term, Type result, AbstractInsnNode end) {
    int line = Instructions.line(end);
    String site =
        new Site(
                file,
                line,
                term.expression(),
                true,
                WitnessKind.TWIN,
                "T",
                false,
                MathContext.UNLIMITED)
            .encode();
    try {
      Limits.checkEncoded(site);
    } catch (SiteProblem tooLong) {
      findings.error(line, "the constant or table has more than 65,000 bytes of text; split it");
    }
    List<Type> parameters = new ArrayList<>(term.operands());
    parameters.add(Term.OBJECT);
    boolean array = result.getSort() == Type.ARRAY;
    String descriptor =
        Type.getMethodDescriptor(array ? Term.OBJECT : result, parameters.toArray(Type[]::new));
    InsnList call = new InsnList();
    call.add(loadWitness());
    call.add(
        BootstrapCalls.expression(
            "twin",
            descriptor,
            site,
            Term.OBJECT,
            usesLibrary(term.expression()) ? libraries : List.of()));
    return call;
  }

  private static boolean usesLibrary(Expression expression) {
    return (expression instanceof Expression.MathCall call && call.library() >= 0)
        || expression.parts().stream().anyMatch(Sites::usesLibrary);
  }

  /** The sites so far that run operators, functions or converters of T. */
  List<Handlers.Failing> failing() {
    return failing;
  }

  AbstractInsnNode loadWitness() {
    return new VarInsnNode(Opcodes.ALOAD, witnessSlot);
  }

  /** What stands for the class in an {@link Expression.MathCall}. Double and Long count as Math. */
  int library(String className) {
    return MathClasses.includes(className)
        ? MathClasses.numberOf(className, libraries)
        : Expression.MathCall.MATH;
  }
}
