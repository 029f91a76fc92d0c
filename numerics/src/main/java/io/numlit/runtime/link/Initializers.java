package io.numlit.runtime.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The static initializers that were running while something was planned. Users' code may then have
 * read a field that was not set yet, so the outcome holds only while they stay where they were.
 */
final class Initializers {
  private final List<StackTraceElement> frames;

  private Initializers(List<StackTraceElement> frames) {
    this.frames = frames;
  }

  /** Returns those of this thread; null if there are none. */
  static @Nullable Initializers running() {
    List<StackTraceElement> frames = new ArrayList<>();
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals("<clinit>")) {
        frames.add(frame);
      }
    }
    return frames.isEmpty() ? null : new Initializers(frames);
  }

  /** Whether one of them has ended or gone on to another line. */
  boolean haveMovedOn() {
    Initializers now = running();
    return now == null || !frames.equals(now.frames);
  }

  /** Whether the same ones are running now, on whichever lines. */
  boolean areStillRunning() {
    Initializers now = running();
    return now != null && classNames().equals(now.classNames());
  }

  /** Whether one belongs to this class, or to one in the same top-level class. */
  boolean includeNestOf(Class<?> type) {
    String nest = type.getNestHost().getName().concat("$");
    for (String name : classNames()) {
      if (name.concat("$").startsWith(nest)) {
        return true;
      }
    }
    return false;
  }

  private List<String> classNames() {
    List<String> names = new ArrayList<>();
    for (StackTraceElement frame : frames) {
      names.add(frame.getClassName());
    }
    return names;
  }
}
