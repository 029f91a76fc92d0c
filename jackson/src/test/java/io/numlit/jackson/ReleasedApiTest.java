package io.numlit.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Users' compiled code links against these. Lines may be added, but never changed or removed. */
class ReleasedApiTest {
  private static final List<String> RELEASED =
      """
      public final class NumlitModule
      public NumlitModule()
      public static NumlitModule NumlitModule.withHexQuantities()
      public java.lang.String NumlitModule.getModuleName()
      public java.lang.Object NumlitModule.getTypeId()
      public com.fasterxml.jackson.core.Version NumlitModule.version()
      public void NumlitModule.setupModule(com.fasterxml.jackson.databind.Module$SetupContext)
      public abstract @interface Width
      public abstract int Width.value()
      """
          .lines()
          .toList();

  @Test
  void everyReleasedMemberIsStillThere() {
    List<String> missing = new ArrayList<>(RELEASED);
    Stream.of(NumlitModule.class, Width.class)
        .flatMap(ReleasedApiTest::listing)
        .forEach(line -> missing.remove(line.replace("io.numlit.jackson.", "")));
    assertEquals(List.of(), missing);
  }

  private static Stream<String> listing(Class<?> type) {
    Stream<Executable> members =
        Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()));
    return Stream.concat(Stream.of(type.toGenericString()), members.map(Executable::toString));
  }
}
