package io.numlit.core.javac;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResolvedFilesTest {
  private static final Map<String, String> SOURCES =
      new TreeMap<>(
          Map.of(
              "A",
              """
              class A extends C { long f(long x) { return x + 1; } }
              class AfterA { class Inner { Runnable r = () -> g(1f * 2); } void g(float x) {} }
              """,
              "B",
              "class B { Object f() { return new Object() { int n = 1 + 2; }; } }",
              "C",
              "class C { double f(double x) { return x / 2; } } enum AfterC { X; int n = 3 * 4; }",
              "Empty",
              "",
              "Last",
              "class Last { long f(int x) { return x - 1L; } }"));

  @TempDir Path folder;

  @Test
  void eachFileIsHandedOnOnceWithAllItsTypesAndBeforeTheLastIsResolved() throws IOException {
    List<Path> paths = new ArrayList<>();
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      paths.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      List<String> options = List.of("-proc:none", "-XDshould-stop.ifNoError=ATTR");
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, options, null, files.getJavaFileObjectsFromPaths(paths));
      List<CompilationUnitTree> units = new ArrayList<>();
      task.parse().forEach(units::add);
      List<String> seen = new ArrayList<>();
      List<String> ofLastMeanwhile = new ArrayList<>();

      ResolvedFiles.resolve(
          task,
          units,
          unit -> {
            seen.add(units.indexOf(unit) + " " + typesOfOperators(task, unit));
            ofLastMeanwhile.addAll(typesOfOperators(task, units.get(4)));
          });

      assertEquals(
          List.of("0 [long, float]", "1 [int]", "2 [double, int]", "3 []", "4 [long]"),
          seen.stream().sorted().toList());
      assertEquals("null", ofLastMeanwhile.get(0));
    }
  }

  private static List<String> typesOfOperators(JavacTask task, CompilationUnitTree unit) {
    List<String> types = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
        types.add(String.valueOf(Trees.instance(task).getTypeMirror(getCurrentPath())));
        return super.visitBinary(tree, null);
      }
    }.scan(unit, null);
    return types;
  }
}
