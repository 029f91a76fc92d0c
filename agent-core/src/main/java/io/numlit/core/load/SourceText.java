package io.numlit.core.load;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.BitSet;
import javax.tools.SimpleJavaFileObject;

/** A source file in memory, as javac is given it. */
final class SourceText extends SimpleJavaFileObject {
  /** Relative to a source root. */
  final String path;

  final String content;

  /** The lines on which the class files have sites. */
  final BitSet siteLines;

  SourceText(String path, String content, BitSet siteLines) {
    super(uri(path), Kind.SOURCE);
    this.path = path;
    this.content = content;
    this.siteLines = siteLines;
  }

  SourceText withContent(String edited) {
    return new SourceText(path, edited, siteLines);
  }

  private static URI uri(String path) {
    try {
      return new URI("source", null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return content;
  }
}
