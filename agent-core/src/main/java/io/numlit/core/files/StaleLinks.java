package io.numlit.core.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.numlit.core.ahead.LinkedNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Deletes the classes that an earlier build added by linking, once nothing uses them. A compiler
 * removes only its own output, and these could name members that are gone.
 */
final class StaleLinks {
  private StaleLinks() {}

  /**
   * Looks at the added classes, given by relative path.
   *
   * @param written what this build wrote, which replaces all files of the same group
   */
  static void delete(Path folder, Collection<String> found, Collection<String> written)
      throws IOException {
    Map<String, List<String>> groups = new HashMap<>();
    List<String> rewritten =
        written.stream().flatMap(p -> LinkedNames.groupOf(p).stream()).toList();
    for (String path : found) {
      String group = LinkedNames.groupOf(path).orElseThrow();
      if (!rewritten.contains(group)) {
        groups.computeIfAbsent(group, key -> new ArrayList<>()).add(path);
      } else if (!written.contains(path)) {
        Files.deleteIfExists(folder.resolve(path));
      }
    }
    List<String> companions = new ArrayList<>();
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      Optional<String> served = LinkedNames.servedBy(group.getKey());
      if (served.isPresent() && names(folder, served.get() + ".class", group.getKey())) {
        companions.addAll(group.getValue());
      } else if (served.isPresent()) {
        deleteAll(folder, group.getValue());
      }
    }
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      if (LinkedNames.servedBy(group.getKey()).isEmpty()
          && !isNamedByAny(folder, companions, group.getKey())) {
        deleteAll(folder, group.getValue());
      }
    }
  }

  private static boolean isNamedByAny(Path folder, List<String> users, String group)
      throws IOException {
    for (String user : users) {
      if (packageOf(user).equals(packageOf(group)) && names(folder, user, group)) {
        return true;
      }
    }
    return false;
  }

  private static String packageOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static boolean names(Path folder, String user, String group) throws IOException {
    // What follows the first dollars is ASCII, and so is stored as it is.
    String ending = group.substring(group.lastIndexOf("$$"));
    Path file = folder.resolve(user);
    return Files.isRegularFile(file) && Files.readString(file, ISO_8859_1).contains(ending);
  }

  private static void deleteAll(Path folder, List<String> paths) throws IOException {
    for (String path : paths) {
      Files.deleteIfExists(folder.resolve(path));
    }
  }
}
