package io.numlit.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fenced blocks of a Markdown file. */
record Page(List<Block> blocks) {
  static final Path CHECKOUT = Path.of(System.getProperty("it.sources"), "../..").normalize();
  static final Path MANUAL = CHECKOUT.resolve("site/markdown");

  record Block(String language, String text) {}

  /** A {@code java} block, and the {@code text} block after it. */
  record Program(String source, String output) {
    String className() {
      Matcher declaration = Pattern.compile("(?m)^public class (\\w+)").matcher(source);
      if (!declaration.find()) {
        throw new AssertionError("not a whole program:\n" + source);
      }
      return declaration.group(1);
    }

    @Override
    public String toString() {
      return className();
    }
  }

  static Page read(Path file) throws IOException {
    return new Page(
        Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$")
            .matcher(Files.readString(file).replace("\r\n", "\n"))
            .results()
            .map(block -> new Block(block.group(1), block.group(2)))
            .toList());
  }

  String first(String language) {
    return blocks.stream()
        .filter(b -> b.language().equals(language))
        .findFirst()
        .orElseThrow()
        .text();
  }

  List<Program> programs() {
    List<Program> programs = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i).language().equals("java")) {
        programs.add(new Program(blocks.get(i).text(), blocks.get(i + 1).text()));
      }
    }
    return programs;
  }
}
