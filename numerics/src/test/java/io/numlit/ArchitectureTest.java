package io.numlit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String RUNTIME = "io.numlit.runtime";

  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      Stream.of(
              ".site",
              ".ops",
              ".decimal",
              ".convert",
              ".twin",
              ".plan",
              ".codegen",
              ".builtin",
              ".custom",
              ".library",
              ".types",
              ".planner",
              ".link",
              ".ahead",
              "")
          .map(RUNTIME::concat)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.numlit");

  @Test
  void everyPackageOfTheRuntimeIsALayer() {
    assertEquals(
        Set.copyOf(LAYERS),
        CLASSES.stream()
            .map(JavaClass::getPackageName)
            .filter(name -> name.startsWith(RUNTIME))
            .collect(Collectors.toSet()));
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int i = 1; i < LAYERS.size(); i++) {
      forbid(LAYERS.get(i - 1), LAYERS.subList(i, LAYERS.size()).toArray(String[]::new));
    }
  }

  @Test
  void theRuntimeAndTheWideIntegersDoNotKnowEachOther() {
    forbid(RUNTIME + "..", "io.numlit.wide..");
    forbid("io.numlit.wide..", RUNTIME + "..");
    forbid("io.numlit.wide.kernel", "io.numlit", "io.numlit.wide", "io.numlit.wide.internal");
  }

  @Test
  void whatPlansCallUsesNoReflection() {
    forbid(RUNTIME + ".ops", "java.lang.reflect", "java.lang.invoke");
    forbid(RUNTIME + ".convert", "java.lang.reflect", "java.lang.invoke");
  }

  @Test
  void everyPackageOfTheRuntimeIsSmallAndDescribed() throws IOException {
    Map<Path, Long> sizes;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/numlit/runtime"))) {
      sizes = files.filter(Files::isRegularFile).collect(groupingBy(Path::getParent, counting()));
    }
    assertEquals(LAYERS.size(), sizes.size());
    sizes.forEach(
        (folder, size) -> {
          assertTrue(size <= 20, folder + " has " + size + " files");
          assertTrue(Files.exists(folder.resolve("package-info.java")), folder.toString());
        });
  }

  /** The comment on {@code Word} says what a static method that is not final costs. */
  @Test
  void theStaticMethodsOfTheKernelsAreFinal() {
    methods()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage("io.numlit.wide.kernel", "io.numlit.wide.internal")
        .and()
        .areDeclaredInClassesThat()
        .doNotHaveModifier(JavaModifier.FINAL)
        .and()
        .areStatic()
        .and()
        .areNotPrivate()
        .should()
        .beFinal()
        .check(CLASSES);
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }
}
