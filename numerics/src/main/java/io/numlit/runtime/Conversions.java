package io.numlit.runtime;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.NumericType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a site's values of {@code T} from literals, text and primitives. */
final class Conversions {
  private final Domain domain;
  private final Arithmetic arithmetic;
  private final Scope scope;

  /** Null for a built-in type without {@code using}, which then links without loading them. */
  private final @Nullable Converters converters;

  /** Whether a plain number goes straight to the arithmetic. */
  private final boolean direct;

  Conversions(Domain domain, Scope scope) {
    this.domain = domain;
    this.arithmetic = domain.arithmetic();
    this.scope = scope;
    this.converters =
        Domain.isBuiltIn(domain.type()) && scope.using().isEmpty()
            ? null
            : new Converters(domain.type(), scope);
    this.direct = domain.override() == null && (converters == null || !converters.takeNumbers());
  }

  List<String> problems() {
    return converters == null ? List.of() : converters.problems;
  }

  boolean isDirect() {
    return direct;
  }

  static @Nullable Literal tryParse(String text) {
    try {
      return Literal.parse(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  Object fromText(String text) {
    Converter anyText = converters == null ? null : converters.taking(String.class);
    Literal literal;
    try {
      literal = Literal.parse(text);
    } catch (NumberFormatException malformed) {
      Object value =
          anyText != null ? anyText.call(text) : direct ? arithmetic.fromText(text) : null;
      if (value == null) {
        throw new LiteralException(
            malformed.getMessage() + "; correct the text of this " + Messages.name(domain.type()),
            malformed);
      }
      return value;
    }
    return fromLiteral(literal, text);
  }

  /** {@code text} is the literal with any white space around it. */
  Object fromLiteral(Literal literal, String text) {
    if (literal.suffix().isEmpty()) {
      return fromNumber(literal, text);
    }
    Converters inScope = converters != null ? converters : new Converters(domain.type(), scope);
    Converter converter = inScope.forSuffix(literal);
    if (converter != null) {
      return converter.convert(literal);
    }
    if (literal.suffix().equals(domain.type().getSimpleName())
        && literal.suffixArgument().isEmpty()) {
      return fromNumber(literal.withoutSuffix(), literal.withoutSuffix().text());
    }
    Converter anyText = inScope.taking(String.class);
    if (anyText == null) {
      throw TypeSuffixes.misfit(literal, domain.type(), inScope, scope);
    }
    return anyText.call(text);
  }

  private Object fromNumber(Literal literal, String text) {
    Converter converter = direct || converters == null ? null : converters.forNumber(literal);
    if (converter != null) {
      return converter.parameter() == String.class
          ? converter.call(text)
          : converter.convert(literal);
    }
    NumericType<?> override = domain.override();
    return override != null ? override.from(literal) : arithmetic.from(literal);
  }

  Object fromChar(char value) {
    Converter converter = converters == null ? null : converters.taking(char.class);
    if (converter != null) {
      return converter.call(value);
    }
    // Text that means a character would be misread if it were given the character's number.
    converter =
        direct || converters == null
            ? null
            : converters.forNumber(Literal.parse(Integer.toString(value)));
    return converter != null && converter.parameter() == String.class
        ? converter.call(String.valueOf(value))
        : fromLong(value);
  }

  Object fromLong(long value) {
    return direct ? arithmetic.fromLong(value) : fromText(Long.toString(value));
  }

  Object fromDouble(double value, boolean single) {
    if (direct) {
      return arithmetic.fromDouble(value, single);
    }
    Literal decimal = Double.isFinite(value) ? ShortestDecimal.literal(value, single) : null;
    Converter converter =
        converters == null
            ? null
            : decimal == null ? converters.taking(double.class) : converters.forNumber(decimal);
    if (converter != null && converter.parameter() == double.class) {
      return converter.call(value);
    }
    if (Domain.isBuiltIn(domain.type()) && converter == null && domain.override() == null) {
      return arithmetic.fromDouble(value, single);
    }
    Literal literal = decimal != null ? decimal : ShortestDecimal.literal(value, single);
    return fromNumber(literal, literal.text());
  }

  /** PI and E are no literals, so for a built-in type no converter sees them. */
  Object mathConstant(String name) {
    Object known = direct || Domain.isBuiltIn(domain.type()) ? arithmetic.mathConstant(name) : null;
    return known != null ? known : approximate(name);
  }

  private Object approximate(String name) {
    Literal rough = ShortestDecimal.literal(MathConstants.asDouble(name), false);
    Converter converter = converters == null ? null : converters.forNumber(rough);
    if (converter != null && converter.parameter() == double.class) {
      return converter.convert(rough);
    }
    return Approximations.ofConstant(
        name, literal -> fromNumber(literal, literal.text()), arithmetic, scope.context());
  }

  /** Words a failed conversion as a problem. */
  String problem(String text, Throwable cause) {
    return cause instanceof LiteralException
        ? Messages.reason(cause)
        : Messages.refused(text, domain.type(), cause);
  }
}
