package io.numlit.core.javac;

import java.nio.ByteBuffer;

/**
 * The Java that a class file was compiled for.
 *
 * @param release its number, such as 17
 * @param preview whether the class uses preview features of that release
 */
public record ClassVersion(int release, boolean preview) {
  /** The release of the JDK that numlit runs on. */
  public static final int RUNNING = Runtime.version().feature();

  private static final int MINOR_OFFSET = 4;
  private static final int MAJOR_OFFSET = 6;
  private static final int MAJOR_OF_RELEASE_0 = 44;
  private static final char MINOR_OF_PREVIEW = 0xFFFF;

  public static ClassVersion of(byte[] classFile) {
    ByteBuffer header = ByteBuffer.wrap(classFile);
    return new ClassVersion(
        header.getChar(MAJOR_OFFSET) - MAJOR_OF_RELEASE_0,
        header.getChar(MINOR_OFFSET) == MINOR_OF_PREVIEW);
  }

  /** javac marks only those classes of a file that use a preview feature. */
  public ClassVersion max(ClassVersion other) {
    return new ClassVersion(Math.max(release, other.release), preview || other.preview);
  }

  /** Whether the running JDK may lack syntax or library members that the class uses. */
  public boolean needsAnotherJdk() {
    return release > RUNNING || (preview && release != RUNNING);
  }

  /** The cause and the fix, for an error in a class that {@link #needsAnotherJdk}. */
  public String wrongJdk() {
    return "it is compiled for Java %d%s and numlit runs on Java %d; run numlit, or the build that calls it, on JDK %1$d"
        .formatted(release, preview ? " with preview features" : "", RUNNING);
  }
}
