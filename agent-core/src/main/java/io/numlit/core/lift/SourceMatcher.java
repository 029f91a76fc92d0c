package io.numlit.core.lift;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.source.Outline;
import io.numlit.core.source.SourceClass;
import io.numlit.core.source.SourceSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the source of each site in a method, or says why it cannot be sure. */
public final class SourceMatcher {
  /** For each site of the bytecode, what it can be in one method of the source. */
  private record Reading(List<List<SourceSite>> candidates) {}

  /**
   * All the methods of the source that fit.
   *
   * @param dead whether the code can never run, so that any reading will do
   * @param firstStranger the site to blame if none fits
   */
  record Readings(List<Reading> all, boolean dead, int firstStranger) {
    List<SourceSite> candidatesFor(int site) {
      return all.stream().flatMap(reading -> reading.candidates().get(site).stream()).toList();
    }
  }

  private static final String MISMATCH =
      "the class file does not match the source here, so the literals as written are unknown; move"
          + " the parts of the expression into local variables (with the Eclipse compiler, drop the L"
          + " of a mask that Java folds to 0L)";
  private static final String DISCARDED =
      "the compiler discards this val(...) or bits(...); use it only in arithmetic that ends in"
          + " lit(...) or a comparison (with the Eclipse compiler, drop the L of a mask that Java"
          + " folds to 0L)";

  private final ClassNode type;
  private final List<SourceClass> inFile;
  private final ClassFiles files;

  public SourceMatcher(ClassNode type, List<SourceClass> inSourceFile, ClassFiles files) {
    this.type = type;
    this.inFile = inSourceFile;
    this.files = files;
  }

  /**
   * The sites are those of a declared method and its lambdas, in the order of the code.
   *
   * @param edited whether the source is newer than the class, which then explains any misfit
   */
  public Pairing pair(Body method, List<CodeSite> code, boolean edited) {
    Readings readings = readings(method, code, edited);
    if (readings.all().isEmpty()) {
      CodeSite stranger = code.get(readings.firstStranger());
      return new Pairing.Failed(
          stranger.line(),
          stranger.kind() == SiteKind.DISCARDED_OPERAND ? DISCARDED : MISMATCH,
          true);
    }
    List<SourceSite> sites = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      List<SourceSite> candidates = readings.candidatesFor(i);
      SourceSite first = candidates.get(0);
      for (SourceSite other : candidates.subList(1, candidates.size())) {
        if (!other.meansTheSameAs(first) && !readings.dead()) {
          return new Pairing.Failed(
              code.get(i).line(),
              "cannot tell %s from %s, because they compile to the same code; put them in statements on separate lines"
                  .formatted(first.text(), other.text()),
              false);
        }
      }
      sites.add(first);
    }
    return new Pairing.Paired(sites);
  }

  Readings readings(Body method, List<CodeSite> code, boolean edited) {
    List<SourceClass> owners = owners(code.get(0));
    boolean dead = false;
    if (owners.size() > 1 && Enclosure.simpleName(type).isEmpty()) {
      AnonymousClasses.Identity identity = AnonymousClasses.identify(type, owners, inFile, files);
      owners = identity.candidates();
      dead = identity.dead();
    }
    List<Reading> readings = new ArrayList<>();
    int firstStranger = 0;
    for (SourceClass owner : owners) {
      int before = readings.size();
      for (List<Outline> declared : declarations(owner, method.method())) {
        MethodMatch match = new MethodMatch(method, code, declared);
        Optional<List<List<SourceSite>>> candidates = match.candidates(edited);
        if (candidates.isPresent()) {
          readings.add(new Reading(candidates.get()));
        } else {
          firstStranger = Math.max(firstStranger, match.firstStranger());
        }
      }
      if (readings.size() == before) {
        new MethodMatch(method, code, movedCode(owner, method.method().name))
            .candidates(false)
            .ifPresent(candidates -> readings.add(new Reading(candidates)));
      }
    }
    return new Readings(readings, dead, firstStranger);
  }

  /** Compilers number local classes differently, so those go by their simple names and lines. */
  private List<SourceClass> owners(CodeSite site) {
    String simpleName = Enclosure.simpleName(type);
    return inFile.stream()
        .filter(
            owner ->
                owner.local()
                    ? Enclosure.mayBeLocal(type.name)
                        && owner.simpleName().equals(simpleName)
                        && owner.firstLine() <= site.line()
                        && site.line() <= owner.lastLine()
                    : owner.name().equals(type.name))
        .toList();
  }

  /** The code of each method of the source that the compiled method can be. */
  private List<List<Outline>> declarations(SourceClass owner, MethodNode method) {
    List<SourceClass.Method> named =
        owner.methods().stream().filter(declared -> declared.name().equals(method.name)).toList();
    List<SourceClass.Method> fitting =
        named.stream()
            .filter(declared -> hasParameters(method, declared.parameters(), named))
            .toList();
    // None fits where javac could not resolve the type of a parameter.
    return (fitting.isEmpty() ? named : fitting).stream().map(SourceClass.Method::code).toList();
  }

  /** Compilers put parameters of their own around those of some constructors. */
  private boolean hasParameters(
      MethodNode method, String declared, List<SourceClass.Method> overloads) {
    String added = "";
    if (method.name.equals("<init>")) {
      Optional<Enclosure> enclosure = Enclosure.of(type, files);
      if ((type.access & Opcodes.ACC_ENUM) != 0) {
        added = "Ljava/lang/String;I";
      } else if (Enclosure.mayBeLocal(type.name)) {
        return method.desc.contains(declared)
            && method.desc.length() - declared.length() == addedLength(overloads);
      } else if (enclosure.isPresent() && !enclosure.get().isStatic()) {
        added = "L" + enclosure.get().outer().name + ";";
      }
    }
    return method.desc.startsWith("(" + added + declared + ")");
  }

  /** A local class passes the same captured variables to each of its constructors. */
  private int addedLength(List<SourceClass.Method> constructors) {
    int shortestCompiled =
        type.methods.stream()
            .filter(method -> method.name.equals("<init>"))
            .mapToInt(method -> method.desc.length())
            .min()
            .orElseThrow();
    return shortestCompiled
        - constructors.stream().mapToInt(own -> own.parameters().length()).min().orElseThrow();
  }

  /** Lombok moves initializers into constructors and methods that are not in the source. */
  private static List<Outline> movedCode(SourceClass owner, String methodName) {
    boolean declared = owner.methods().stream().anyMatch(other -> other.name().equals(methodName));
    List<Outline> moved = new ArrayList<>();
    if (!declared || methodName.equals("<init>")) {
      moved.addAll(owner.initializers());
    }
    if (!declared) {
      owner.methods().stream()
          .filter(method -> !method.name().equals("<init>"))
          .forEach(method -> moved.addAll(method.code()));
    }
    return moved;
  }
}
