package io.numlit.runtime.link;

import static java.util.Objects.requireNonNull;

import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.link.Cases.Case;
import io.numlit.runtime.ops.Listed;
import io.numlit.runtime.ops.Operands;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Helpers;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.planner.TwinCall;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.Variant;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.ConstantSource;
import io.numlit.runtime.types.Families;
import io.numlit.runtime.types.ListedType;
import io.numlit.runtime.types.TypeRecipe;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    return new ClosedExpression(site, type, target, caller, call, witnesses).plan(arguments.length);
  }

  private Cases plan(int argumentCount) throws Unlinkable {
    Node evidence = dispatcher.subject;
    switch (site.witness()) {
      case FACTORY ->
          throw new Unlinkable(
              "its type comes from the factory "
                  + site.witnessName()
                  + ", which only the running program has; pass a value or a Class instead, or use linking=dynamic");
      case TWIN -> witnesses.callers().forEach(this::addVariant);
      case NUMERIC_TYPE -> addNumericTypes();
      default -> {
        boolean onlyValues =
            site.witness() == WitnessKind.NONE && evidence instanceof Node.Argument;
        addClasses(onlyValues);
        for (Node operand : onlyValues ? List.<Node>of() : dispatcher.operands) {
          evidence = test("refine", Object.class).call(evidence, operand);
        }
      }
    }
    // The plain method of a twin is of use even if nothing calls the twin.
    if (cases.isEmpty() && site.witness() != WitnessKind.TWIN) {
      throw Unlinkable.nothingListed(target);
    }
    String message = requireNonNull(dispatcher.noEvidence().getMessage());
    String problem = message.substring(site.place().length() + ": ".length());
    return Cases.listed(
        evidence, argumentCount, cases, Node.failure(site.place(), problem, null), site.place());
  }

  private void addNumericTypes() throws Unlinkable {
    List<ListedType> listed = new ArrayList<>(witnesses.listed());
    if (!site.generic() && ConstantSource.of(target, caller) != ConstantSource.NONE) {
      listed.add(new ListedType(target, null));
    }
    for (NumericType<?> witness : witnesses.numericTypes(listed, target)) {
      if (witness instanceof Variant) {
        addVariant(witness);
      } else {
        Node own = Node.constant(witness);
        Node guard =
            Witnesses.isStateless(witness.getClass())
                ? test("hasClassOf", Object.class).call(subject, own)
                : Helpers.matches(own, subject);
        cases.add(new Case(guard, dispatcher.planFor(TypeRecipe.ofType(witness))));
      }
    }
  }

  private void addVariant(NumericType<?> witness) {
    Node guard =
        Callee.method(Listed.class, "isVariant", Object.class, Class.class, String.class)
            .call(
                subject,
                Node.constant(witness.valueClass()),
                Node.constant(((Variant) witness).variant()));
    cases.add(new Case(guard, dispatcher.planFor(TypeRecipe.ofType(witness))));
  }

  private void addClasses(boolean onlyValues) throws Unlinkable {
    ConstantSource ofTarget =
        site.generic() ? ConstantSource.NONE : ConstantSource.of(target, caller);
    Set<Class<?>> types = new LinkedHashSet<>(witnesses.classesWithin(target));
    if (ofTarget != ConstantSource.NONE) {
      types.add(target);
    }
    for (Class<?> type : onlyValues ? Set.<Class<?>>of() : types) {
      addClassAsEvidence(type);
    }
    if (ofTarget == ConstantSource.CLASS) {
      cases.add(
          new Case(
              test("isInstance", Class.class).call(subject, Node.constant(target)),
              planForValues(target)));
      return;
    }
    for (Class<?> type : types) {
      Node guard = Helpers.hasClass(subject, type);
      if (Families.isMixed(target, caller) || Families.isMixed(type, caller)) {
        // An operand of another class might decide the constants.
        for (Node operand : dispatcher.operands) {
          guard =
              Helpers.both(
                  guard, test("isAbsentOr", Class.class).call(operand, Node.constant(type)));
        }
      }
      cases.add(new Case(guard, planForValues(Families.of(type, caller))));
    }
  }

  private void addClassAsEvidence(Class<?> type) throws Unlinkable {
    requireNoInstance(type);
    Callee same = Callee.method(Operands.class, "same", Object.class, Object.class);
    Node guard = same.call(Node.constant(type), subject);
    Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
    if (primitive != type && site.witness() == WitnessKind.CLASS) {
      guard = Helpers.either(guard, same.call(Node.constant(primitive), subject));
    }
    cases.add(new Case(guard, dispatcher.planFor(TypeRecipe.ofClass(type))));
  }

  private Node planForValues(Class<?> family) throws Unlinkable {
    requireNoInstance(family);
    return dispatcher.planFor(new TypeRecipe(family, null, ANY_SAMPLE, target));
  }

  private void requireNoInstance(Class<?> type) throws Unlinkable {
    if (ConstantSource.dependOnInstance(type, caller)) {
      throw Unlinkable.dependsOnInstance(type);
    }
  }

  private static Callee test(String name, Class<?> second) {
    return Callee.method(Listed.class, name, Object.class, second);
  }
}
