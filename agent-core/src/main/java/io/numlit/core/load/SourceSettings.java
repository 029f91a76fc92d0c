package io.numlit.core.load;

import io.numlit.core.javac.CompilerOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * What it takes to read a module's sources as its compiler did.
 *
 * @param roots the folders that hold the sources
 * @param classPath the compile class path and module path, the module's own classes first
 * @param encoding the encoding of the source files
 * @param options what is known of the options that they were compiled with
 */
public record SourceSettings(
    List<Path> roots, List<Path> classPath, Charset encoding, CompilerOptions options) {}
