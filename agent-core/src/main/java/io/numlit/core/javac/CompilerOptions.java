package io.numlit.core.javac;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Those of a compiler's options that decide what the names in a source mean.
 *
 * @param release the value of {@code --release}
 * @param source the value of {@code -source}
 * @param addedModules the modules of {@code --add-modules}
 * @param addedExports the packages of {@code --add-exports}, each as {@code module/package}
 */
public record CompilerOptions(
    OptionalInt release, OptionalInt source, List<String> addedModules, List<String> addedExports) {

  private static final Set<String> READ =
      Set.of("--release", "-source", "--source", "--add-modules", "--add-exports");

  /** Picks them from javac's arguments, and ignores all others. The last release counts. */
  public static CompilerOptions parse(List<String> arguments) {
    OptionalInt release = OptionalInt.empty();
    OptionalInt source = OptionalInt.empty();
    List<String> modules = new ArrayList<>();
    List<String> exports = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String[] option = rest.next().strip().split("[= ]", 2);
      if (!READ.contains(option[0]) || (option.length == 1 && !rest.hasNext())) {
        continue;
      }
      String value = (option.length > 1 ? option[1] : rest.next()).strip();
      switch (option[0]) {
        case "--release" -> release = number(value);
        case "--add-modules" -> modules.addAll(List.of(value.split(",")));
        case "--add-exports" -> exports.add(value.replaceFirst("=.*", ""));
        default -> source = number(value);
      }
    }
    return new CompilerOptions(release, source, List.copyOf(modules), List.copyOf(exports));
  }

  /** Java 8 is also called 1.8. */
  private static OptionalInt number(String release) {
    return release.matches("(1\\.)?\\d{1,3}")
        ? OptionalInt.of(Integer.parseInt(release.substring(release.indexOf('.') + 1)))
        : OptionalInt.empty();
  }
}
