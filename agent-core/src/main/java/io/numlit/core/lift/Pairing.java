package io.numlit.core.lift;

import io.numlit.core.source.SourceSite;
import java.util.List;

/** What came of looking for the sites of one method in the source. */
public sealed interface Pairing {
  /** The source of each site of the bytecode, in the same order. */
  record Paired(List<SourceSite> sites) implements Pairing {}

  /**
   * Where and why there is no certain pairing.
   *
   * @param mismatch whether no source fits, rather than too many
   */
  record Failed(int line, String reason, boolean mismatch) implements Pairing {}
}
