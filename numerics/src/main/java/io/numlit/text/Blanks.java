package io.numlit.text;

/** The white space around a text, as {@code String.strip} sees it. Android 8 lacks that method. */
public final class Blanks {
  private Blanks() {}

  /** Returns the index after the last character that is not white space; 0 if there is none. */
  public static int end(String text) {
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns the index of the first character that is not white space; 0 if there is none. */
  public static int start(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return start == text.length() ? 0 : start;
  }

  public static String strip(String text) {
    return text.substring(start(text), end(text));
  }
}
