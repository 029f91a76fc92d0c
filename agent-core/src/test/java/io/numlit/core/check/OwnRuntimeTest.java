package io.numlit.core.check;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.runtime.BuildChecks;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.io.IOException;
import java.math.MathContext;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Type;

class OwnRuntimeTest {
  @TempDir Path folder;

  @Test
  void itPassesOnlyWhatHasNoProblem() throws Exception {
    assertTrue(passes("3", List.of(ourRuntime())));
    assertFalse(passes("0.5", List.of(ourRuntime())));
  }

  @Test
  void itDoesNotAnswerForAProjectWithAnAdapter() throws Exception {
    write(ProvidedAdapters.SERVICES_FILE, "demo.LongAdapter");

    assertFalse(passes("3", List.of(folder, ourRuntime())));
  }

  @Test
  void itDoesNotAnswerForAnotherRuntime() throws Exception {
    write("io/numlit/runtime/BuildChecks.class", "");

    assertFalse(passes("3", List.of(folder, ourRuntime())));
  }

  private void write(String path, String content) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), content);
  }

  private static Path ourRuntime() throws URISyntaxException {
    return Path.of(BuildChecks.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static boolean passes(String literal, List<Path> classPath) throws IOException {
    Expression written = new Expression.Written(literal);
    Site site =
        new Site(
            "A.java", 1, written, false, WitnessKind.NONE, "", false, MathContext.UNLIMITED, false);
    SiteCheck check =
        new SiteCheck(
            "A.java",
            1,
            Type.getObjectType("demo/A"),
            "()Ljava/lang/Object;",
            site.encode(),
            Type.getType(Long.class),
            List.of());
    try (ProjectRuntime runtime = new ProjectRuntime(classPath, Map.of())) {
      runtime.own().start(List.of(check));
      return runtime.own().passed().contains(check);
    }
  }
}
