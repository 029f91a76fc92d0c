package io.numlit.benchmarks.runner;

import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * What to measure, and how.
 *
 * @param filter found in the title of each row to run
 * @param jdk the home of the JDK to measure on
 * @param quick whether to trade precision for time
 * @param summary whether to leave out operands of mixed lengths
 */
record Plan(Pattern filter, Path jdk, boolean quick, boolean summary) {
  boolean selects(String title) {
    return filter.matcher(title).find();
  }

  String tool(String name) {
    return jdk.resolve("bin").resolve(name).toString();
  }
}
