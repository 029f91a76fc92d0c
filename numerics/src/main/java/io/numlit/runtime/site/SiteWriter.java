package io.numlit.runtime.site;

import java.util.List;

/** Writes the encoded site, which the manual's page on the bootstrap format specifies. */
final class SiteWriter {
  static final char ROUNDING_GIVEN = '!';
  static final char CENSUS = '#';

  private final StringBuilder out = new StringBuilder();

  private SiteWriter() {}

  static String write(Site site) {
    SiteWriter writer = new SiteWriter();
    writer.number(site.line()).text(site.file());
    writer.letter(site.generic() ? 'g' : '-').letter(site.throwOnOverflow() ? 't' : '-');
    writer.letter(site.witness().letter()).text(site.witnessName());
    writer.number(site.context().getPrecision()).text(site.context().getRoundingMode().name());
    if (site.roundingGiven()) {
      writer.letter(ROUNDING_GIVEN);
    }
    writer.expression(site.expression());
    if (!site.census().isEmpty()) {
      writer.letter(CENSUS).text(site.census());
    }
    return writer.out.toString();
  }

  private void expression(Expression expression) {
    if (expression instanceof Expression.Written written) {
      letter('w').text(written.text());
    } else if (expression instanceof Expression.CharLiteral character) {
      letter('c').number(character.value());
    } else if (expression instanceof Expression.JavaValue java) {
      javaValue(java.value());
    } else if (expression instanceof Expression.MathConstant constant) {
      letter('k').text(constant.name());
    } else if (expression instanceof Expression.Operand operand) {
      letter('a').number(operand.index());
    } else if (expression instanceof Expression.Operation operation) {
      letter(operation.operator().letter()).all(operation.operands());
    } else if (expression instanceof Expression.MathCall call) {
      library(call.library()).text(call.name()).all(call.arguments());
    } else {
      Expression.Choice choice = (Expression.Choice) expression;
      letter('?').number(choice.selector()).all(choice.arms());
    }
  }

  private SiteWriter library(int library) {
    return switch (library) {
      case Expression.MathCall.MATH -> letter('m');
      case Expression.MathCall.STRICT_MATH -> letter('s');
      default -> letter('l').number(library);
    };
  }

  private void javaValue(Number value) {
    if (value instanceof Integer) {
      letter('i').number(value.intValue());
    } else if (value instanceof Long) {
      letter('j').number(value.longValue());
    } else if (value instanceof Float) {
      letter('f').number(Float.floatToIntBits(value.floatValue()));
    } else if (value instanceof Double) {
      letter('d').number(Double.doubleToLongBits(value.doubleValue()));
    } else {
      throw new IllegalArgumentException("not a Java constant: " + value.getClass());
    }
  }

  private void all(List<Expression> expressions) {
    number(expressions.size());
    for (Expression expression : expressions) {
      expression(expression);
    }
  }

  private SiteWriter letter(char letter) {
    out.append(letter);
    return this;
  }

  private SiteWriter number(long value) {
    out.append(value).append(':');
    return this;
  }

  private SiteWriter text(String text) {
    number(text.length()).out.append(text);
    return this;
  }
}
