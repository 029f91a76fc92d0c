package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.runtime.site.Expression;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the type that a suffix names, for a site that has no other evidence. */
final class TypeSuffixes {
  private static final List<Class<?>> JDK_TYPES =
      List.of(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class);

  private TypeSuffixes() {}

  /** Returns the first literal in the expression that has a suffix. */
  static @Nullable Literal first(Expression expression) {
    if (expression instanceof Expression.Written written) {
      Literal literal = Conversions.tryParse(written.text());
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
  static Class<?> typeOf(Expression expression, Class<?> bound, Scope scope) {
    Literal literal = first(expression);
    if (literal == null) {
      throw new LiteralException(Messages.noType());
    }
    Converters converters = new Converters(Object.class, scope);
    Converter claimant = converters.claimant(literal.suffix());
    Class<?> type = claimant != null ? claimant.result : named(literal.suffix(), converters, scope);
    Set<String> units = new Converters(Duration.class, scope).suffixes();
    if (type == null && units.contains(literal.suffix())) {
      type = Duration.class;
    }
    if (type == null) {
      units.addAll(converters.suffixes());
      throw unknown(literal, "here", units);
    }
    if (!bound.isAssignableFrom(type)) {
      throw disagreement(literal, type, bound);
    }
    return type;
  }

  /** Explains a suffix that {@code target} does not have. */
  static LiteralException misfit(
      Literal literal, Class<?> target, Converters converters, Scope scope) {
    Converter claimant = converters.claimant(literal.suffix());
    Class<?> other =
        claimant != null ? claimant.result : named(literal.suffix(), converters, scope);
    return other != null && other != target
        ? disagreement(literal, other, target)
        : unknown(literal, "for " + Messages.name(target), converters.suffixes());
  }

  private static @Nullable Class<?> named(String name, Converters converters, Scope scope) {
    List<Class<?>> candidates = new ArrayList<>(scope.using());
    for (Converter converter : converters.imported()) {
      candidates.add(converter.result);
    }
    candidates.addAll(JDK_TYPES);
    for (Class<?> candidate : candidates) {
      if (candidate.getSimpleName().equals(name)) {
        return candidate;
      }
    }
    // The name is derived from this class's own, so that shading relocates it.
    String runtime = TypeSuffixes.class.getPackageName();
    String wide = runtime.substring(0, runtime.lastIndexOf('.') + 1).concat("wide.").concat(name);
    try {
      Class<?> found = Class.forName(wide, false, TypeSuffixes.class.getClassLoader());
      return Constants.typeField(found) == null ? null : found;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return null;
    }
  }

  private static LiteralException disagreement(Literal literal, Class<?> named, Class<?> target) {
    return new LiteralException(
        "the suffix of "
            + literal
            + " makes it a "
            + Messages.name(named)
            + ", not a "
            + Messages.name(target)
            + "; change the suffix or the type");
  }

  private static LiteralException unknown(Literal literal, String where, Set<String> known) {
    String inScope = known.isEmpty() ? "none is in scope" : "in scope: " + String.join(", ", known);
    return new LiteralException(
        "the suffix "
            + literal.suffix()
            + " of "
            + literal
            + " is unknown "
            + where
            + " ("
            + inScope
            + "); correct it, or name its class in using");
  }
}
