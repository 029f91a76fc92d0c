package io.numlit.core.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a Java number literal into the text grammar that the runtime reads. */
final class NumberText {
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

  private NumberText() {}

  /**
   * The digits as written, without a type suffix and with octal spelled out.
   *
   * @param value what Java made of the literal
   */
  static String of(String source, Number value) {
    String text =
        UNICODE_ESCAPE
            .matcher(source)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
    // javac makes one literal of a minus and a decimal integer, even across a comment.
    String sign = text.startsWith("-") ? "-" : "";
    String token = sign.isEmpty() ? text : lastWord(text);
    if (value instanceof Float || value instanceof Double) {
      return sign + withoutSuffix(token, "fFdD");
    }
    String digits = withoutSuffix(token, "lL");
    boolean octal =
        digits.length() > 1 && digits.charAt(0) == '0' && !Character.isLetter(digits.charAt(1));
    return sign + (octal ? "0o" + digits.substring(1).replaceFirst("^_+", "") : digits);
  }

  private static String lastWord(String text) {
    int start = text.length();
    while (Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start);
  }

  private static String withoutSuffix(String token, String suffixes) {
    int last = token.length() - 1;
    return suffixes.indexOf(token.charAt(last)) >= 0 ? token.substring(0, last) : token;
  }
}
