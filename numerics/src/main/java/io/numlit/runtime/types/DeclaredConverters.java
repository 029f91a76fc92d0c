package io.numlit.runtime.types;

import io.numlit.Literal;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.Converter;
import io.numlit.runtime.convert.ConverterTable;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.Factories;
import io.numlit.runtime.custom.MemberInfo;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.Messages;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the {@code @FromLiteral} and {@code @Suffix} members that are in scope for a type. */
public final class DeclaredConverters {

  private final List<String> problems = new ArrayList<>();
  private final CallerContext caller;
  private final Node recipe;
  private final ConverterTable table;

  public static DeclaredConverters of(Class<?> type, CallerContext caller) {
    return new DeclaredConverters(type, caller);
  }

  private DeclaredConverters(Class<?> type, CallerContext caller) {
    this.caller = caller;
    List<Node> imported = new ArrayList<>();
    for (Class<?> source : new LinkedHashSet<>(caller.using())) {
      int known = imported.size() + problems.size();
      addDeclared(source, imported);
      if (imported.size() + problems.size() == known && !isNumberType(source)) {
        problems.add(
            Messages.name(source)
                + " has no @FromLiteral or @Suffix method; add one, or remove it from using");
      }
    }
    List<Node> own = new ArrayList<>();
    if (!caller.using().contains(type)) {
      addDeclared(type, own);
    }
    boolean hasOthers =
        BuiltInTypes.has(type)
            || ConstantSource.typeField(TypeResolver.members(type, caller)) != null;
    recipe =
        Callee.constructor(ConverterTable.class)
            .call(
                Node.constant(type),
                Node.array(imported.toArray(new Node[0])),
                Node.array(own.toArray(new Node[0])),
                Node.ofBoolean(hasOthers));
    table = (ConverterTable) recipe.value();
  }

  /** Such a class may be in {@code using} so that its name is a suffix. */
  private boolean isNumberType(Class<?> source) {
    Members members = TypeResolver.members(source, caller);
    return ConstantSource.typeField(members) != null
        || Factories.areStatic(members)
        || Factories.areConstructors(members);
  }

  public ConverterTable table() {
    return table;
  }

  /** Returns the table as a constant of a plan. */
  Node planTable() {
    return Node.madeBy(recipe, table);
  }

  /** Returns what is wrong with the converters themselves. */
  public List<String> problems() {
    return problems;
  }

  private void addDeclared(Class<?> owner, List<Node> converters) {
    if (owner.getClassLoader() == null) {
      return;
    }
    for (MemberInfo member : TypeResolver.members(owner, caller).declared()) {
      MemberInfo.Marks marks = member.converterMarks();
      if (marks == null) {
        continue;
      }
      Callee callee = member.callee(caller.lookup());
      List<String> suffixes = Objects.requireNonNullElse(marks.suffixes(), List.of());
      boolean plain = marks.fromLiteral();
      String defect = defect(callee, plain, suffixes);
      if (defect == null) {
        converters.add(converter(callee, plain, suffixes));
      } else {
        problems.add(Messages.name(owner, callee.name) + " cannot convert literals: " + defect);
      }
    }
  }

  private static Node converter(Callee callee, boolean plain, List<String> suffixes) {
    int count = callee.declared.parameterCount();
    return Node.fold(
        Callee.constructor(Converter.class)
            .call(
                Node.constant(callee.owner),
                Node.constant(callee.name),
                Node.constant(callee.declared.parameterType(0)),
                Node.ofBoolean(count == 2),
                Node.constant(Types.wrap(callee.declared.returnType())),
                Node.ofBoolean(plain),
                Node.constant(String.join(" ", suffixes)),
                Node.operation(callee.call(Node.arguments(MethodType.genericMethodType(count))))));
  }

  private static @Nullable String defect(Callee callee, boolean plain, List<String> suffixes) {
    Class<?>[] parameters = callee.declared.parameterArray();
    if (callee.hasReceiver()) {
      return "it is not static; make it static";
    }
    if (Types.wrap(callee.declared.returnType()) == Void.class) {
      return "it returns nothing; return the value";
    }
    boolean takesArgument = !plain && parameters.length == 2 && parameters[1] == String.class;
    if ((parameters.length != 1 && !takesArgument)
        || !Converter.PARAMETERS.contains(parameters[0])) {
      return "its parameters do not suit; take one Literal, long, int, double, char, BigInteger, BigDecimal or String";
    }
    for (String suffix : suffixes) {
      Literal sample = SiteConversion.tryParse("1 ".concat(suffix));
      if (suffix.isEmpty() || sample == null || !sample.suffix().equals(suffix)) {
        return "\""
            + suffix
            + "\" cannot be a suffix; start it with a letter, and leave out spaces and brackets";
      }
    }
    return plain || !suffixes.isEmpty() ? null : "it names no suffix; name one";
  }
}
