package io.numlit.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages are small, and each uses only those before it in one order. */
class PackagesTest {
  private static final int MOST_FILES = 20;

  /** The dot stands for {@code io.numlit.core} itself. */
  private static final List<String> ORDER =
      Stream.of(
              "javac classes twin scan syntax source load lift witness resolve check emit twin.constants twin.translate plans copies ahead . files agent cli"
                  .split(" "))
          .map(name -> name.equals(".") ? "io.numlit.core" : "io.numlit.core." + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPath(Sample.locationOf(Rewriter.class));

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    assertEquals(
        List.of(),
        CLASSES.stream()
            .map(JavaClass::getPackageName)
            .filter(name -> !ORDER.contains(name))
            .distinct()
            .toList());
  }

  @Test
  void noPackageUsesALaterOne() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER.get(i))
          .check(CLASSES);
    }
  }

  @Test
  void noPackageHasMoreThanTwentyFiles() {
    CLASSES.stream()
        .filter(JavaClass::isTopLevelClass)
        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()))
        .forEach(
            (name, files) -> assertTrue(files <= MOST_FILES, name + " has " + files + " files"));
  }
}
