package io.numlit.core;

import io.numlit.core.check.SiteCheck;
import io.numlit.core.lift.Lifted;
import io.numlit.core.lift.Limits;
import io.numlit.core.scan.Mark;
import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import java.math.MathContext;
import org.objectweb.asm.Type;

/** Encodes one site with its annotation's settings, and notes the types that it must link for. */
final class SiteEncoder {
  private final Type caller;
  private final String file;
  private final int line;
  private final Lifted lifted;
  private final Mark mark;
  private final Workspace workspace;

  SiteEncoder(Type caller, String file, int line, Lifted lifted, Mark mark, Workspace workspace) {
    this.caller = caller;
    this.file = file;
    this.line = line;
    this.lifted = lifted;
    this.mark = mark;
    this.workspace = workspace;
  }

  /** The text that the class file stores for the site. */
  String encode(boolean generic, WitnessKind witness, String witnessName) throws SiteProblem {
    if (mark.precision() < 0) {
      throw new SiteProblem(
          "precision = "
              + mark.precision()
              + " is negative; give a number of digits, or 0 for exact");
    }
    MathContext context = new MathContext(mark.precision(), mark.rounding());
    String encoded =
        new Site(
                file,
                line,
                lifted.expression(),
                generic,
                witness,
                witnessName,
                mark.throwOnOverflow(),
                context,
                mark.roundingGiven())
            .encode();
    Limits.checkEncoded(encoded);
    return encoded;
  }

  /**
   * Checks the site for each type that the annotation lists in {@code check}. A listed type outside
   * the bound is skipped, because it is meant for another type variable.
   */
  void checkListedTypes(String descriptor, String site, Type bound) throws SiteProblem {
    for (Type type : mark.check()) {
      if (type.getSort() != Type.OBJECT) {
        throw new SiteProblem(
            "check lists "
                + type.getClassName()
                + ", which no type variable can be; list a class such as Double.class");
      } else if (workspace.hierarchy().isSubtype(type.getInternalName(), bound.getInternalName())) {
        check(descriptor, site, type);
      }
    }
  }

  void check(String descriptor, String site, Type type) {
    workspace
        .findings()
        .checks
        .add(new SiteCheck(file, line, caller, descriptor, site, type, lifted.using()));
  }
}
