package io.numlit.runtime.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A member that the run-time looks up, and that no census counts, could be shrunk unnoticed. */
class CensusTest {
  private static final Path SOURCES = Path.of("src/main/java/io/numlit/runtime");

  /** Functions that count where an expression calls them, and words that name no type's member. */
  private static final String OTHER_WORDS =
      "acos asin atan atan2 cbrt cos cosh exp log sin sinh sqrt tan tanh nextAfter toDegrees"
          + " toRadians incrementExact decrementExact unsignedMultiplyExact toUnsignedLong apply binary"
          + " canOverflow compute deepToString dividesIntoFractions fromChar fromDouble fromLong"
          + " fromText get hasFixedPlaces hashCode holdsAThird isBinary isBoundedInteger"
          + " isDoublePrecision isFixedPoint isReadExactly leavesNoRemainder makesNumbers"
          + " mathConstant negativePower order read requireInRange roundsOtherwise takesNoNumbers"
          + " toDecimal toLiteral unary value values withCount";

  @Test
  void everyNameThatIsLookedUpIsCounted() throws IOException {
    Set<String> words = new TreeSet<>();
    for (String folder : List.of("custom", "library", "planner")) {
      words.addAll(matches(SOURCES.resolve(folder), "\"([a-z]\\w+)\""));
    }
    assertTrue(words.contains("getCurrency"));
    words.removeAll(Census.customaryNames());
    words.removeAll(List.of(OTHER_WORDS.split(" ", -1)));
    // Plans call the run-time's own helpers by name too.
    words.removeAll(matches(SOURCES, "public static [^=;(]* (\\w+)\\("));
    assertEquals(Set.of(), words, "add each to Census.CUSTOMARY if a number type may have it");
  }

  private static Set<String> matches(Path folder, String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    Set<String> found = new TreeSet<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        pattern.matcher(Files.readString(file)).results().forEach(at -> found.add(at.group(1)));
      }
    }
    return found;
  }
}
