package io.numlit.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassSelectionTest {
  @ParameterizedTest
  @CsvSource({
    "com/acme/**, com/acme/deep/Price.class, true",
    "com/acme/*, com/acme/deep/Price.class, false",
    "**/Price.class, com/acme/Price$Rate$1.class, true",
    "**/Price$Rate.class, com/acme/Price$Rate$1.class, true",
    "**/Price$Rate.class, com/acme/Price.class, false",
    "**/Price.class, com/acme/PriceList.class, false",
  })
  void patternsIncludeAndExcludeAlike(String pattern, String path, boolean matches) {
    assertEquals(matches, new ClassSelection(List.of(pattern), List.of()).test(path));
    assertEquals(!matches, new ClassSelection(List.of(), List.of(pattern)).test(path));
  }
}
