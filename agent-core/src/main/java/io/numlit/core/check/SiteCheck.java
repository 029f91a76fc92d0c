package io.numlit.core.check;

import java.util.List;
import org.objectweb.asm.Type;

/**
 * A question for the runtime: will this site link for this type?
 *
 * @param line where to report the answer
 * @param descriptor the descriptor of the site's invokedynamic
 * @param site the encoded site
 */
public record SiteCheck(
    String file,
    int line,
    Type caller,
    String descriptor,
    String site,
    Type type,
    List<Type> using) {}
