package io.numlit.maven;

/** A goal of the compiler plugin, with the names in which it differs from the other. */
enum CompilerGoal {
  MAIN("compile", "generatedSourcesDirectory", "generated-sources/annotations"),
  TESTS("testCompile", "generatedTestSourcesDirectory", "generated-test-sources/test-annotations");

  final String id;

  /** The parameter that says where annotation processors write. */
  final String processorOutputParameter;

  /** Its default, within the build directory. */
  final String processorOutputFolder;

  CompilerGoal(String id, String processorOutputParameter, String processorOutputFolder) {
    this.id = id;
    this.processorOutputParameter = processorOutputParameter;
    this.processorOutputFolder = processorOutputFolder;
  }
}
