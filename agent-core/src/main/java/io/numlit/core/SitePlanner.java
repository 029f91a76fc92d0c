package io.numlit.core;

import io.numlit.Literal;
import io.numlit.core.classes.GenericType;
import io.numlit.core.emit.BootstrapCalls;
import io.numlit.core.emit.Replacement;
import io.numlit.core.emit.WideFactories;
import io.numlit.core.lift.Lifted;
import io.numlit.core.lift.Lifter;
import io.numlit.core.lift.Limits;
import io.numlit.core.resolve.ConstantSource;
import io.numlit.core.resolve.SiteType;
import io.numlit.core.resolve.SiteTypeResolver;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.Mark;
import io.numlit.core.scan.ScannedClass;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.scan.SiteProblem;
import io.numlit.core.source.SourceSite;
import io.numlit.core.syntax.Syntax;
import io.numlit.core.twin.ModuleFolders;
import io.numlit.core.witness.SiteScope;
import io.numlit.core.witness.Witness;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.WitnessKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Decides what replaces one site, and which checks it must pass. */
final class SitePlanner {
  private static final Type OBJECT = Type.getType(Object.class);

  private final ScannedClass owner;
  private final String file;
  private final CodeSite code;
  private final SourceSite source;
  private final Workspace workspace;
  private final Mark mark;
  private final Lifted lifted;
  private final SiteEncoder encoder;
  private final TwinCalls twinCalls;

  SitePlanner(
      ScannedClass owner,
      String file,
      CodeSite code,
      SourceSite source,
      Mark mark,
      Workspace workspace,
      TwinCalls twinCalls) {
    this.twinCalls = twinCalls;
    this.owner = owner;
    this.file = file;
    this.code = code;
    this.source = source;
    this.workspace = workspace;
    this.mark = mark;
    this.lifted = Lifter.lift(code, source.syntax(), mark);
    Type caller = Type.getObjectType(owner.node().name);
    this.encoder = new SiteEncoder(caller, file, source.line(), lifted, mark, workspace);
  }

  Lifted lifted() {
    return lifted;
  }

  /** Tells the calls of {@code @AnyNumber} methods in this site what its type is. */
  void passTypeInward(SiteScope around) {
    if (!lifted.calls().isEmpty()) {
      GenericType type;
      try {
        type = resolver(around).resolve().declared();
      } catch (SiteProblem reportedByPlan) {
        type = twinCalls.targetOf(code, source);
      }
      twinCalls.adopt(
          lifted,
          type.equals(GenericType.Unknown.SOUGHT) && code.kind() == SiteKind.LIT
              ? source.target()
              : type);
    }
  }

  private SiteTypeResolver resolver(SiteScope around) throws SiteProblem {
    return new SiteTypeResolver(
        code, source, lifted, twinCalls.targetOf(code, source), around, this::constantsOf);
  }

  /** Empty for a scalar call that stays as it is. */
  Optional<Replacement> plan(SiteScope around) throws SiteProblem {
    if (code.kind() == SiteKind.DISCARDED_OPERAND) {
      return Optional.of(
          new Replacement(code, lifted, List.of(), null, new InsnNode(Opcodes.NOP), null));
    } else if (code.isFactoryCall()) {
      return WideFactories.replace(file, code, source, lifted, this::warn);
    }
    return code.kind() == SiteKind.SCALAR_CALL ? bareLiteral() : Optional.of(expression(around));
  }

  private Replacement expression(SiteScope around) throws SiteProblem {
    Limits.check(lifted);
    TwinCalls.checkLits(code, source.text());
    SiteTypeResolver resolver = resolver(around);
    Type varargsElement = resolver.varargsElement().orElse(null);
    SiteType target = resolver.resolve();
    if (code.kind() == SiteKind.LIT
        && code.flow() instanceof Flow.TwinCall call
        && call.givesT()
        && !lifted.calls().isEmpty()) {
      // The call's own site has made the result.
      return new Replacement(
          code, lifted, List.of(), null, new InsnNode(Opcodes.NOP), varargsElement);
    }
    Witness witness = target.witness();
    Lifted typed = resolver.lifted();
    resolver.warnings().forEach(this::warn);
    List<Type> parameters = new ArrayList<>(typed.operands());
    String site;
    if (witness == null) {
      site = encoder.encode(target.generic(), WitnessKind.NONE, "");
      report(target.name(), target.generic() && typed.alwaysHasValue() ? "its operands" : "none");
    } else {
      parameters.add(OBJECT);
      site = encoder.encode(target.generic(), witness.kind(), witness.name());
      report(target.name(), witness.name());
    }
    String descriptor = Type.getMethodDescriptor(resultType(), parameters.toArray(Type[]::new));
    encoder.check(descriptor, site, target.type());
    if (target.generic()) {
      encoder.checkListedTypes(descriptor, site, target.type());
    }
    return new Replacement(
        code,
        typed,
        lifted.values().stream()
            .filter(value -> !typed.operands().get(value.operand()).equals(OBJECT))
            .toList(),
        witness,
        instruction(descriptor, site, target.type()),
        varargsElement);
  }

  private Type resultType() {
    if (code.kind() == SiteKind.TWIN_CALL && code.flow() instanceof Flow.TwinCall call) {
      return call.discard().isPresent() ? Type.VOID_TYPE : call.kind().inTwin(call.type());
    }
    return code.kind() == SiteKind.LIT ? OBJECT : Type.INT_TYPE;
  }

  private AbstractInsnNode instruction(String descriptor, String site, Type target)
      throws SiteProblem {
    if (!(code.kind() == SiteKind.TWIN_CALL && code.flow() instanceof Flow.TwinCall call)) {
      String name = code.kind() == SiteKind.LIT ? "lit" : "compare";
      return BootstrapCalls.expression(name, descriptor, site, target, lifted.using());
    }
    workspace.findings().usesTwins = true;
    twinCalls.check(call, source.text());
    Optional<String> missing =
        new ModuleFolders(workspace.settings().classPath())
            .missingTwin(call.instruction(), workspace.hierarchy());
    if (missing.isPresent() && workspace.settings().validate()) {
      throw new SiteProblem(missing.get());
    }
    return BootstrapCalls.twinCall(
        call.instruction(), call.kind(), descriptor, site, target, lifted.using());
  }

  private Optional<Replacement> bareLiteral() throws SiteProblem {
    if (!(source.syntax() instanceof Syntax.Literal literal)
        || !lifted.expression().equals(literal.written())) {
      return Optional.empty();
    }
    MethodInsnNode call = (MethodInsnNode) code.instruction();
    Type receiver = Type.getObjectType(call.owner);
    Object constant = ((Flow.Constant) code.flow()).value();
    boolean alreadyExact =
        isExactInteger(literal.written(), constant) && takesIntegersAsTheyAre(call.owner);
    boolean takesLiterals;
    try {
      takesLiterals = constantsOf(call.owner) != ConstantSource.NONE;
    } catch (SiteProblem cannotInspect) {
      // The class may mention one that is not on the class path. Plain Java does not mind that.
      if (alreadyExact) {
        return Optional.empty();
      }
      throw cannotInspect;
    }
    if (!takesLiterals && !workspace.hierarchy().isAbstract(call.owner)) {
      return Optional.empty();
    }
    String asLit = Type.getMethodDescriptor(OBJECT, OBJECT);
    String checked = encoder.encode(!takesLiterals, WitnessKind.VALUE, "the receiver");
    if (takesLiterals) {
      encoder.check(asLit, checked, receiver);
    }
    encoder.checkListedTypes(asLit, checked, receiver);
    if (alreadyExact) {
      return Optional.empty();
    }
    report(GenericType.of(receiver).toString(), "the receiver");
    String site = encoder.encode(!takesLiterals, WitnessKind.NONE, "");
    return Optional.of(
        new Replacement(
            code,
            lifted,
            List.of(),
            null,
            BootstrapCalls.bareLiteral(
                call, owner.exactOverloadOf(code), constant, site, mark.using()),
            null));
  }

  /**
   * Whether the int overload of the class can be trusted with a whole number. A floating type (one
   * with {@code isNaN}) may round it differently from a literal, and so may a converter that the
   * annotation names.
   */
  private boolean takesIntegersAsTheyAre(String className) {
    return mark.using().isEmpty()
        && workspace.hierarchy().supertypes(new GenericType.Named(className)).stream()
            .flatMap(supertype -> supertype.node().methods.stream())
            .noneMatch(method -> method.name.equals("isNaN"));
  }

  /** Whether an int or long overload already gets the number that was written. */
  private static boolean isExactInteger(Expression literal, Object constant) {
    if (!(constant instanceof Integer || constant instanceof Long)) {
      return false;
    }
    BigDecimal passed = BigDecimal.valueOf(((Number) constant).longValue());
    return !(literal instanceof Expression.Written written)
        || Literal.parse(written.text()).toBigDecimal().compareTo(passed) == 0;
  }

  private ConstantSource constantsOf(String className) throws SiteProblem {
    return workspace.runtime().constantsOf(className, mark.using());
  }

  private void warn(String message) {
    workspace.findings().warning(file, source.line(), message);
  }

  private void report(String type, String witness) {
    workspace
        .findings()
        .sites
        .add(new SiteReport(file, source.line(), source.text(), type, witness));
  }
}
