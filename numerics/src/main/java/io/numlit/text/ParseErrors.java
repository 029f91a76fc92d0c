package io.numlit.text;

import java.util.Locale;

/**
 * Words the errors for text that is not a number. Pasted text may hold characters that cannot be
 * seen, or that look like a digit or a sign, so anything but visible ASCII is named by its code
 * point.
 */
public final class ParseErrors {
  private static final int SHOWN_LENGTH = 100;

  private ParseErrors() {}

  /** Returns the exception for a mistake at an index of the text. */
  public static NumberFormatException malformed(String text, String reason, int index) {
    return new NumberFormatException(
        quote(text) + " is not a number: " + reason + " at index " + index);
  }

  /** Returns the reason that something else belongs at an index, which may be the text's end. */
  public static String expected(String what, String text, int index) {
    return index >= text.length() || isVisibleAscii(text.charAt(index))
        ? what + " is expected"
        : what + " is expected instead of " + nameAt(text, index);
  }

  /** Returns a name such as {@code 'x'}, {@code U+FEFF} or {@code a space (U+0020)}. */
  public static String nameAt(String text, int index) {
    int c = text.codePointAt(index);
    if (c == ' ') {
      return "a space (" + codePoint(c) + ")";
    } else if (isHidden(c)) {
      return codePoint(c);
    }
    String quoted = "'" + new String(Character.toChars(c)) + "'";
    return isVisibleAscii(c) ? quoted : quoted + " (" + codePoint(c) + ")";
  }

  /** Returns a clause that names the first character outside ASCII, or "" if there is none. */
  public static String lookAlikeIn(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isVisibleAscii(text.charAt(i))) {
        return ", which holds " + nameAt(text, i);
      }
    }
    return "";
  }

  /**
   * Returns the text in quotes and of a readable length, with its hidden characters spelled out.
   */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : abbreviate(text).codePoints().toArray()) {
      quoted.append(isHidden(c) ? "<" + codePoint(c) + ">" : new String(Character.toChars(c)));
    }
    return quoted.append('"').toString();
  }

  /** Returns the text, or the two ends of a long one. */
  public static String abbreviate(CharSequence text) {
    int length = text.length();
    return length <= SHOWN_LENGTH
        ? text.toString()
        : text.subSequence(0, 40) + "..." + text.subSequence(length - 20, length);
  }

  private static boolean isVisibleAscii(int c) {
    return c > ' ' && c <= '~';
  }

  /** Whether printing it shows nothing, looks like a plain space, or disturbs its neighbors. */
  private static boolean isHidden(int c) {
    return switch (Character.getType(c)) {
      case Character.SPACE_SEPARATOR -> c != ' ';
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED ->
          true;
      default -> false;
    };
  }

  private static String codePoint(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }
}
