package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** The checks of a build cope with what a real class path holds, and lacks. */
class ProjectClassPathTest {
  @TempDir Path folder;

  @Test
  void theySeeTheAdaptersThatAModuleProvides() throws Exception {
    String members =
        """
        public record Tally(String marks) {}
        public record Dots(String marks) {}
        public static class Tallies implements NumericAdapter<Tally> {
          public Class<Tally> valueClass() { return Tally.class; }
          public Tally from(Literal n) { return new Tally("|".repeat((int) n.toLongExact())); }
        }
        public static class DotsProvider {
          public static NumericAdapter<Dots> provider() {
            return new NumericAdapter<>() {
              public Class<Dots> valueClass() { return Dots.class; }
              public Dots from(Literal n) { return new Dots(".".repeat((int) n.toLongExact())); }
            };
          }
        }
        static Tally three = lit(3);
        static Dots two = lit(2);
        static Tally negativeTally = lit(-3); // error: count is negative
        static Dots negativeDots = lit(-2); // error: count is negative
        """;
    Sample sample = Sample.marked(folder, members);
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
    ModuleVisitor module = writer.visitModule("demo", 0, null);
    module.visitProvide("io/numlit/NumericAdapter", "demo/Demo$Tallies", "demo/Demo$DotsProvider");
    Files.write(folder.resolve("classes/module-info.class"), writer.toByteArray());
    assertErrors(sample);
  }

  @Test
  void aClassMayMentionOneThatIsAbsent() throws Exception {
    String members =
        """
        static class Json {}
        public record Money(long cents) {
          public static Money of(long cents) { return new Money(cents); }
          public Money plus(Money other) { return new Money(cents + other.cents); }
          public Money plus(long other) { return new Money(cents + other); }
          private void writeTo(Json optional) {}
        }
        static void main() { show(Money.of(1).plus(5).cents()); } // shows 6
        """;
    Sample sample = Sample.marked(folder, members + SHOW);
    Files.delete(folder.resolve("classes/demo/Demo$Json.class"));
    assertShows(sample);
  }

  /** The converter leaves a task behind, as a library does with a shutdown hook. */
  @Test
  void codeThatTheyStartedCanStillLoadClassesAfterwards() throws Exception {
    String members =
        """
        static class CleanUp { static String run() { return "done"; } }
        record Port(long number) {
          @FromLiteral static Port of(long n) {
            System.getProperties().put("demo.hook", (Supplier<String>) () -> CleanUp.run());
            return new Port(n);
          }
        }
        static Port port = lit(80);
        """;
    assertEquals(List.of(), Sample.marked(folder, members).errors());
    assertEquals("done", ((Supplier<?>) System.getProperties().remove("demo.hook")).get());
  }
}
