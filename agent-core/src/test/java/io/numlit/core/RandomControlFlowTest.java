package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.core.scan.Instructions;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import io.numlit.runtime.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * In random control flow no site gets the literals of another, and with a statement a line none is
 * refused. The properties {@code numlit.programs} and {@code numlit.firstSeed} choose the programs.
 * The compiler is that of the running JDK, or Eclipse's.
 */
class RandomControlFlowTest {
  private static final int PROGRAMS = Integer.getInteger("numlit.programs", 60);
  private static final int FIRST_SEED = Integer.getInteger("numlit.firstSeed", 0);
  private static final int PROGRAMS_PER_FILE = 100;

  private enum Layout {
    STATEMENT_A_LINE,
    /** All on one line, or with line breaks at random places. */
    CROWDED;

    String apply(String program, Random random) {
      if (this == STATEMENT_A_LINE) {
        return program;
      }
      boolean breaks = random.nextBoolean();
      return Arrays.stream(program.split("\\s"))
          .map(word -> word + (breaks && random.nextInt(25) == 0 ? "\n" : " "))
          .collect(Collectors.joining());
    }
  }

  @TempDir Path folder;
  private final Set<String> refused = new TreeSet<>();
  private final List<String> wrong = new ArrayList<>();
  private final Set<String> miscompiled = new TreeSet<>();
  private int sitesChecked;

  @ParameterizedTest
  @EnumSource
  void withAStatementALine(Compiler compiler) throws Exception {
    check(compiler, Layout.STATEMENT_A_LINE);
    assertEquals(Set.of(), refused);
  }

  @ParameterizedTest
  @EnumSource
  void withCrowdedLines(Compiler compiler) throws Exception {
    check(compiler, Layout.CROWDED);
  }

  /** This program has a copy of a finally block that cannot run, beside a site that cannot. */
  @Test
  void anIdleCopyGetsNoLiteralsOfAnIdleSite() throws Exception {
    check(Compiler.JAVAC, Layout.CROWDED, 250, 251);
    assertEquals(List.of(), wrong);
  }

  private void check(Compiler compiler, Layout layout) throws Exception {
    int end = FIRST_SEED + PROGRAMS;
    for (int first = FIRST_SEED; first < end; first += PROGRAMS_PER_FILE) {
      check(compiler, layout, first, Math.min(end, first + PROGRAMS_PER_FILE));
    }
    System.out.printf(
        "%s, Java %d, %s: %d programs, %d sites checked, %d wrong, %d programs refused, %d that the compiler fails on%n",
        compiler,
        Runtime.version().feature(),
        layout,
        PROGRAMS,
        sitesChecked,
        wrong.size(),
        refused.size(),
        miscompiled.size());
    assertEquals(List.of(), wrong);
    assertTrue(sitesChecked > PROGRAMS, "too few sites were paired to show anything");
  }

  /** Compilers crash on a few of these programs, which halving the range finds. */
  private void check(Compiler compiler, Layout layout, int first, int end) throws Exception {
    // The Eclipse compiler cannot parse some of the guards.
    boolean patterns = compiler == Compiler.JAVAC && Runtime.version().feature() >= 22;
    String source =
        IntStream.range(first, end)
            .mapToObj(seed -> program(seed, layout, patterns))
            .collect(Collectors.joining("", Sample.markedClass("") + RandomProgram.BASE, ""));
    Sample sample = new Sample(folder.resolve(first + "-" + end)).write(source);
    if (sample.compiles(compiler)) {
      check(sample, first, end);
    } else if (end - first == 1) {
      miscompiled.add("demo/Seed" + first);
      assertTrue(miscompiled.size() <= 1 + PROGRAMS / 25, () -> "does not compile: " + source);
    } else {
      check(compiler, layout, first, (first + end) / 2);
      check(compiler, layout, (first + end) / 2, end);
    }
  }

  private static String program(int seed, Layout layout, boolean patterns) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    String body = new RandomProgram(random, patterns).body();
    return "@NumericLiterals class Seed%d extends Base { void test() {\n%s\n} }\n"
        .formatted(seed, layout.apply(body, random));
  }

  /** Without requireSource a refusal is a warning, so the other programs are still rewritten. */
  private void check(Sample sample, int first, int end) throws Exception {
    Map<String, byte[]> classFiles = validClassFiles(sample);
    Outcome outcome = Rewriter.rewrite(sample.settings(false), classFiles);
    ClassLoader after = sample.load(outcome).getClassLoader();
    classFiles.putAll(outcome.rewritten());
    for (int seed = first; seed < end; seed++) {
      String program = "demo/Seed" + seed;
      if (miscompiled.contains(program)) {
        continue;
      }
      LiveCode live = new LiveCode(program, classFiles);
      live.classes().forEach(name -> assertTrue(verifies(name, after), name + " is invalid"));
      for (AbstractInsnNode instruction : live.instructions()) {
        assertFalse(Instructions.isMarker(instruction), program + " still has a marker");
        if (Instructions.isExpressionSite(instruction)) {
          check(program, (InvokeDynamicInsnNode) instruction);
        }
      }
    }
  }

  /** The Eclipse compiler makes invalid bytecode of a few programs. */
  private Map<String, byte[]> validClassFiles(Sample sample) throws Exception {
    ClassLoader loader = sample.load(Map.of()).getClassLoader();
    Map<String, byte[]> classFiles = sample.classFiles();
    for (String path : classFiles.keySet()) {
      if (!verifies(path.replace(".class", ""), loader)) {
        miscompiled.add(programOf(path));
      }
    }
    classFiles.keySet().removeIf(path -> miscompiled.contains(programOf(path)));
    return classFiles;
  }

  private static String programOf(String path) {
    return path.replaceFirst("[$.].*", "");
  }

  private static boolean verifies(String className, ClassLoader loader) {
    try {
      Class.forName(className.replace('/', '.'), true, loader);
      return true;
    } catch (VerifyError | ClassFormatError | ClassNotFoundException e) {
      return false;
    }
  }

  private void check(String program, InvokeDynamicInsnNode call) {
    List<Expression> divisors = divisors(Site.decode((String) call.bsmArgs[1]).expression());
    if (divisors.isEmpty()) {
      refused.add(program);
      return;
    }
    sitesChecked++;
    Expression expected = new Expression.Written(numberBeside(call).toString());
    if (!divisors.stream().allMatch(expected::equals)) {
      wrong.add(program + " has " + divisors + " for " + expected);
    }
  }

  private static List<Expression> divisors(Expression expression) {
    return expression instanceof Expression.Operation division
            && division.operator() == Operator.DIVIDE
        ? division.operands().subList(1, 2)
        : expression.parts().stream().flatMap(part -> divisors(part).stream()).toList();
  }

  /** The number follows a {@code lit}, and precedes a comparison. */
  private static Object numberBeside(InvokeDynamicInsnNode call) {
    AbstractInsnNode at = call;
    while (Instructions.constant(at) == null) {
      at = call.name.equals("lit") ? at.getNext() : at.getPrevious();
    }
    return Instructions.constant(at);
  }
}
