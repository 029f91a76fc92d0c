package io.numlit.runtime.types;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.convert.Converter;
import io.numlit.runtime.convert.ConverterTable;
import io.numlit.runtime.convert.SiteConversion;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Messages;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the type that a suffix names, for a site that has no other evidence. */
public final class TypeSuffixes {
  private TypeSuffixes() {}

  /** Returns the first literal in the expression that has a suffix. */
  public static @Nullable Literal first(Expression expression) {
    if (expression instanceof Expression.Written written) {
      Literal literal = SiteConversion.tryParse(written.text());
      return literal == null || literal.suffix().isEmpty() ? null : literal;
    }
    for (Expression part : expression.parts()) {
      Literal found = first(part);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Returns the type that the expression's first suffix stands for, within {@code bound}. */
  public static Class<?> typeOf(Expression expression, Class<?> bound, CallerContext caller) {
    Literal literal = first(expression);
    if (literal == null) {
      throw new LiteralException(Messages.noType());
    }
    ConverterTable converters = DeclaredConverters.of(Object.class, caller).table();
    Converter claimant = converters.claimant(literal.suffix());
    Class<?> type =
        claimant != null ? claimant.result() : named(literal.suffix(), converters, caller);
    Set<String> units =
        new TreeSet<>(BuiltInTypes.conversionOf(Duration.class, caller.context()).units());
    if (type == null && units.contains(literal.suffix())) {
      type = Duration.class;
    }
    if (type == null) {
      units.addAll(converters.suffixes());
      throw new LiteralException(Messages.unknownSuffix(literal, "here", units));
    }
    if (!bound.isAssignableFrom(type)) {
      throw new LiteralException(Messages.suffixOfOtherType(literal, Messages.name(type), bound));
    }
    return type;
  }

  private static @Nullable Class<?> named(
      String name, ConverterTable converters, CallerContext caller) {
    for (Class<?> candidate : caller.using()) {
      if (candidate.getSimpleName().equals(name)) {
        return candidate;
      }
    }
    Class<?> found = converters.resultNamed(name);
    found = found != null ? found : BuiltInTypes.named(name);
    return found != null ? found : wideInteger(name, caller);
  }

  private static @Nullable Class<?> wideInteger(String name, CallerContext caller) {
    // The package is derived from a class's own, so that shading relocates it.
    String wide = Literal.class.getPackageName().concat(".wide.").concat(name);
    try {
      Class<?> found = Class.forName(wide, false, Literal.class.getClassLoader());
      return ConstantSource.typeField(TypeResolver.members(found, caller)) == null ? null : found;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return null;
    }
  }
}
