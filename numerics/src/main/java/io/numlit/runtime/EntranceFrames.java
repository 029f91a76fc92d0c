package io.numlit.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * A method calls its entrance, and that calls a copy, which has the method's name and lines.
 * Without the first two of these frames, a stack trace is the one that the method itself would
 * give.
 */
final class EntranceFrames {
  private static final String ENTRANCE_PREFIX = "numlit$enter$";

  private EntranceFrames() {}

  static void removeFrom(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Throwable> pending = new ArrayList<>(List.of(thrown));
    while (!pending.isEmpty()) {
      Throwable next = pending.remove(pending.size() - 1);
      if (next != null && seen.add(next)) {
        shorten(next);
        pending.add(next.getCause());
        Collections.addAll(pending, next.getSuppressed());
      }
    }
  }

  private static void shorten(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    List<StackTraceElement> kept = new ArrayList<>(frames.length);
    boolean calledEntrance = false;
    for (StackTraceElement frame : frames) {
      boolean entrance = frame.getMethodName().startsWith(ENTRANCE_PREFIX);
      if (!entrance && !calledEntrance) {
        kept.add(frame);
      }
      calledEntrance = entrance;
    }
    if (kept.size() < frames.length) {
      thrown.setStackTrace(kept.toArray(new StackTraceElement[0]));
    }
  }
}
