package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each site computes with the precision that a reader sees around it, or is a build error. */
class RandomScopesTest {
  private static final int SEEDS = Integer.getInteger("numlit.scopeSeeds", 2);
  private static final int CLASSES = 4;

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  static Stream<Arguments> programs() {
    return LongStream.range(0, SEEDS)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    Arguments.of(Compiler.JAVAC, "-g", seed),
                    Arguments.of(Compiler.JAVAC, "--release=8", 1000 + seed),
                    Arguments.of(Compiler.ECLIPSE, "-g:source,lines", 2000 + seed)));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void eachSiteHasThePrecisionInScope(Compiler compiler, String option, long seed)
      throws Exception {
    RandomScopes refused = new RandomScopes(seed, CLASSES, true);
    if (refused.errors() > 0) {
      Expectations.assertErrors(compile("refused", refused, compiler, option));
    }
    RandomScopes accepted = new RandomScopes(seed, CLASSES, false);
    assertEquals(
        List.of(accepted.sites(), List.of()),
        compile("accepted", accepted, compiler, option).run(),
        folder::toString);
  }

  /** The agent sees one class at a time, and an interrupted build leaves some rewritten. */
  @ParameterizedTest
  @EnumSource
  void aClassComesOutTheSameAloneAndBesideRewrittenOnes(Compiler compiler) throws Exception {
    Sample sample = compile("alone", new RandomScopes(7, 1, false), compiler, "-g");
    Map<String, byte[]> together = sample.rewrite().rewritten();
    for (Map.Entry<String, byte[]> next : sample.classFiles().entrySet()) {
      String name = next.getKey();
      Outcome alone = Rewriter.rewrite(sample.settings(true), Map.of(name, next.getValue()));
      assertArrayEquals(together.get(name), alone.rewritten().get(name), name);
      if (together.containsKey(name)) {
        Files.write(folder.resolve("alone/classes").resolve(name), together.get(name));
      }
    }
    assertEquals(Map.of(), sample.rewrite().rewritten());
  }

  private Sample compile(String name, RandomScopes program, Compiler compiler, String option)
      throws Exception {
    return new Sample(folder.resolve(name))
        .write(Sample.markedClass(program.members()))
        .compile(compiler, option);
  }
}
