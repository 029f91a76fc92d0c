package example.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedSourceVersion;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

@SupportedAnnotationTypes("io.numlit.NumericLiterals")
@SupportedSourceVersion(SourceVersion.RELEASE_17)
public final class HalfWriter extends AbstractProcessor {
  private static final String SOURCE =
      """
      package example;

      @io.numlit.NumericLiterals
      final class Half {
        static final Double VALUE = io.numlit.Literals.lit(1 / 2);
      }
      """;

  private boolean written;

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!written) {
      written = true;
      try (Writer out = processingEnv.getFiler().createSourceFile("example.Half").openWriter()) {
        out.write(SOURCE);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
