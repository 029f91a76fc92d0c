package io.numlit.core.agent;

import io.numlit.core.files.SearchPath;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What follows {@code -javaagent:<jar>=}: {@code name=value} pairs between commas. */
record AgentOptions(
    List<Path> sources,
    Charset encoding,
    boolean requireSource,
    boolean explain,
    List<String> compilerArguments) {

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static AgentOptions parse(String text) {
    List<Path> sources = new ArrayList<>();
    Charset encoding = StandardCharsets.UTF_8;
    boolean requireSource = true;
    boolean explain = false;
    List<String> compilerArguments = new ArrayList<>();
    for (String option : text.split(",", -1)) {
      String[] pair = option.split("=", 2);
      String value = pair.length > 1 ? pair[1] : "";
      switch (pair[0].strip()) {
        case "" -> {}
        case "sources" -> sources.addAll(folders(option, value));
        case "encoding" -> encoding = charset(option, value);
        case "requireSource" -> requireSource = flag(option, value);
        case "explain" -> explain = flag(option, value);
        case "compilerArg" -> compilerArguments.add(value);
        default ->
            throw refuse(
                option,
                "the options are sources, encoding, requireSource, explain and compilerArg");
      }
    }
    return new AgentOptions(
        List.copyOf(sources), encoding, requireSource, explain, List.copyOf(compilerArguments));
  }

  private static List<Path> folders(String option, String list) {
    List<Path> folders = SearchPath.parse(list);
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw refuse(option, folder.toAbsolutePath() + " is not a folder");
      }
    }
    return folders;
  }

  private static Charset charset(String option, String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw refuse(option, "give an encoding such as UTF-8 or ISO-8859-1");
    }
  }

  private static boolean flag(String option, String value) {
    return switch (value) {
      case "", "true" -> true;
      case "false" -> false;
      default -> throw refuse(option, "give true or false");
    };
  }

  private static IllegalArgumentException refuse(String option, String reason) {
    return new IllegalArgumentException("Bad agent option \"" + option + "\": " + reason + ".");
  }
}
