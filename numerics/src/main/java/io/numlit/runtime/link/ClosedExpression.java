package io.numlit.runtime.link;

import static java.util.Objects.requireNonNull;

import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.custom.Readers;
import io.numlit.runtime.link.Cases.Case;
import io.numlit.runtime.ops.Listed;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.planner.TwinCall;
import io.numlit.runtime.site.Messages;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.Variant;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.CallerType;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.Families;
import io.numlit.runtime.types.ListedType;
import io.numlit.runtime.types.TypeRecipe;
import io.numlit.runtime.types.TypeResolver;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans an expression for every type that it can meet in a closed world. Each plan is the one that
 * {@link ExpressionDispatcher} would make, and its guard admits only arguments for which it would.
 */
public final class ClosedExpression {
  /** Stands for a value whose class says all about its type. */
  private static final Object ANY_SAMPLE = new Object();

  private final Site site;
  private final Class<?> target;
  private final CallerContext caller;
  private final Witnesses witnesses;
  private final ExpressionDispatcher dispatcher;
  private final Node[] arguments;
  private final Node subject;
  private final List<Case> cases = new ArrayList<>();

  private ClosedExpression(
      Site site,
      MethodType type,
      Class<?> target,
      CallerContext caller,
      @Nullable TwinCall call,
      Witnesses witnesses) {
    this.site = site;
    this.target = target;
    this.caller = caller;
    this.witnesses = witnesses;
    this.dispatcher = new ExpressionDispatcher(site, type, target, caller, call);
    this.arguments = Node.arguments(type);
    this.subject = Node.argument(type.parameterCount());
  }

  /** Plans a site for the listed types, or if it is a twin's, for what its callers pass. */
  public static Cases plan(
      Site site,
      MethodType type,
      Class<?> target,
      CallerContext caller,
      @Nullable TwinCall call,
      Witnesses witnesses)
      throws Unlinkable {
    Node[] arguments = Node.arguments(type);
    try {
      Class<?> known = Linker.knownType(site, arguments, target, caller);
      if (known != null) {
        return Cases.only(Linker.planKnown(site, arguments, known, caller, call));
      }
    } catch (RuntimeException | LinkageError e) {
      return Cases.only(Linker.failure(site, e));
    }
    return new ClosedExpression(site, type, target, caller, call, witnesses).plan();
  }

  private Cases plan() throws Unlinkable {
    Node evidence = dispatcher.subject;
    switch (site.witness()) {
      case TWIN -> addCallers();
      case NUMERIC_TYPE -> addNumericTypes();
      case FACTORY -> {
        evidence = valueOfFactory();
        addValues(evidence);
      }
      default -> {
        if (site.witness() != WitnessKind.NONE || !(evidence instanceof Node.Argument)) {
          evidence = addClassesAsEvidence();
        }
        addValues(evidence);
      }
    }
    // The plain method of a twin is of use even if nothing calls the twin.
    if (cases.isEmpty() && site.witness() != WitnessKind.TWIN) {
      throw Unlinkable.nothingListed(target);
    }
    String message = requireNonNull(dispatcher.noEvidence().getMessage());
    String problem = message.substring(site.place().length() + ": ".length());
    return Cases.listed(
        evidence, arguments.length, cases, Node.failure(site.place(), problem, null), site.place());
  }

  /** Plans asking the factory for a value. Without a factory it gives null. */
  private Node valueOfFactory() {
    Node factory = dispatcher.subject;
    String unknown =
        "this code was linked ahead of time, but not for the class of "
            + site.witnessName()
            + "; declare it as a public class or interface that has getOne or one";
    Node value =
        Node.when(Cases.isNull(factory), factory, Node.failure(site.place(), unknown, null));
    for (Class<?> type : witnesses.factories()) {
      Node call = Readers.sampleOf(TypeResolver.members(type, caller), factory);
      if (call != null) {
        value =
            Node.when(
                test("isInstance", Class.class).call(factory, Node.constant(type)), call, value);
      }
    }
    return value;
  }

  private void addCallers() throws Unlinkable {
    for (CallerType passed : witnesses.callers()) {
      Supplier<Node> planning = () -> dispatcher.planFor(TypeRecipe.ofType(passed));
      OpenInstance open = passed.open();
      Node plan =
          open == null
              ? planning.get()
              : instances(passed.valueClass()).ofValue(instanceOfWitness(), open, planning);
      cases.add(new Case(isVariant(passed.valueClass(), passed.variant()), plan));
    }
  }

  private void addNumericTypes() throws Unlinkable {
    List<ListedType> listed = new ArrayList<>(witnesses.listed());
    if (!site.generic() && ConstantSource.of(target, caller) != ConstantSource.NONE) {
      listed.add(new ListedType(target, null));
    }
    for (NumericType<?> witness : witnesses.numericTypes(listed, target)) {
      Node own = Node.constant(witness);
      Node guard;
      if (witness instanceof Variant standard) {
        guard = isVariant(witness.valueClass(), standard.variant());
      } else {
        guard =
            Witnesses.isStateless(witness.getClass())
                ? test("hasClassOf", Object.class).call(subject, own)
                : Helpers.matches(own, subject);
      }
      cases.add(new Case(guard, dispatcher.planFor(TypeRecipe.ofType(witness))));
    }
    for (Class<?> type : classes()) {
      if (ConstantSource.dependOnInstance(type, caller)) {
        addTypesOfInstances(type);
      }
    }
  }

  private void addTypesOfInstances(Class<?> type) throws Unlinkable {
    ClosedInstances instances = instances(type);
    OpenInstance open = new OpenInstance();
    Supplier<Node> planning = () -> dispatcher.planFor(new TypeRecipe(type, null, open, type));
    cases.add(
        instances.namesItsType()
            ? new Case(
                test("describes", Class.class).call(subject, Node.constant(type)),
                instances.ofType(dispatcher.subject, open, planning))
            : new Case(
                isVariant(type, Variant.OF_INSTANCE),
                instances.ofValue(instanceOfWitness(), open, planning)));
  }

  private Node isVariant(Class<?> type, String variant) {
    return Callee.method(Listed.class, "isVariant", Object.class, Class.class, String.class)
        .call(subject, Node.constant(type), Node.constant(variant));
  }

  private Node instanceOfWitness() {
    return Callee.method(Variant.class, "instance").call(dispatcher.subject);
  }

  private ConstantSource constantsOfTarget() {
    return site.generic() ? ConstantSource.NONE : ConstantSource.of(target, caller);
  }

  private Set<Class<?>> classes() {
    Set<Class<?>> types = new LinkedHashSet<>(witnesses.classesWithin(target));
    if (constantsOfTarget() != ConstantSource.NONE) {
      types.add(target);
    }
    return types;
  }

  /** Returns the evidence, in which a class gives way to an operand that tells more. */
  private Node addClassesAsEvidence() {
    Callee same = Callee.method(Operands.class, "same", Object.class, Object.class);
    for (Class<?> type : classes()) {
      Node guard = same.call(Node.constant(type), subject);
      Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
      if (primitive != type && site.witness() == WitnessKind.CLASS) {
        guard = Helpers.either(guard, same.call(Node.constant(primitive), subject));
      }
      cases.add(new Case(guard, dispatcher.planFor(TypeRecipe.ofClass(type))));
    }
    Node evidence = dispatcher.subject;
    for (Node operand : dispatcher.operands) {
      evidence = test("refine", Object.class).call(evidence, operand);
      for (Class<?> type : classes()) {
        if (ConstantSource.dependOnInstance(type, caller)) {
          evidence =
              Callee.method(Listed.class, "preferInstance", Object.class, Object.class, Class.class)
                  .call(evidence, operand, Node.constant(type));
        }
      }
    }
    return evidence;
  }

  private void addValues(Node evidence) throws Unlinkable {
    ConstantSource ofTarget = constantsOfTarget();
    if (ofTarget == ConstantSource.CLASS && !ConstantSource.dependOnInstance(target, caller)) {
      Node guard = test("isInstance", Class.class).call(subject, Node.constant(target));
      cases.add(new Case(guard, planForValues(target)));
      return;
    }
    for (Class<?> type : classes()) {
      Node guard = Helpers.hasClass(subject, type);
      boolean mixed = Families.isMixed(target, caller) || Families.isMixed(type, caller);
      // An operand of another class might decide the constants.
      for (Node operand : mixed ? dispatcher.operands : List.<Node>of()) {
        guard =
            Helpers.both(guard, test("isAbsentOr", Class.class).call(operand, Node.constant(type)));
      }
      Class<?> family = ofTarget.decidesForSubclasses(mixed) ? target : Families.of(type, caller);
      boolean needsInstance =
          family.isAssignableFrom(type) && ConstantSource.dependOnInstance(family, caller);
      cases.add(
          new Case(
              guard, needsInstance ? planForInstances(family, evidence) : planForValues(family)));
      if (mixed && !dispatcher.operands.isEmpty()) {
        String problem =
            "this code was linked ahead of time, but not for "
                + Messages.name(type)
                + " beside a value of another class; convert the operands to one class, or use linking=dynamic";
        cases.add(
            new Case(Helpers.hasClass(subject, type), Node.failure(site.place(), problem, null)));
      }
    }
  }

  private Node planForValues(Class<?> family) {
    return dispatcher.planFor(new TypeRecipe(family, null, ANY_SAMPLE, target));
  }

  private Node planForInstances(Class<?> family, Node evidence) throws Unlinkable {
    ClosedInstances instances = instances(family);
    OpenInstance open = new OpenInstance();
    return instances.ofValue(
        instances.mostPrecise(evidence, dispatcher.operands),
        open,
        () -> dispatcher.planFor(new TypeRecipe(family, null, open, target)));
  }

  private ClosedInstances instances(Class<?> type) {
    return new ClosedInstances(type, caller, site.place(), arguments);
  }

  private static Callee test(String name, Class<?> second) {
    return Callee.method(Listed.class, name, Object.class, second);
  }
}
