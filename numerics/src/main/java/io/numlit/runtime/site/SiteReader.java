package io.numlit.runtime.site;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Reads what {@link SiteWriter} writes. */
final class SiteReader {
  private final String encoded;
  private int position;

  SiteReader(String encoded) {
    this.encoded = encoded;
  }

  Site site() {
    try {
      int line = integer();
      String file = text();
      boolean generic = letter() == 'g';
      boolean throwOnOverflow = letter() == 't';
      WitnessKind witness = witness(letter());
      String witnessName = text();
      MathContext context = new MathContext(integer(), rounding(text()));
      boolean roundingGiven = encoded.charAt(position) == SiteWriter.ROUNDING_GIVEN;
      position += roundingGiven ? 1 : 0;
      Expression expression = expression();
      boolean hasCensus =
          position < encoded.length() && encoded.charAt(position) == SiteWriter.CENSUS;
      position += hasCensus ? 1 : 0;
      String census = hasCensus ? text() : "";
      if (position < encoded.length()) {
        throw new IllegalArgumentException("text after the expression");
      }
      return new Site(
          file,
          line,
          expression,
          generic,
          witness,
          witnessName,
          throwOnOverflow,
          context,
          roundingGiven,
          census);
    } catch (IndexOutOfBoundsException | IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException("damaged call site, near index " + position, e);
    }
  }

  /** Enum.valueOf would start up core reflection, which costs more than the rest of the link. */
  private static RoundingMode rounding(String name) {
    for (RoundingMode mode : RoundingMode.values()) {
      if (mode.name().equals(name)) {
        return mode;
      }
    }
    throw new IllegalArgumentException(name);
  }

  private Expression expression() {
    char tag = letter();
    return switch (tag) {
      case 'w' -> new Expression.Written(text());
      case 'c' -> new Expression.CharLiteral((char) integer());
      case 'i' -> new Expression.JavaValue(integer());
      case 'j' -> new Expression.JavaValue(number());
      case 'f' -> new Expression.JavaValue(Float.intBitsToFloat(integer()));
      case 'd' -> new Expression.JavaValue(Double.longBitsToDouble(number()));
      case 'k' -> new Expression.MathConstant(text());
      case 'a' -> new Expression.Operand(integer());
      case 'm', 's' -> new Expression.MathCall(text(), tag == 's', all());
      case 'l' -> libraryCall(integer());
      case '?' -> new Expression.Choice(integer(), all());
      default -> new Expression.Operation(operator(tag), all());
    };
  }

  private Expression libraryCall(int library) {
    return new Expression.MathCall(text(), library, all());
  }

  private static WitnessKind witness(char letter) {
    for (WitnessKind kind : WitnessKind.values()) {
      if (kind.letter() == letter) {
        return kind;
      }
    }
    throw new IllegalArgumentException("no such witness");
  }

  private static Operator operator(char letter) {
    for (Operator operator : Operator.values()) {
      if (operator.letter() == letter) {
        return operator;
      }
    }
    throw new IllegalArgumentException("no such operator");
  }

  private List<Expression> all() {
    int count = integer();
    if (count < 0 || count > encoded.length()) {
      throw new IllegalArgumentException("impossible count");
    }
    Expression[] expressions = new Expression[count];
    for (int i = 0; i < count; i++) {
      expressions[i] = expression();
    }
    return List.of(expressions);
  }

  private char letter() {
    return encoded.charAt(position++);
  }

  private int integer() {
    return Math.toIntExact(number());
  }

  private long number() {
    int end = encoded.indexOf(':', position);
    long value = Long.parseLong(encoded, position, end, 10);
    position = end + 1;
    return value;
  }

  private String text() {
    int length = integer();
    position += length;
    return encoded.substring(position - length, position);
  }
}
