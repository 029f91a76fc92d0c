package io.numlit.core.source;

import java.util.List;

/** An element of the order in which a compiler emits the sites of a method. */
public sealed interface Step permits SourceSite, Step.Copies {
  /** Any number of copies of a finally block. */
  record Copies(List<Step> steps) implements Step {}
}
