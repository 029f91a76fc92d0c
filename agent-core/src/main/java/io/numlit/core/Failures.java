package io.numlit.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;

/** Words an exception that nobody expected, so that no user is shown a stack trace. */
public final class Failures {
  private static final int FRAMES_SHOWN = 3;

  private Failures() {}

  /** The cause and the fix, on one line. */
  public static String describe(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null && !(cause instanceof IOException)) {
      cause = cause.getCause();
    }
    if (cause instanceof IOException || cause instanceof UncheckedIOException) {
      return "cannot read a file (" + cause + "); make it readable, or replace it if it is damaged";
    } else if (cause instanceof OutOfMemoryError) {
      return "numlit ran out of memory; give the JVM more, with -Xmx";
    } else if (cause instanceof StackOverflowError) {
      return "the code is nested too deeply for numlit; split the longest expression";
    } else if (isFromClassReader(cause)) {
      return unreadableClass(cause);
    }
    return "numlit failed (%s, at %s); that is a bug in numlit, so please report it with the source"
        .formatted(cause.toString().replaceAll("\\s+", " "), place(cause));
  }

  static String unreadableClass(Throwable cause) {
    return "cannot read the class file or one it needs, because it is truncated, damaged or too new ("
        + cause
        + "); run a clean build, or use a newer numlit";
  }

  /** ASM has no exception of its own for a damaged class. */
  private static boolean isFromClassReader(Throwable cause) {
    return Arrays.stream(cause.getStackTrace())
        .limit(1)
        .anyMatch(frame -> frame.getClassName().equals(ClassReader.class.getName()));
  }

  private static String place(Throwable cause) {
    return Arrays.stream(cause.getStackTrace())
        .filter(frame -> !"java.base".equals(frame.getModuleName()))
        .limit(FRAMES_SHOWN)
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .collect(Collectors.joining(" from "));
  }
}
