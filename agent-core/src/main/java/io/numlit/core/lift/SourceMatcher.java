package io.numlit.core.lift;

import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.source.SourceClass;
import io.numlit.core.source.SourceSite;
import io.numlit.core.source.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the source of each site in a method, or says why it cannot be sure. */
public final class SourceMatcher {
  private record Match(SourceClass owner, SourceClass.Method method, Alignment alignment) {}

  private final ClassNode type;
  private final List<SourceClass> classes;

  public SourceMatcher(ClassNode type, List<SourceClass> inSourceFile) {
    this.type = type;
    // Compilers number local classes differently, so those go by simple name and lines first.
    String simpleName = Enclosure.simpleName(type);
    this.classes =
        inSourceFile.stream()
            .filter(c -> c.local() ? c.simpleName().equals(simpleName) : c.name().equals(type.name))
            .toList();
  }

  public Pairing pair(MethodNode method, List<CodeSite> code) {
    List<Match> tried = attempts(method, code, false);
    if (tried.stream().noneMatch(match -> match.alignment().exists())) {
      tried = attempts(method, code, true);
    }
    List<Match> matches = tried.stream().filter(match -> match.alignment().exists()).toList();
    if (matches.isEmpty()) {
      int matched = tried.stream().mapToInt(match -> match.alignment().matched()).max().orElse(0);
      return new Pairing.Failed(
          code.get(Math.min(matched, code.size() - 1)).line(),
          "the class file does not match the source here, so the literals as written are unknown;"
              + " recompile, and if that does not help, move the parts of the expression into"
              + " local variables (with the Eclipse compiler, drop the L of a mask that Java folds to 0L)");
    }

    matches = prefer(matches, match -> match.owner().name().equals(type.name));
    matches =
        prefer(matches, match -> method.desc.startsWith("(" + match.method().parameters() + ")"));
    matches = prefer(matches, match -> method.desc.contains(match.method().parameters() + ")"));
    return agreed(matches, code);
  }

  private List<Match> attempts(MethodNode method, List<CodeSite> code, boolean allowDeadCode) {
    List<Match> attempts = new ArrayList<>();
    for (SourceClass owner : classes) {
      for (SourceClass.Method declared : candidates(owner, method.name, allowDeadCode)) {
        attempts.add(
            new Match(owner, declared, new Alignment(code, declared.steps(), allowDeadCode)));
      }
    }
    return attempts;
  }

  /** Lombok moves initializers into constructors and methods that are not in the source. */
  private static List<SourceClass.Method> candidates(
      SourceClass owner, String name, boolean withGenerated) {
    List<SourceClass.Method> methods = new ArrayList<>();
    owner.methods().stream().filter(method -> method.name().equals(name)).forEach(methods::add);
    if (withGenerated && (methods.isEmpty() || name.equals("<init>"))) {
      List<Step> moved = new ArrayList<>(owner.initializers());
      if (methods.isEmpty()) {
        owner.methods().stream()
            .filter(method -> !method.name().equals("<init>"))
            .forEach(method -> moved.addAll(method.steps()));
      }
      methods.add(new SourceClass.Method(name, "", moved));
    }
    return methods;
  }

  private static List<Match> prefer(List<Match> matches, Predicate<Match> better) {
    return matches.stream().anyMatch(better) ? matches.stream().filter(better).toList() : matches;
  }

  private static Pairing agreed(List<Match> matches, List<CodeSite> code) {
    List<List<List<SourceSite>>> readings =
        matches.stream().map(match -> match.alignment().candidates()).toList();
    List<SourceSite> sites = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      SourceSite first = readings.get(0).get(i).get(0);
      for (List<List<SourceSite>> reading : readings) {
        for (SourceSite other : reading.get(i)) {
          if (!other.meansTheSameAs(first)) {
            return new Pairing.Failed(
                code.get(i).line(),
                "cannot tell %s from %s, because they compile to the same code; put them in statements on separate lines"
                    .formatted(first.text(), other.text()));
          }
        }
      }
      sites.add(first);
    }
    return new Pairing.Paired(matches.get(0).owner(), sites);
  }
}
