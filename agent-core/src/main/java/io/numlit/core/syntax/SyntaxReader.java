package io.numlit.core.syntax;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import io.numlit.core.classes.MathClasses;
import io.numlit.core.twin.NumberKind;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Reads the expression of a call site, telling what is lifted from what stays plain Java. */
public final class SyntaxReader {
  private static final Set<String> FUNCTIONS_ENDING_IN_A_COUNT =
      Set.of("scalb", "powExact", "unsignedPowExact");

  private final Unit unit;
  private final ConstantFolder constants;
  private final Reachability reachability;
  private final Calls calls;
  private final ExactConstants exact;
  private final ExactConstants lenient;

  public SyntaxReader(Unit unit, ConstantFolder constants, Reachability reachability, Calls calls) {
    this.unit = unit;
    this.constants = constants;
    this.reachability = reachability;
    this.calls = calls;
    this.exact = new ExactConstants(unit, constants, ExactConstants.LongDigits.AS_DECIMAL);
    this.lenient = new ExactConstants(unit, constants, ExactConstants.LongDigits.AS_BINARY);
  }

  public Syntax read(Tree written) {
    Tree tree = unwrap(written);
    Object value = constants.fold(tree);
    if (tree instanceof ConditionalExpressionTree || tree instanceof SwitchExpressionTree) {
      return conditional(tree);
    } else if (value instanceof String text
        && (tree instanceof MemberSelectTree || constants.isConstantExpression(tree))) {
      return new Syntax.Literal(new Expression.Written(text), text);
    } else if (tree instanceof LiteralTree && value instanceof Character character) {
      return new Syntax.Literal(new Expression.CharLiteral(character), character);
    } else if (value instanceof Number number
        && numberText(tree) instanceof Expression.Written text) {
      return new Syntax.Literal(text, number);
    } else if (value != null
        && unit.element(tree) instanceof VariableElement name
        && MathClasses.includes(unit.ownerOf(name))) {
      return new Syntax.MathConstant(unit.ownerOf(name), name.getSimpleName().toString(), value);
    } else if (tree instanceof MethodInvocationTree call) {
      return call(call);
    }
    Operator operator = SourceOperators.arithmetic(tree.getKind());
    return operator == null || unit.isString(tree) ? plain(tree) : operation(operator, tree);
  }

  private Syntax conditional(Tree tree) {
    List<Tree> compiled = arms(tree);
    List<Tree> running = arms(tree, Reach.SURELY);
    return oneOf(compiled, running.size() < compiled.size() ? oneOf(running, null) : null);
  }

  private Syntax oneOf(List<Tree> arms, @Nullable Syntax pruned) {
    return arms.size() == 1
        ? read(arms.get(0))
        : new Syntax.Conditional(arms.stream().map(this::read).toList(), pruned);
  }

  public Syntax operation(Operator operator, Tree tree) {
    List<Syntax> operands;
    if (tree instanceof BinaryTree binary) {
      Tree right = binary.getRightOperand();
      operands =
          List.of(read(binary.getLeftOperand()), operator.isShift() ? count(right) : read(right));
    } else {
      operands = List.of(read(((UnaryTree) tree).getExpression()));
    }
    return new Syntax.Operation(operator, operands, constants.fold(tree));
  }

  /** A bare literal, or else an argument that is left as it is. */
  public Syntax scalarArgument(Tree argument) {
    Tree tree = unwrap(argument);
    return tree instanceof LiteralTree || numberText(tree) != null ? read(tree) : plain(tree);
  }

  /** The argument of a call such as {@code U256.of(1e18 + 1)}, with its constants as written. */
  public Syntax factoryArgument(MethodInvocationTree call) {
    Tree tree = unwrap(call.getArguments().get(0));
    Syntax argument = scalarArgument(tree);
    if (!(argument instanceof Syntax.Plain plain)) {
      return argument;
    }
    boolean truncates = !Unit.methodName(call).equals("of");
    Syntax result = plain;
    for (Tree arm : arms(tree, Reach.MAYBE)) {
      // An int beside a float is rounded to a float, and any other number to a double.
      Object value = constants.fold(arm);
      Object passed = value == null ? null : constants.inTypeOf(tree, value);
      if (!(passed instanceof Number java) || exact.agrees(arm, java.doubleValue(), truncates)) {
        continue;
      }
      if (lenient.agrees(arm, java.doubleValue(), truncates)) {
        result = new Syntax.Rounded(plain, java.doubleValue(), true);
        continue;
      }

      BigInteger written =
          constants.isConstantExpression(tree) ? exact.wholeNumber(arm, truncates) : null;
      return written == null
          ? new Syntax.Rounded(plain, java.doubleValue(), false)
          : new Syntax.Literal(new Expression.Written(written.toString()), java);
    }
    return result;
  }

  /** The digits of a number literal, as a site stores them; null for any other tree. */
  public static @Nullable Expression literalOf(Tree tree, Unit unit) {
    return tree instanceof LiteralTree literal && literal.getValue() instanceof Number value
        ? new Expression.Written(NumberText.of(unit.text(literal), value))
        : null;
  }

  /** Whether {@code val} or {@code bits} feeds the tree through arithmetic and casts alone. */
  public boolean hasOperandMarker(Tree written) {
    Tree tree = unwrap(written);
    List<? extends Tree> parts = List.of();
    if (tree instanceof MethodInvocationTree call) {
      if (calls.isOperandMarker(call)) {
        return true;
      }
      parts = calls.isMathFunction(call) || givesT(call) ? call.getArguments() : parts;
    } else if (tree instanceof ConditionalExpressionTree || tree instanceof SwitchExpressionTree) {
      parts = arms(tree);
    } else if (tree instanceof TypeCastTree cast) {
      parts = List.of(cast.getExpression());
    } else if (SourceOperators.arithmetic(tree.getKind()) != null) {
      parts =
          tree instanceof BinaryTree binary
              ? List.of(binary.getLeftOperand(), binary.getRightOperand())
              : List.of(((UnaryTree) tree).getExpression());
    }
    return parts.stream().anyMatch(this::hasOperandMarker);
  }

  /** The text of a number literal, with the minus before it. */
  private @Nullable Expression numberText(Tree tree) {
    boolean negated = tree.getKind() == Tree.Kind.UNARY_MINUS;
    Tree digits = negated ? unwrap(((UnaryTree) tree).getExpression()) : tree;
    if (!(literalOf(digits, unit) instanceof Expression.Written literal)) {
      return null;
    }
    String text = literal.text();
    return negated && text.startsWith("-")
        ? null
        : new Expression.Written(negated ? "-" + text : text);
  }

  private Syntax call(MethodInvocationTree call) {
    List<? extends Tree> arguments = call.getArguments();
    if (calls.isOperandMarker(call)) {
      Tree argument = arguments.get(0);
      return new Syntax.OperandMarker(
          unit.isString(argument) ? read(argument) : plain(unwrap(argument)),
          unit.types().generic(unit.type(argument)),
          unit.quote(call));
    } else if (!calls.isMathFunction(call)) {
      return calls.twinKind(call).map(kind -> twinCall(call, kind)).orElseGet(() -> plain(call));
    }
    String name = Unit.methodName(call);
    List<Syntax> parts = new ArrayList<>();
    for (Tree argument : arguments) {
      boolean isCount = !parts.isEmpty() && FUNCTIONS_ENDING_IN_A_COUNT.contains(name);
      parts.add(isCount ? count(argument) : read(argument));
    }
    return new Syntax.MathCall(name, parts);
  }

  private boolean givesT(MethodInvocationTree call) {
    TypeMirror result = unit.type(call);
    return result != null
        && calls.twinKind(call).filter(kind -> calls.isOfKind(result, kind)).isPresent();
  }

  /** Only an argument of the kind's own type is lifted; the others are passed on as they are. */
  private Syntax twinCall(MethodInvocationTree call, NumberKind kind) {
    ExecutableElement method =
        (ExecutableElement) Objects.requireNonNull(unit.element(call.getMethodSelect()));
    List<? extends Tree> arguments = call.getArguments();
    List<Syntax> parts = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      boolean lifted = calls.isOfKind(parameter.asType(), kind) && parts.size() < arguments.size();
      parts.add(lifted ? read(arguments.get(parts.size())) : new Syntax.Plain(null, null, true));
    }
    return new Syntax.TwinCall(Unit.methodName(call), parts);
  }

  private Syntax count(Tree tree) {
    return hasOperandMarker(tree) ? read(tree) : plain(unwrap(tree));
  }

  private Syntax plain(Tree tree) {
    TypeMirror type = unit.type(tree);
    Type primitive =
        type != null && type.getKind().isPrimitive()
            ? Type.getType(unit.types().descriptor(type))
            : null;
    if (tree instanceof SwitchExpressionTree && isFloat(tree)) {
      primitive = Type.FLOAT_TYPE;
    }
    boolean computed =
        switch (tree.getKind()) {
          case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS -> false;
          case METHOD_INVOCATION -> calls.isMathFunction((MethodInvocationTree) tree);
          default -> true;
        };
    return new Syntax.Plain(constants.fold(tree), primitive, computed);
  }

  /** As an argument a switch has the type of the parameter, even if all its results are floats. */
  private boolean isFloat(Tree written) {
    Tree tree = unwrap(written);
    if (tree instanceof SwitchExpressionTree choice) {
      return SwitchResults.of(choice, part -> true).stream().allMatch(this::isFloat);
    }
    TypeMirror type = unit.type(tree);
    return type != null && type.getKind() == TypeKind.FLOAT;
  }

  /** The expressions that give the tree its value: itself, unless it chooses among several. */
  public List<Tree> arms(Tree written) {
    return arms(written, Reach.IDLE);
  }

  private List<Tree> arms(Tree written, Reach least) {
    Tree tree = unwrap(written);
    Predicate<Tree> included = part -> reachability.of(part).isAtLeast(least);
    Stream<Tree> direct;
    if (tree instanceof ConditionalExpressionTree choice) {
      direct =
          Stream.<Tree>of(choice.getTrueExpression(), choice.getFalseExpression()).filter(included);
    } else if (tree instanceof SwitchExpressionTree choice) {
      direct = SwitchResults.of(choice, included).stream();
    } else {
      return List.of(tree);
    }
    return direct.flatMap(arm -> arms(arm, least).stream()).toList();
  }

  private static Tree unwrap(Tree tree) {
    if (tree instanceof ParenthesizedTree parenthesized) {
      return unwrap(parenthesized.getExpression());
    }
    return tree.getKind() == Tree.Kind.UNARY_PLUS
        ? unwrap(((UnaryTree) tree).getExpression())
        : tree;
  }
}
