package io.numlit.runtime.site;

import java.math.MathContext;

/**
 * Everything about a call site but the classes it names. Shared with the rewriter; not API.
 *
 * @param file the source file's name, for messages
 * @param line the source line, for messages
 * @param expression what the site computes
 * @param generic whether the target class is only a bound, so that {@code T} varies between calls
 * @param witness what the site's last argument is
 * @param witnessName that argument's name in the source, for messages; empty without one
 * @param throwOnOverflow whether operators on fixed-width types throw instead of wrapping
 * @param context the annotation's precision and rounding; precision 0 means exact
 * @param roundingGiven whether the annotation names its rounding, and so consents to it
 * @param census what the build saw of the site's classes; empty if it noted nothing
 */
public record Site(
    String file,
    int line,
    Expression expression,
    boolean generic,
    WitnessKind witness,
    String witnessName,
    boolean throwOnOverflow,
    MathContext context,
    boolean roundingGiven,
    String census) {

  /** A site without a census. */
  public Site(
      String file,
      int line,
      Expression expression,
      boolean generic,
      WitnessKind witness,
      String witnessName,
      boolean throwOnOverflow,
      MathContext context,
      boolean roundingGiven) {
    this(
        file,
        line,
        expression,
        generic,
        witness,
        witnessName,
        throwOnOverflow,
        context,
        roundingGiven,
        "");
  }

  /** A site whose annotation leaves the rounding at its default. */
  public Site(
      String file,
      int line,
      Expression expression,
      boolean generic,
      WitnessKind witness,
      String witnessName,
      boolean throwOnOverflow,
      MathContext context) {
    this(file, line, expression, generic, witness, witnessName, throwOnOverflow, context, false);
  }

  /** Returns the same site with this census. */
  public Site withCensus(String seen) {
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
        seen);
  }

  /** Returns {@code File.java:12}, with which every message about the site starts. */
  public String place() {
    return file.concat(":").concat(Integer.toString(line));
  }

  /** Returns this site as the string that class files store, which names no class. */
  public String encode() {
    return SiteWriter.write(this);
  }

  /**
   * Reads what {@link #encode} wrote.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static Site decode(String encoded) {
    return new SiteReader(encoded).site();
  }
}
