package io.numlit.runtime.convert;

import io.numlit.Literal;
import io.numlit.LiteralException;
import io.numlit.runtime.ops.MathConstants;
import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.ops.ShortestDecimal;
import io.numlit.runtime.site.Messages;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes a site's values of {@code T} from literals, text and primitives: with a converter in scope
 * if one suits, and otherwise with the type's own conversion.
 */
public final class SiteConversion {
  private final Class<?> type;
  private final Conversion own;
  private final @Nullable Conversion builtIn;
  private final @Nullable ConverterTable converters;
  private final String typeNames;
  private final @Nullable Operation differ;
  private final MathContext context;

  /** Whether a plain number goes straight to the type's own conversion. */
  private final boolean direct;

  /**
   * Describes the conversions of one site.
   *
   * @param own the conversion of the type, or of the NumericType that stands for it
   * @param builtIn the conversion of a built-in type, whatever stands for it
   * @param converters null if there are none, so that a plain site links without loading them
   * @param typeNames a pattern for the simple names of types that a suffix may name, for messages
   * @param differ gives zero for equal values
   */
  public SiteConversion(
      Class<?> type,
      Conversion own,
      @Nullable Conversion builtIn,
      @Nullable ConverterTable converters,
      String typeNames,
      @Nullable Operation differ,
      MathContext context) {
    this.type = type;
    this.own = own;
    this.builtIn = builtIn;
    this.converters = converters;
    this.typeNames = typeNames;
    this.differ = differ;
    this.context = context;
    this.direct = converters == null || !converters.takeNumbers();
  }

  /** Returns null for text that is not a number. */
  public static @Nullable Literal tryParse(String text) {
    try {
      return Literal.parse(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  public Class<?> type() {
    return type;
  }

  /** Whether a number means what it does in the type itself, with no user's code in between. */
  @SuppressWarnings("ReferenceEquality") // Any other object is a user's NumericType.
  public boolean isDirect() {
    return direct && (builtIn == null || builtIn == own);
  }

  public Object fromText(String text) {
    Converter anyText = taking(String.class);
    Literal literal;
    try {
      literal = Literal.parse(text);
    } catch (NumberFormatException malformed) {
      Object value = anyText != null ? anyText.call(text) : direct ? own.fromText(text) : null;
      if (value == null) {
        throw new LiteralException(
            malformed.getMessage() + "; correct the text of this " + Messages.name(type),
            malformed);
      }
      return value;
    }
    return fromLiteral(literal, text);
  }

  /** {@code text} is the literal with any white space around it. */
  public Object fromLiteral(Literal literal, String text) {
    if (literal.suffix().isEmpty()) {
      return fromNumber(literal, text);
    }
    Converter converter = converters == null ? null : converters.forSuffix(literal);
    if (converter != null) {
      return converter.convert(literal);
    } else if (builtIn != null && builtIn.units().contains(literal.suffix())) {
      refuseArgument(literal);
      return builtIn.from(literal);
    } else if (literal.suffix().equals(type.getSimpleName())
        && literal.suffixArgument().isEmpty()) {
      return fromNumber(literal.withoutSuffix(), literal.withoutSuffix().text());
    }
    Converter anyText = taking(String.class);
    if (anyText == null) {
      throw new LiteralException(explainSuffix(literal));
    }
    return anyText.call(text);
  }

  static void refuseArgument(Literal literal) {
    if (!literal.suffixArgument().isEmpty()) {
      throw new IllegalArgumentException(
          "the suffix " + literal.suffix() + " takes no argument; remove the brackets");
    }
  }

  private String explainSuffix(Literal literal) {
    String suffix = literal.suffix();
    Set<String> known = new TreeSet<>(builtIn == null ? List.of() : builtIn.units());
    if (converters != null) {
      Converter claimant = converters.claimant(suffix);
      Class<?> other = claimant != null ? claimant.result() : converters.resultNamed(suffix);
      if (other != null && other != type) {
        return Messages.suffixOfOtherType(literal, Messages.name(other), type);
      }
      known.addAll(converters.suffixes());
    }
    return suffix.matches(typeNames) && !suffix.equals(type.getSimpleName())
        ? Messages.suffixOfOtherType(literal, suffix, type)
        : Messages.unknownSuffix(literal, "for " + Messages.name(type), known);
  }

  private Object fromNumber(Literal literal, String text) {
    Converter converter = forNumber(literal);
    if (converter == null) {
      return own.from(literal);
    }
    return converter.parameter() == String.class
        ? converter.call(text)
        : converter.convert(literal);
  }

  public Object fromChar(char value) {
    Converter converter = taking(char.class);
    if (converter != null) {
      return converter.call(value);
    }
    // A converter of text gets the character itself, since it would misread the character's number.
    converter = direct ? null : forNumber(Literal.parse(Integer.toString(value)));
    return converter != null && converter.parameter() == String.class
        ? converter.call(String.valueOf(value))
        : fromLong(value);
  }

  public Object fromLong(long value) {
    return direct ? own.fromLong(value) : fromText(Long.toString(value));
  }

  /** Converts a run-time double, or a float when {@code single}. */
  public Object fromDouble(double value, boolean single) {
    if (direct) {
      return own.fromDouble(value, single);
    }
    Converter converter =
        Double.isFinite(value)
            ? forNumber(ShortestDecimal.literal(value, single))
            : taking(double.class);
    if (converter != null && converter.parameter() == double.class) {
      return converter.call(value);
    } else if (converter == null && builtIn != null) {
      return own.fromDouble(value, single);
    }
    Literal literal = ShortestDecimal.literal(value, single);
    return fromNumber(literal, literal.text());
  }

  /** Returns PI, E or TAU. They are no literals, so for a built-in type no converter sees them. */
  public Object mathConstant(String name) {
    Object known =
        builtIn != null ? builtIn.mathConstant(name) : direct ? own.mathConstant(name) : null;
    return known != null ? known : approximate(name);
  }

  private Object approximate(String name) {
    Literal rough = ShortestDecimal.literal(MathConstants.asDouble(name), false);
    Converter converter = forNumber(rough);
    if (converter != null && converter.parameter() == double.class) {
      return converter.convert(rough);
    }
    return Approximations.ofConstant(
        name,
        literal -> fromNumber(literal, literal.text()),
        (a, b) -> a.equals(b) || (differ != null && differ.of(a, b).equals(0)),
        direct && own.keepsEveryDigit(),
        context);
  }

  private @Nullable Converter taking(Class<?> parameter) {
    return converters == null ? null : converters.taking(parameter);
  }

  private @Nullable Converter forNumber(Literal literal) {
    return direct || converters == null ? null : converters.forNumber(literal);
  }
}
