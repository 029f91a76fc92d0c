package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;

class FailuresTest {
  @Test
  void eachKindOfFailureIsOneLineWithItsOwnAdvice() {
    assertSays("lib.jar", new UncheckedIOException(new AccessDeniedException("lib.jar")));
    assertSays("-Xmx", new CompletionException(new OutOfMemoryError()));
    assertSays("split the longest", new IllegalStateException(new StackOverflowError()));
    assertSays("damaged", assertThrows(RuntimeException.class, () -> new ClassReader(new byte[3])));
    assertSays("two lines, at FailuresTest.java:", new IllegalStateException("two\nlines"));
  }

  private static void assertSays(String words, Throwable failure) {
    String message = Failures.describe(failure);
    assertTrue(message.contains(words), message);
    assertEquals(1, message.lines().count(), message);
  }
}
