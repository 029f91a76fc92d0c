package io.numlit.core.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands on each file as soon as javac has resolved it. Javac resolves one top-level class after
 * another. When it is told to stop at that, it announces only the start of each, so the start of
 * one stands for the end of the one before.
 */
public final class ResolvedFiles implements TaskListener {
  private final Map<CompilationUnitTree, Integer> classesLeft = new LinkedHashMap<>();
  private final Consumer<CompilationUnitTree> receiver;
  private @Nullable CompilationUnitTree latest;

  private ResolvedFiles(Consumer<CompilationUnitTree> receiver) {
    this.receiver = receiver;
  }

  /** Resolves the task's files, which are {@code units}. Each is handed on once, on this thread. */
  public static void resolve(
      JavacTask task, Iterable<CompilationUnitTree> units, Consumer<CompilationUnitTree> receiver)
      throws IOException {
    ResolvedFiles files = new ResolvedFiles(receiver);
    for (CompilationUnitTree unit : units) {
      int classes = 0;
      for (Tree declaration : unit.getTypeDecls()) {
        classes += declaration instanceof ClassTree ? 1 : 0;
      }
      files.classesLeft.put(unit, classes);
    }
    task.addTaskListener(files);
    try {
      task.analyze();
    } catch (RuntimeException e) {
      // Javac wraps what the receiver throws in a plain RuntimeException.
      boolean wrapped = e.getClass() == RuntimeException.class;
      throw wrapped && e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
    List.copyOf(files.classesLeft.keySet()).forEach(receiver);
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      if (latest != null && classesLeft.remove(latest, 0)) {
        receiver.accept(latest);
      }
      latest = event.getCompilationUnit();
      classesLeft.computeIfPresent(latest, (unit, left) -> left - 1);
    }
  }
}
